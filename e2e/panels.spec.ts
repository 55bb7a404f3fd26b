import { PROBLEMS } from '../src/catalog/problems.ts';
import { EXAMPLES, exampleScene } from '../src/content/examples/index.ts';
import { expect, PAGE, test } from './lab.ts';

const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2] as const;
};

test('every problem of the catalogue opens on a finished picture', async ({ page, lab }) => {
  test.slow();
  for (const { id, name } of PROBLEMS) {
    await lab.open({ problem: id, runs: [{ rtol: 1e-4, maxSteps: 5000 }, { method: 'euler' }] });
    await expect(page.getByRole('button', { name: `Choose a problem: ${name}` })).toBeVisible();
    await lab.settled();
    await expect(page.locator('[data-panel]'), id).toHaveCount(5);
    await expect(page.getByText('could not be drawn'), id).toHaveCount(0);
    await expect(lab.panel('solution').locator('[data-run="0"] .curve').first(), id).toHaveAttribute(
      'd',
      /L/,
    );
  }
});

test('pointing and clicking in one panel shows in the others', async ({ page, lab }) => {
  await lab.open({ runs: [{ method: 'rk4', h: 1.6 }], panels: ['stages', 'solution', 'step-size', 'steps'] });
  const middle = await centreOf(lab.panel('step-size').locator('.backdrop'));
  await page.mouse.move(...middle);
  await expect(lab.panel('step-size').locator('.readout')).toContainText('step 3');
  await expect(lab.panel('steps').locator('.hovered th')).toHaveText('3');
  await page.mouse.click(...middle);
  await expect(lab.panel('stages')).toContainText('Inside step 3');
});

test('the wheel zooms, a drag pans, and the zoom can be reset', async ({ page, lab }) => {
  await lab.open({ panels: ['solution'] });
  const ticks = () => lab.panel('solution').locator('.axes').textContent();
  const [x, y] = await centreOf(lab.panel('solution').locator('.backdrop'));
  const whole = await ticks();
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -600);
  await expect.poll(ticks).not.toBe(whole);
  const zoomed = await ticks();
  await page.mouse.down();
  await page.mouse.move(x + 300, y, { steps: 3 });
  await page.mouse.up();
  await expect.poll(ticks).not.toBe(zoomed);
  await lab.press('Reset zoom');
  await expect.poll(ticks).toBe(whole);
});

test('the initial value follows the pointer, and is written into the text', async ({ page, lab }) => {
  await lab.open({ problem: { equations: "y' = -y\ny(0) = 1\nt = 0..3" }, panels: ['solution'] });
  const grip = lab.panel('solution').locator('.grip');
  const [x, y] = await centreOf(grip);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 200, { steps: 4 });
  await expect.poll(async () => Math.abs((await centreOf(grip))[1] - y - 200)).toBeLessThan(1.5);
  await page.mouse.up();
  await expect(lab.equations).toHaveValue(/^y' = -y\ny\(0\) = 0\.[67]\d*\nt = 0\.\.3$/);
});

test('a long step is drawn as its interpolant, which crosses zero where the chord does not', async ({
  lab,
}) => {
  await lab.open({ problem: 'cubic', runs: [{ method: 'rk4', steps: 1 }], panels: ['solution'] });
  const path = await lab.panel('solution').locator('[data-run="0"] .curve').getAttribute('d');
  const heights = Array.from(path.matchAll(/,(-?[\d.]+)/g), ([, height]) => Number(height));
  // y runs from −120 to 120, so zero lies halfway.
  const zero = (heights[0] + heights.at(-1)) / 2;
  expect(heights.filter((height, i) => i > 0 && height < zero !== heights[i - 1] < zero)).toHaveLength(3);
});

test('a run that blows up keeps its steps and says where', async ({ lab }) => {
  await lab.open({ problem: { equations: "y' = y^2\ny(0) = 1\nt = 0..2" } });
  await expect(lab.run(1)).toContainText(/blows up/);
  await expect(lab.run(1)).toContainText(/t = 1\b/);
  await expect(lab.panel('solution').locator('[data-run="0"] .curve')).toHaveAttribute('d', /L/);
  await expect(lab.panel('solution')).toContainText('stopped here');
});

test('a stiff problem is called so', async ({ lab }) => {
  await lab.open({ problem: 'mildly-stiff', runs: [{ rtol: 1e-3 }], cursor: { attempt: 100 } });
  await expect(lab.panel('stability')).toContainText('stability limits the step');
});

test('where the reference solution cannot be trusted, the plots say so', async ({ lab }) => {
  const equations =
    "x' = 10(y - x)\ny' = x(28 - z) - y\nz' = x y - 8z/3\nx(0) = 1, y(0) = 1, z(0) = 1\nt = 0..60";
  await lab.open({ problem: { equations } });
  await expect(lab.panel('solution')).toContainText('the reference solution is itself uncertain');
  await expect(lab.panel('error-ratio')).toContainText('the reference solution is itself uncertain');
});

test('a phone shows every panel without scrolling sideways', async ({ page, lab }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await lab.open({ problem: 'lorenz' });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

for (const group of new Set(EXAMPLES.map((example) => example.group))) {
  test(`the examples of “${group}” open without complaint`, async ({ page, lab }) => {
    const examples = EXAMPLES.filter((example) => example.group === group);
    await page.goto(`${PAGE}?example=${examples[0].id}`);
    for (const [i, { id, title }] of examples.entries()) {
      if (i > 0) await lab.open(exampleScene(id));
      await expect(page.getByRole('region', { name: 'About this scene' })).toContainText(title);
      await lab.settled();
      await expect(
        page.locator('.katex-error').or(page.getByText(/could not be drawn|There is no \w+ called/)),
        id,
      ).toHaveCount(0);
    }
  });
}
