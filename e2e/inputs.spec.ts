import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { deflateRawSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, linkTo, PAGE, test } from './lab.ts';

const CLI = `${process.env.DIST ?? 'dist'}/lib/cli.js`;
const stagecraft = (command, input) => spawnSync('node', [CLI, command, '-'], { input, encoding: 'utf8' });

const DECAY = "y' = -k y\nk = 2\ny(0) = 1\nt = 0..5\n";
const KUTTA = (name, corner) =>
  `{"name": "${name}", "A": [[${corner},0,0],[0.5,0,0],[-1,2,0]], "b": ["1/6","2/3","1/6"], "c": [0,0.5,1]}`;
const CYRILLIC = Buffer.from(KUTTA('\xca\xf3\xf2\xf2\xe0', 0), 'latin1');
const SHEET = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') }));
const MISSPELT = { version: 1, problem: 'logistic', runs: [{ Method: 'euler', rtoll: 1e-12 }] };
const LESSON = JSON.stringify({
  version: 1,
  id: 'prices',
  title: 'Prices',
  steps: [{ title: 'Cost', text: 'Pay \\$5 for $h$ and \\$6 for more.', qestion: {} }],
});

const file = (content) => ({ name: 'mine.dat', mimeType: 'text/plain', buffer: Buffer.from(content) });

async function drop(page, content) {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'mine.dat'));
      return transfer;
    },
    [...Buffer.from(content)],
  );
  await page.locator('body').dispatchEvent('drop', { dataTransfer });
}

test('a problem, a tableau and a lesson open wherever they are dropped, and Back undoes each', async ({
  page,
  lab,
}) => {
  await page.goto(`${PAGE}?papers`);
  await drop(page, DECAY);
  await expect(lab.equations).toHaveValue(DECAY);
  await drop(page, KUTTA('Kutta’s own', 'null'));
  await expect(lab.run(1)).toContainText('Kutta’s own');
  await expect(lab.panel('tableau')).toContainText('Order 3');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await drop(page, CYRILLIC);
  await expect(page.getByRole('alert')).toContainText('encoding was guessed');
  await drop(page, LESSON);
  await expect(page.locator('.lesson-step')).toContainText(/Pay \$5 for .* and \$6 for more/);
  await expect(page.getByRole('alert')).toContainText(/“qestion”.*“question”/);

  for (let i = 0; i < 3; i++) await page.goBack();
  await expect(lab.equations).toHaveValue(DECAY);
  await expect(lab.run(1)).toContainText('Classical');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('each file button names a spreadsheet, and opens a saved slide', async ({ page, lab }) => {
  await lab.open({ title: 'My slide', problem: { equations: DECAY }, runs: [{ method: 'euler', h: 0.25 }] });
  await lab.press('Share and embed');
  const [saved] = await Promise.all([page.waitForEvent('download'), lab.press('Download the file')]);

  for (const chooser of ['.top-bar input[type=file]', '.own-lesson input']) {
    await page.goto(`${PAGE}?lessons`);
    await page.locator(chooser).setInputFiles(file(SHEET));
    await expect(page.getByRole('alert')).toContainText('Save a spreadsheet as CSV');
    await page.locator(chooser).setInputFiles(await saved.path());
    await expect(lab.equations).toHaveValue(DECAY);
    await expect(lab.run(1)).toContainText('20 steps');
  }
});

test('unknown names get a warning, which a slide keeps behind a button', async ({ page, lab }) => {
  await page.goto(
    linkTo({ ...MISSPELT, panels: ['solution', 'stabilty'] }).replace('#', '?dt=1&utm_source=x#'),
  );
  await lab.settled();
  await expect(page.getByRole('alert').locator('p')).toHaveText([
    /“Method”.*“method”/,
    /“rtoll”.*“rtol”/,
    /“stabilty”.*“stability”/,
    /“dt”.*“h”/,
  ]);

  await page.goto(linkTo({ ...MISSPELT, panels: ['solution', 'stabilty'] }).replace('#', '?embed=1#'));
  await lab.settled();
  await expect(page.getByText('Did you mean')).toHaveCount(0);
  await lab.press('3 warnings');
  await expect(page.getByText('Did you mean')).toHaveCount(3);
});

test('a link opens after a sentence, a tracker or a mail program has altered it', async ({ page, lab }) => {
  const json = JSON.stringify({
    version: 1,
    problem: { equations: DECAY },
    runs: [{ method: 'euler', h: 0.25 }],
  });
  const packed = `#s=${deflateRawSync(json).toString('base64url')}`;
  const links = [
    `${packed}).`,
    `${packed}&utm_source=x`,
    packed.replace(/.{60}/g, '$&%0D%0A'),
    packed.replace(/.{60}/g, '$&=\n> '),
    `?${encodeURIComponent(packed)}`,
    `#scene=${encodeURIComponent(encodeURIComponent(json))}`,
    '?problem=logistic&amp;steps=40/2&amp;method=euler).',
  ];
  for (const link of links) {
    await page.goto('about:blank');
    await page.goto(PAGE + link);
    await expect(lab.run(1), link).toContainText('20 steps · 20 evaluations');
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  // What the link said does not outlive the next change.
  await lab.pick(lab.run(1), 'method', 'gill');
  await expect(page).toHaveURL(/index\.html#s=[\w-]+$/);
});

test('the command solves a problem’s text, warns on standard error, and names any other file', () => {
  const solved = stagecraft('run', DECAY);
  expect(solved).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(solved.stdout).runs[0].y[0]).toBeCloseTo(Math.exp(-10), 5);

  const warned = stagecraft('run', `\`\`\`json\n${JSON.stringify(MISSPELT)} // mine\n\`\`\``);
  expect(warned).toMatchObject({ status: 0, stderr: expect.stringMatching(/“Method”.*\n.*“rtoll”/) });
  expect(JSON.parse(warned.stdout).warnings).toHaveLength(2);
  expect(stagecraft('analyze', CYRILLIC)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('encoding was guessed'),
  });

  for (const [command, input, message] of [
    ['run', LESSON, 'It is a lesson'],
    ['run', CYRILLIC, 'It is a tableau'],
    ['run', SHEET, 'Save a spreadsheet as CSV'],
    ['analyze', SHEET, 'Save a spreadsheet as CSV'],
    ['analyze', JSON.stringify(MISSPELT), 'It is a scene'],
    ['analyze', DECAY, 'It is a problem'],
  ])
    expect(stagecraft(command, input)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
});

test('the command’s server opens a link whose “#” was encoded', async ({ page }) => {
  const server = spawn('node', [CLI, '--port', '0']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
    await page.goto(address + encodeURIComponent(new URL(linkTo({ runs: [{ steps: 7 }] })).hash));
    await expect(page.getByRole('region', { name: 'Run 1' })).toContainText('7 steps');
  } finally {
    server.kill();
  }
});
