import { expect, test } from './lab.ts';

test('a typed problem is stepped through RK4, with the numbers that a hand calculation gives', async ({
  page,
  lab,
}) => {
  await lab.open();
  await lab.equations.fill("y' = y - t^2 + 1\ny(0) = 0.5\nt = 0..2");
  await lab.run(1).getByRole('textbox', { name: 'Step size' }).fill('0.2');
  await expect(lab.run(1)).toContainText('10 steps · 40 evaluations');
  await lab.press('Back to the start');

  // k1 = 0.5 − 0 + 1; Y2 = 0.5 + 0.1·1.5, k2 = 0.65 − 0.01 + 1; Y3 = 0.5 + 0.1·1.64, k3 = 0.664 − 0.01 + 1;
  // Y4 = 0.5 + 0.2·1.654, k4 = 0.8308 − 0.04 + 1; y1 = 0.5 + 0.2·9.8788/6; y(0.2) = 1.44 − e^0.2/2.
  const frames = [
    ['Stage 1 of 4', 'f(0,0.5)=1.5'],
    ['Stage 2 of 4', 'f(0.1,0.65)=1.64'],
    ['Stage 3 of 4', 'f(0.1,0.664)=1.654'],
    ['Stage 4 of 4', 'f(0.2,0.8308)=1.7908'],
    ['Weighted sum', '=0.82929'],
    ['Local error', '=0.829293333true=0.829298621error=-5.29×10-6'],
    ['Stage 1 of 4', 'f(0.2,0.82929)=1.7893'],
  ];
  const stages = lab.panel('stages');
  for (const [title, numbers] of frames) {
    await expect(stages.getByRole('heading', { name: title })).toBeVisible();
    expect(await lab.formulae(stages.locator('.derivation'))).toContain(numbers);
    await lab.press('Next stage');
  }

  await page.keyboard.press('Shift+ArrowLeft');
  await expect(stages).toContainText('Inside step 1');
  await page.keyboard.press('ArrowRight');
  await expect(stages.locator('tbody tr').nth(2)).toHaveAttribute('aria-current', 'true');
  await expect(stages).toContainText('Go half a step along the slope from stage 2');
});

test('a rejected attempt shows its estimate, its verdict and the next step', async ({ lab }) => {
  // Heun–Euler on y' = y with h = 1: 2.5 against 2, so err = 0.5/0.125 and the next h is 0.9/√4.
  await lab.open({
    problem: { equations: "y' = y\ny(0) = 1\nt = 0..2" },
    runs: [{ method: 'heun-euler-2-1', rtol: 0, atol: 0.125, firstStep: 1 }],
    cursor: { frame: 3 },
  });
  const stages = lab.panel('stages');
  expect(await lab.formulae(stages.locator('.derivation'))).toContain('0.5/0.125=4');
  // The true errors are e − 2 and e − 2.5.
  await expect(stages.locator('.gauge')).toContainText(/4 tol.*5\.75 tol.*1\.75 tol/);
  await lab.press('Next stage');
  await expect(stages.getByRole('heading', { name: 'Rejected' })).toBeVisible();
  expect(await lab.formulae(stages.locator('.derivation'))).toContain('=0.45');
  await lab.press('Next stage');
  await expect(stages).toContainText('Inside step 1, attempt 2');
});

test('Play moves on by itself, and the scrubber goes anywhere', async ({ page, lab }) => {
  await lab.open();
  await lab.press('Play');
  await expect(lab.panel('stages')).toContainText('Weighted sum');
  await page.getByRole('slider', { name: 'Position in the run' }).press('End');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await expect(page.locator('.transport output')).toHaveText('step 5 of 5 · local error');
});

test('two stages at one point can be told apart', async ({ lab }) => {
  await lab.open({
    runs: [{ method: 'dormand-prince-5-4' }],
    cursor: { frame: 6 },
    settings: { stages: { view: 'time' } },
  });
  const size = async (stage) =>
    (await lab.panel('stages').locator(`[data-stage="${stage}"] .markers`).boundingBox()).width;
  expect(await size(7)).toBeGreaterThan(1.5 * (await size(6)));
});

for (const [name, run] of Object.entries({
  'thirteen stages': { method: 'dop853', rtol: 1e-4 },
  'step doubling': { method: 'rk4', rtol: 1e-4 },
})) {
  test(`every frame of a system's step fits its panel with ${name}`, async ({ page, lab }) => {
    await lab.open({ problem: 'kepler', runs: [run], cursor: { attempt: 4 } });
    const explanation = lab.panel('stages').locator('.explanation');
    do {
      expect(
        await explanation.evaluate((element) => element.scrollHeight - element.clientHeight),
      ).toBeLessThan(2);
      await page.keyboard.press('ArrowRight');
    } while (!/accepted|rejected/.test(await page.locator('.transport output').textContent()));
  });
}

test('Newton’s method is shown converging on the stage of backward Euler', async ({ lab }) => {
  // Y = 1 − Y², so from Y = 1 Newton's method gives 2/3, 13/21, 610/987, … → (√5 − 1)/2.
  await lab.open({
    problem: { equations: "y' = -y^2\ny(0) = 1\nt = 0..2" },
    runs: [{ method: 'backward-euler', h: 1 }],
  });
  const stages = lab.panel('stages');
  for (const [i, value] of ['0.6666666666667', '0.6190476190476', '0.6180344478217'].entries()) {
    await expect(stages.getByRole('heading', { name: `Newton round ${i + 1} of` })).toBeVisible();
    expect(await lab.formulae(stages.locator('.derivation'))).toContain(`Y1=${value}`);
    await lab.press('Next stage');
  }
});
