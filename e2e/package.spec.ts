import { expect, test } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `import { analyze, solve } from 'rk-stagecraft';
const steps: number = solve({ version: 1, runs: [{ method: 'rk4', steps: 7 }] }).runs[0].steps;
const order: number = analyze('rk4').order;
// @ts-expect-error A scene is not a text.
void (() => solve('rk4'));
console.log([steps, order].join(" "));
`;

/** The sources as they stand, as a repository of their own, with nothing built or installed. */
function repositoryIn(folder) {
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files) cpSync(file, join(folder, file));
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Sources',
  );
  return `git+${pathToFileURL(folder).href}`;
}

const SOURCES = {
  // The tests run on a finished build, which packing must not redo beneath them.
  'npm pack': (folder) =>
    join(
      folder,
      run('.', 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim(),
    ),
  'a git URL': (folder) => repositoryIn(join(folder, 'repository')),
};

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command serves the app and the typed exports import`, async () => {
    test.setTimeout(240_000);
    const folder = mkdtempSync(join(tmpdir(), 'stagecraft-'));
    const user = join(folder, 'user');
    mkdirSync(user);
    writeFileSync(join(user, 'package.json'), '{ "type": "module", "private": true }');
    run(user, 'npm', 'install', '--prefer-offline', sourceIn(folder));

    writeFileSync(join(user, 'program.ts'), PROGRAM);
    run(user, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
    expect(run(user, 'node', 'program.js')).toBe('7 4\n');

    const server = spawn(join(user, 'node_modules/.bin/stagecraft'), ['--port', '0']);
    try {
      const [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
      expect(await (await fetch(address)).text()).toContain('id="stagecraft-packed"');
    } finally {
      server.kill();
      rmSync(folder, { recursive: true });
    }
  });
}

test('the page works from a sub-path, asks for nothing else, and carries its licences', async ({ page }) => {
  const html = readFileSync('dist/index.html', 'utf8');
  expect(Buffer.byteLength(html)).toBeLessThan(1_400_000);
  for (const name of ['react', 'katex', 'd3-zoom', 'fflate', '@fontsource-variable/inter'])
    expect(html).toContain(`\n${name} `);

  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader('content-type', 'text/html').end(html);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}/course/week-3/`);
  await expect(page.getByRole('region', { name: 'Run 1' })).toContainText('5 steps');
  server.close();
  expect(asked).toEqual(['/course/week-3/']);
});
