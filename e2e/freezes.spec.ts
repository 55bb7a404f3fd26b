import { readFile } from 'node:fs/promises';
import { allCoupled, brusselator, ring } from '../src/testing/large-problems.ts';
import { expect, linkTo, test } from './lab.ts';

const PANELS = ['stages', 'solution', 'stability', 'steps'];

/** Every Jacobian, and so every round of Newton's method and every spectrum, needs an array of n² numbers. */
function countMatrices(entries) {
  window.matrices = 0;
  window.Float64Array = new Proxy(Float64Array, {
    construct(type, args) {
      if (typeof args[0] === 'number' && args[0] > 0 && args[0] % entries === 0) window.matrices++;
      return new type(...args);
    },
  });
}

/** Holds back the replays that the page asks of its workers, until `letGo` is called. */
function holdReplays() {
  const post = Reflect.get(Worker.prototype, 'postMessage');
  const held = [];
  Worker.prototype.postMessage = function (message) {
    if (message.job?.kind === 'details') held.push(() => post.call(this, message));
    else post.call(this, message);
  };
  window.letGo = () => {
    Worker.prototype.postMessage = post;
    for (const send of held) send();
  };
}

const RING = { problem: { equations: ring(60) }, runs: [{ method: 'gauss-6', steps: 5 }], panels: PANELS };

test('a skew system shows its stability', async ({ lab }) => {
  const equations = "x' = -y, y' = x - z, z' = y, x(0) = 1, y(0) = 0, z(0) = 0, t = 0..10";
  await lab.open({ problem: { equations }, runs: [{ method: 'rk4' }] });
  await expect(lab.panel('stability')).toContainText('Errors shrink');
});

test('where there are no eigenvalues, the stability panel says why', async ({ lab }) => {
  await lab.open({
    problem: { equations: "y' = 1 + sqrt(y), y(0) = 0, t = 0..1" },
    runs: [{ method: 'rk4' }],
  });
  await expect(lab.panel('stability')).toContainText('is not finite at this step');
});

for (const [name, equations] of [
  ['banded', brusselator(100, 0.01)],
  ['dense', allCoupled(200)],
])
  test(`the page makes no matrix for Radau on 200 ${name} equations`, async ({ page, lab }) => {
    test.slow();
    const settled = () => expect(page.locator('[aria-busy="true"]')).toHaveCount(0, { timeout: 0 });
    await page.addInitScript(countMatrices, 200 * 200);
    await page.goto(
      linkTo({ problem: { equations }, runs: [{ method: 'radau-iia-5', steps: 2 }], panels: PANELS }),
    );
    await expect(lab.run(1)).toContainText('2 steps', { timeout: 0 });
    await page.keyboard.press('End');
    await settled();
    await expect(lab.panel('stages')).toContainText('Inside step 2');
    await expect(lab.panel('stages')).toContainText('Local error');

    await lab.panel('solution').getByRole('button', { name: 'Export' }).click();
    const saving = page.waitForEvent('download', { timeout: 0 });
    await lab.press('Stages as CSV');
    const text = await readFile(await (await saving).path(), 'utf8');
    expect(text.trim().split('\r\n')).toHaveLength(1 + 2 * 3);
    expect(await page.evaluate(() => window.matrices)).toBe(0);
  });

test('a small implicit run is replayed on the page', async ({ page, lab }) => {
  await page.addInitScript(holdReplays);
  await page.addInitScript(countMatrices, 7 * 7);
  await lab.open({ ...RING, problem: { equations: ring(7) } });
  await page.keyboard.press('End');
  await expect(lab.panel('stages')).toContainText('Inside step 5');
  expect(await page.evaluate(() => window.matrices)).toBeGreaterThan(0);
});

test('while a replay is on its way the cursor moves, and the last picture stays', async ({ page, lab }) => {
  await lab.open(RING);
  await page.evaluate(holdReplays);
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  const stages = lab.panel('stages');
  await expect(page.getByRole('region', { name: 'Step through' })).toContainText('step 3 of 5');
  await expect(stages).toHaveAttribute('aria-busy', 'true');
  await expect(stages.getByRole('heading', { name: 'Inside step 1' })).toBeVisible();
  await expect(stages).toContainText('Computing the inside of step 3');

  await lab.press('Cancel');
  await expect(stages).toContainText('Cancelled');
  await page.evaluate(() => window.letGo());
  await page.keyboard.press('ArrowRight');
  await expect(stages.getByRole('heading', { name: 'Inside step 3' })).toBeVisible();
  await lab.settled();
});

test('presses of a clicker wait for the replay, and none is lost', async ({ page, lab }) => {
  await page.addInitScript(holdReplays);
  await page.goto(linkTo({ ...RING, panels: ['stages'], display: { embed: true } }));
  await expect(lab.panel('stages')).toContainText('Computing the inside of step 1');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await page.evaluate(() => window.letGo());
  await expect(lab.panel('stages')).toContainText('Newton round 3 of');
});

test('a run does not wait for another whose step never ends', async ({ page, lab }) => {
  await page.addInitScript(() => {
    const post = Reflect.get(Worker.prototype, 'postMessage');
    const stuck = new Set();
    Worker.prototype.postMessage = function (message) {
      if (message.job?.input.run?.method === 'gauss-6') stuck.add(this);
      if (!stuck.has(this)) post.call(this, message);
    };
  });
  const runs = ['gauss-6', 'rk4'].map((method) => ({ method, steps: 5 }));
  await page.goto(linkTo({ problem: { equations: ring(120) }, runs, panels: ['solution'] }));
  await expect(lab.run(2)).toContainText('5 steps');
  await lab.equations.fill("y' = -y, y(0) = 1, t = 0..1");
  await expect(lab.run(1)).toContainText('5 steps');
  await lab.settled();
});

test('the echo of a large system is typeset as it is scrolled to', async ({ page, lab }) => {
  await lab.open({ problem: { equations: ring(100) }, runs: [{ method: 'rk4' }], panels: ['steps'] });
  const lines = page.getByRole('group', { name: 'The problem as it was read' }).locator('[data-kind]');
  await expect(lines).toHaveCount(30);
  await lines.last().evaluate((line) => line.scrollIntoView());
  await expect(lines).toHaveCount(60);
});
