import { expect, test } from './lab.ts';

test('quadratures are marked, and equal subintervals discard none', async ({ lab }) => {
  const runs = [{ scheme: 'rk-gauss-legendre', rtol: 1e-8 }];
  await lab.open({ problem: 'rational-hump', runs, panels: ['solution'] });
  const discarded = lab.panel('solution').locator('[data-mark="discarded quadrature"]');
  await expect(discarded).toBeVisible();
  await lab.run(1).getByRole('combobox', { name: 'Subintervals' }).selectOption('equal');
  await expect(lab.run(1)).toContainText('32 steps · 152 evaluations');
  await expect(discarded).toHaveCount(0);
  await expect(lab.panel('solution').locator('[data-mark="quadrature"]')).toBeVisible();
});

test('the block panel offers a run and compares it, and the picker tells provenance', async ({
  lab,
  page,
}) => {
  await lab.open({ runs: [{ method: 'rk4' }], panels: ['block'] });
  await lab.press('Add one');
  await expect(lab.panel('block').getByRole('row', { name: /per evaluation/ })).toHaveText(/1\.385\s*1\.179/);
  await lab.run(2).getByRole('button', { name: 'Choose a method' }).click();
  await page.getByRole('combobox', { name: 'Search for a method' }).fill('block 7(6)');
  await expect(page.getByRole('option', { name: /block 7\(6\).*reconstructed/ })).toBeVisible();
});
