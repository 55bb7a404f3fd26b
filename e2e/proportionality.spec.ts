import { expect, PAGE, test } from './lab.ts';

test('landing on the jumps settles, and ignoring them scatters', async ({ lab, page }) => {
  await page.goto(`${PAGE}?example=land-on-jumps`);
  await lab.settled();
  const panel = lab.panel('proportionality');
  await expect(panel.locator('[data-verdict]')).toHaveText(['settles', 'scatters']);
  await expect(panel.locator('figcaption')).toContainText(['Land on', 'Ignore']);
  await expect(panel).toContainText('this run only');
});

test('the verdict on output points follows the quantity and the range', async ({ lab, page }) => {
  await page.goto(`${PAGE}?example=ideal-slope`);
  await lab.settled();
  const verdict = lab.panel('proportionality').locator('.verdict');
  await expect(verdict).toContainText('scatters');
  await lab.press('Slope');
  await expect(verdict).toContainText('settles');
  await lab.press('Options of the proportionality plot');
  await page.getByRole('textbox', { name: 'Judge up to' }).fill('5.1');
  await expect(verdict).toContainText('Too few');
});
