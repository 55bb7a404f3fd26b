import { expect, test } from './lab.ts';

test('the table gives the published totals, and a problem opens with its run', async ({ lab, page }) => {
  await lab.open({
    runs: [{ scheme: 'block', method: 'vieira-block-6-5-s12' }],
    panels: ['detest'],
    settings: { detest: { view: 'tolerances', depth: 3 } },
  });
  const panel = lab.panel('detest');
  // Vieira 1994, Table 4.6c.
  await expect(panel.locator('tbody').first()).toContainText(/4,970\s*328/);
  await panel.getByRole('combobox', { name: 'Figures to show' }).selectOption('problems');
  await page.getByRole('button', { name: /^Open D4 with/ }).click();
  await expect(lab.run(1)).toContainText('620 evaluations');
  await expect(lab.panel('step-size')).toBeVisible();
});

test('a fixed-step Euler run is made adaptive, and its gaps are explained', async ({ lab }) => {
  await lab.open({
    runs: [{ method: 'euler', h: 0.1 }],
    panels: ['detest'],
    settings: { detest: { view: 'tolerances', classes: ['A'], depth: 7 } },
  });
  await expect(lab.panel('detest')).toContainText('Euler (run adaptively)');
  await expect(lab.panel('detest')).toContainText(/lacks A\d.*more than 10,000 attempted steps/);
});
