import { spawnSync } from 'node:child_process';
import { deflateRawSync } from 'node:zlib';
import { nestedLists, PAST_LIMITS, wideProblem } from '../src/testing/past-limits.ts';
import { FIXTURES } from '../src/testing/fixtures.ts';
import { expect, PAGE, test } from './lab.ts';

const CLI = `${process.env.DIST ?? 'dist'}/lib/cli.js`;

/** The command, in a process that dies if it needs much memory or time. */
const capped = (command, input) =>
  spawnSync('node', ['--max-old-space-size=96', CLI, command, '-'], {
    input,
    encoding: 'utf8',
    timeout: 20_000,
  });

const json = (scene) => JSON.stringify({ version: 1, ...scene });
const packed = (text) => `#s=${deflateRawSync(text).toString('base64url')}`;
const refusal = (message) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });

const VERY_DEEP = `{"version":1,"settings":{"solution":{"view":${nestedLists(400_000)}}}}`;
const LONG_RUN = { method: 'euler', steps: 5_000_000, maxSteps: 5_000_000 };

test('the command names each limit, under a cap on memory and time', () => {
  for (const { what, scene, message } of PAST_LIMITS)
    expect(capped('run', json(scene)), what).toMatchObject(refusal(message));
  expect(capped('run', VERY_DEEP)).toMatchObject(refusal(/limit of 200 levels/));
  expect(capped('run', Buffer.alloc(200_000_000, '€'))).toMatchObject(refusal(/limit of 1 MB/));
  expect(capped('analyze', '0 |\n---\n| 9^9^9')).toMatchObject(refusal(/limit of 2,000 digits/));

  const { status, stdout } = capped('run', json({ problem: wideProblem(200), runs: [LONG_RUN] }));
  expect([status, JSON.parse(stdout).runs[0].message]).toEqual([
    1,
    expect.stringContaining('limit of 512 MB'),
  ]);
});

test('the command finds the fault in a file that Windows saved', () => {
  const file = Buffer.from('\ufeff{\r\n  "version": 1\r\n  "title": ""\r\n}', 'utf16le');
  expect(capped('run', file)).toMatchObject(refusal(/Line 3, column 3: The scene is not valid JSON/));
});

test('the page names each limit, and goes on working', async ({ page, lab }) => {
  const links = [
    ...PAST_LIMITS.map(({ scene, message }) => [json({ panels: ['solution'], ...scene }), message]),
    [VERY_DEEP, /limit of 200 levels/],
    [Buffer.alloc(100_000_000), /limit of 1 MB/],
  ];
  await lab.open({ panels: ['solution'] });
  const complaints = page.locator('[role="alert"], .error');
  for (const [i, [text, message]] of links.entries()) {
    // Each follows a good scene, so that no message is left over from the last.
    await page.goto(PAGE + packed(json({ panels: [], runs: [{ steps: i + 1 }] })));
    await expect(complaints).toHaveCount(0);
    await page.goto(PAGE + packed(text));
    await expect(complaints.filter({ hasText: message }).first()).toBeVisible();
  }

  const runs = [LONG_RUN, ...Array.from({ length: 7 }, () => ({ method: 'euler', steps: 1 }))];
  await page.goto(PAGE + packed(json({ problem: wideProblem(200), runs, panels: [] })));
  await expect(lab.run(1)).toContainText('memory limit of 64 MB');
});

test('every link of version 1 shows its panels and its runs', async ({ page, lab }) => {
  for (const { name, link, file, runs } of FIXTURES.filter((each) => !each.name.startsWith('scheme-'))) {
    const { panels, lesson } = JSON.parse(file);
    await page.goto(PAGE + link);
    for (const id of panels) await expect(lab.panel(id), name).toBeVisible();
    if (lesson) await expect(page.getByRole('heading', { name: lesson.own.title })).toBeVisible();
    else await expect(lab.run(1), name).toContainText(`${runs[0].steps} step`);
    await expect(page.getByText('could not be drawn'), name).toHaveCount(0);
  }
});
