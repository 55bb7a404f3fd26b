import { expect, PAGE, test } from './lab.ts';

const TUNE = `${PAGE}?example=tune-the-controller`;

test('PI control removes every rejection, and the link remembers it', async ({ page, lab }) => {
  await page.goto(TUNE);
  await lab.settled();
  const panel = lab.panel('step-control');
  await expect(lab.run(1)).toContainText(/1\d\d rejected/);
  await expect(panel.locator('.caption')).toContainText('cannot settle');

  await lab.press('PI');
  await expect(lab.run(1)).toContainText('990 steps');
  await expect(lab.run(1)).not.toContainText('rejected');
  await expect(panel.getByRole('group', { name: /settles from 90.5° to 180°/ })).toBeVisible();

  await expect(page).toHaveURL(/#/);
  await page.reload();
  await expect(panel.getByLabel('PI exponent, as a number')).toHaveValue('0.08');
  await panel.getByRole('slider', { name: 'PI exponent' }).press('Home');
  await expect(panel.getByLabel('Error exponent, as a number')).toHaveValue('0.14');
  await expect(panel.locator('.caption')).toContainText('cannot settle');
});

test('pointing at the step sizes turns the angle', async ({ page, lab }) => {
  await page.goto(TUNE);
  await lab.settled();
  await lab.panel('step-size').locator('.backdrop').hover({ force: true });
  // Half-way through the interval, t = π/4.
  await expect.poll(() => lab.formulae(lab.panel('step-control').locator('.caption'))).toContain('λ=135');
});

test('with no controller it says why, and offers a run', async ({ lab }) => {
  await lab.open({ problem: 'fast-decay', runs: [{ method: 'rk4', steps: 2000 }], panels: ['step-control'] });
  await expect(lab.panel('step-control')).toContainText('fixed steps has no controller');
  await lab.press('Add an adaptive Dormand–Prince run');
  await expect.poll(() => lab.formulae(lab.panel('step-control').locator('.caption'))).toContain('ρ=0.891');
});

test('the stage view names the Euclidean norm', async ({ lab }) => {
  await lab.open({
    problem: 'turning-eigenvalues',
    runs: [{ method: 'heun-euler-2-1', rules: 'vieira', atol: 1e-3 }],
    cursor: { run: 0, attempt: 1, frame: 3 },
    panels: ['stages'],
  });
  await expect.poll(() => lab.formulae(lab.panel('stages'))).toContain('∑i(Δi/toli)2');
});
