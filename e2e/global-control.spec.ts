import { expect, test } from './lab.ts';

test('the mean value panel offers a run, and its chord follows the cursor', async ({ lab, page }) => {
  await lab.open({ problem: 'doubled-exponential', runs: [{ method: 'rk4' }], panels: ['mean-value'] });
  await lab.press('Add one');
  await expect(lab.run(2)).toContainText('70 steps');
  const plot = lab.panel('mean-value').getByRole('group', { name: /The chord/ });
  const { width, height } = await plot.boundingBox();
  await plot.click({ position: { x: width / 2, y: height / 2 } });
  await page.mouse.move(0, 0);
  const [x, slope] = (await plot.getAttribute('aria-label')).match(/\d+\.\d+/g).map(Number);
  expect(x).toBeGreaterThan(2);
  expect(slope).toBeCloseTo((2 * Math.expm1(x)) / x, 1);
});

test('a system is offered quenching, which can be switched off', async ({ lab }) => {
  const runs = [{ scheme: 'taylor-lagrange', rtol: 1e-5 }];
  await lab.open({ problem: 'wide-swing', runs, panels: ['error-estimate'] });
  await expect(lab.run(1)).toContainText('does not hold for vectors');
  await lab.press('Use RK34Q8');
  await expect(lab.run(1)).toContainText('216 steps · 11 rejected');
  const label = lab.panel('error-estimate').getByText('quench', { exact: true });
  await expect(label).toBeVisible();
  await lab.run(1).getByRole('checkbox', { name: 'Quench' }).uncheck();
  await expect(label).toHaveCount(0);
});
