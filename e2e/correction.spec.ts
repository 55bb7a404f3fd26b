import { expect, PAGE, test } from './lab.ts';

test('"Estimate it" keeps the steps, and the technique is one choice', async ({ page, lab }) => {
  await lab.open({ runs: [{ scheme: 'fixed', method: 'dormand-prince-5-4' }], panels: ['error-estimate'] });
  const panel = lab.panel('error-estimate');
  await lab.press('Estimate it');
  await expect(lab.run(1)).toContainText('20 steps · 281 evaluations');
  await expect(panel.locator('[data-role="estimate"]')).toHaveCount(1);

  await lab.run(1).getByRole('button', { name: 'Choose a method' }).last().click();
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('Estimator 3, 5 stages');
  await page.getByRole('combobox', { name: 'Search for a method' }).fill('rk4');
  await page.keyboard.press('Enter');
  await expect(lab.run(1)).toContainText('not asymptotically right');

  await lab.run(1).getByLabel('Technique').selectOption({ label: 'Richardson' });
  await expect(lab.run(1)).toContainText('20 steps · 362 evaluations');
  await expect(lab.run(1)).not.toContainText('Error integrator');
  await expect(panel).toContainText('Richardson');
});

test('the stage view tells of the error integrator', async ({ page, lab }) => {
  await page.goto(`${PAGE}?example=inside-the-correction`);
  await lab.settled();
  await expect(lab.panel('stages')).toContainText('A curve through the step');
  await page.keyboard.press('ArrowRight');
  await expect(lab.panel('stages')).toContainText('Its 5 stages cost an evaluation');
});
