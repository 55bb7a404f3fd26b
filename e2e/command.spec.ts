import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

const CLI = `${process.env.DIST ?? 'dist'}/lib/cli.js`;
const stagecraft = (args, input = '') => spawnSync('node', [CLI, ...args], { input, encoding: 'utf8' });
const scene = (equations) => JSON.stringify({ version: 1, problem: { equations }, runs: [{ rtol: 1e-9 }] });

test('run prints the results, and its exit status tells how it went', () => {
  const good = stagecraft(['run', '-'], scene("y' = -y, y(0) = 1, t = 0..1"));
  expect(good.status).toBe(0);
  expect(JSON.parse(good.stdout).runs[0].y[0]).toBeCloseTo(Math.exp(-1), 8);

  const failed = stagecraft(['run', '-'], scene("y' = y^2, y(0) = 1, t = 0..2"));
  expect(failed.status).toBe(1);
  expect(JSON.parse(failed.stdout).runs[0].t).toBeCloseTo(1, 5);

  const unreadable = stagecraft(['run', '-'], scene("y' = (y"));
  expect(unreadable).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Line 1, column 6'),
  });
  expect(stagecraft(['run', 'absent.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent.json'),
  });
  expect(stagecraft(['dance']).status).toBe(2);
});

test('analyze takes an id or a tableau, and names what is neither', () => {
  const radau = stagecraft(['analyze', 'radau-iia-5']);
  expect(radau.status).toBe(0);
  expect(JSON.parse(radau.stdout)).toMatchObject({
    order: 5,
    lStable: true,
    realStabilityInterval: 'Infinity',
  });
  const heun = stagecraft(['analyze', '-'], '0 |\n1 | 1\n---\n| 1/2 1/2');
  expect(JSON.parse(heun.stdout)).toMatchObject({ order: 2, imagStabilityInterval: 0, warnings: [] });
  expect(stagecraft(['analyze', 'eular'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/no such file.*Did you mean euler/),
  });
});

test('without arguments it serves the app on loopback', async ({ page }) => {
  const server = spawn('node', [CLI, '--port', '0']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
    await page.goto(address);
    await expect(page.getByRole('region', { name: 'Run 1' })).toContainText('5 steps · 20 evaluations');
  } finally {
    server.kill();
  }
});
