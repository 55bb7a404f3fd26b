import { expect, PAGE, test } from './lab.ts';

const fixed = (method, h = 0.5) => ({ method, scheme: 'fixed', h });

test('dragging z changes the verdict, leaves the regions alone, and travels in the link', async ({
  page,
  lab,
}) => {
  const settings = { 'test-equation': { z: [-1, 0] } };
  await lab.open({ runs: [fixed('euler'), fixed('rk4')], panels: ['stability', 'test-equation'], settings });
  const euler = lab.panel('test-equation').locator('aside [data-run="0"]');
  await expect(euler).toContainText('= 0Stable: it decays');
  const outline = lab.panel('stability').locator('.region .curve').first();
  const [before, circle] = [await outline.getAttribute('d'), await outline.boundingBox()];

  await page.getByRole('slider', { name: 'z of the test equation' }).hover();
  await page.mouse.down();
  await page.mouse.move(circle.x - circle.width / 4, circle.y + circle.height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(euler).toContainText(/= 1\.5\d*Unstable/);
  await expect(lab.panel('test-equation').locator('aside [data-run="1"]')).toContainText('Stable');
  expect(await outline.getAttribute('d')).toBe(before);

  // The address follows a drag with a short delay.
  await expect(async () => {
    const copy = await page.context().newPage();
    await copy.goto(page.url());
    await expect(copy.getByLabel('Verdicts')).toContainText(/= 1\.5\d*Unstable/, { timeout: 2000 });
  }).toPass();
});

test('the largest stable step on an oscillator', async ({ lab }) => {
  const runs = ['euler', 'rk4', 'trapezoidal'].map((method) => fixed(method));
  await lab.open({ problem: 'oscillator', runs, panels: ['stability', 'test-equation'] });
  const limits = ['none stable', '2.828', 'no limit'].flatMap((text) => [text, text]);
  await expect(lab.panel('stability').locator('dd')).toHaveText(limits);
  await expect(lab.panel('stability').locator('.trail')).toHaveCount(3);
});

test('step doubling doubles the region, and the menu adds to the picture', async ({ page, lab }) => {
  const runs = [{ method: 'rk4', scheme: 'adaptive' }, fixed('dop853'), fixed('gauss-4')];
  await lab.open({ runs, panels: ['stability'] });
  const panel = lab.panel('stability');
  await expect(panel).toContainText('−5.571');
  await expect(panel).toContainText('island');
  await lab.press('Options of the stability plot');
  await page.getByLabel('Embedded rows').check();
  await expect(panel.locator('.region')).toHaveCount(4);
  await page.getByLabel('Scale by evaluations').check();
  await expect(panel).toContainText('Implicit methods are left out');
  await expect(panel).toContainText('−0.5064');
  await lab.press('Order star');
  await expect(panel.locator('.order-star')).toHaveCount(1);
});

test('the examples show what their captions say', async ({ page, lab }) => {
  await page.goto(`${PAGE}?example=l-stability`);
  await expect(lab.panel('test-equation')).toContainText(/0\.9231Stable, but slow.*0\.04258Stable/);
  await page.goto(`${PAGE}?example=stability-islands`);
  await expect(lab.panel('test-equation')).toContainText('Fails to grow');
  await expect(lab.panel('stability').locator('.shade-key')).toBeVisible();
});
