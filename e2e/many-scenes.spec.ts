import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { PANEL_IDS } from '../src/scene/schema.ts';
import { expect, test } from './lab.ts';

test.describe.configure({ mode: 'default' });

let address;
test.beforeAll(async () => {
  const outDir = test.info().outputPath('page');
  const alias = { './start.tsx': resolve('e2e/many-scenes-page.tsx') };
  await build({ logLevel: 'error', resolve: { alias }, build: { outDir } });
  address = pathToFileURL(join(outDir, 'index.html')).href;
});

async function show(page, scenes, panels?) {
  if (page.url() !== address) await page.goto(address);
  await page.waitForFunction('window.show');
  await page.evaluate((given) => window.show(...given), [scenes, panels]);
  return scenes.map((_, i) => page.getByTestId('scene').nth(i));
}

const decay = (method) => ({
  problem: { equations: "y' = -y\ny(0) = 1\nt = 0..1" },
  runs: [{ method, steps: 2 }],
});

test('two scenes are drawn side by side, and an edit stays in its own', async ({ page, lab }) => {
  const [left, right] = await show(page, [decay('euler'), decay('midpoint')], ['solution', 'steps']);
  await lab.settled();
  await expect(left.locator('tbody tr').last()).toContainText('0.25');
  await expect(right.locator('tbody tr').last()).toContainText('0.390625');
  const before = await left.innerHTML();
  await page.evaluate('window.first = pageScene.currentScene()');

  await right.locator('.handle').press('ArrowUp');
  await expect(right.locator('tbody tr').last()).not.toContainText('0.390625');
  await right.locator('tbody tr').last().click();
  await expect(right.locator('tbody tr').last()).toHaveAttribute('aria-current', 'true');
  await lab.settled();
  expect(await left.innerHTML()).toBe(before);
  expect(await page.evaluate('first === pageScene.currentScene()')).toBe(true);
});

test('a tableau is edited in its own scene', async ({ page, lab }) => {
  const [left, right] = await show(page, [decay('midpoint'), decay('midpoint')], ['tableau', 'steps']);
  await lab.settled();
  await right.locator('[data-entry="b 0"]').fill('1');
  await expect(right.locator('[data-panel="steps"]')).not.toContainText('0.390625');
  await expect(left.locator('[data-panel="steps"]')).toContainText('0.390625');
});

test('every panel can be drawn in a scene that is not the page’s', async ({ page, lab }) => {
  await show(page, [decay('rk4')], PANEL_IDS);
  await lab.settled();
  await expect(page.locator('[data-panel]')).toHaveCount(PANEL_IDS.length);
  await expect(page.getByText(/could not be drawn|nothing to show/)).toHaveCount(0);
});

test('a scene that goes cancels its run and its studies', async ({ page }) => {
  await page.addInitScript(() => {
    const jobs = (window.jobs = new Set());
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener('message', ({ data }) => data.type === 'done' && jobs.delete(this[data.id]));
      }

      postMessage(request) {
        if (request.type === 'start') jobs.add((this[request.id] = request.job));
        else jobs.delete(this[request.id]);
        super.postMessage(request);
      }
    };
  });
  const kinds = () => page.evaluate(() => [...window.jobs].map(({ kind }) => kind));
  const equations = `y' = -y${Array.from({ length: 100 }, (_, i) => ` + sin(${i + 1} t + y)`).join('')}\ny(0) = 1\nt = 0..5`;
  const runs = [{ method: 'dop853', steps: 5_000_000, maxSteps: 5_000_000 }];
  await show(page, [{ problem: { equations }, runs }], ['error-ratio']);
  await expect.poll(kinds).toEqual(expect.arrayContaining(['run', 'error']));
  await show(page, []);
  expect(await page.getByTestId('scene').count()).toBe(0);
  await expect.poll(kinds, { timeout: 2000 }).toEqual([]);
});
