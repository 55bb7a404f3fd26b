import { expect, PAGE, test } from './lab.ts';

test('each source is computed once in view, and a row opens its run', async ({ page, lab }) => {
  test.slow();
  await page.goto(`${PAGE}?papers`);
  const sources = page.locator('section.paper');
  await expect(sources).toHaveCount(10);
  await expect(sources.first().locator('.paper-ours').first()).toContainText('1,442');
  await expect(sources.last().locator('.paper-mark')).toHaveCount(0);

  const entries = page.getByRole('navigation', { name: 'Contents' }).getByRole('button');
  for (const [i, entry] of (await entries.all()).entries()) {
    await entry.click();
    await expect(sources.nth(i).locator('.paper-mark').first()).toBeAttached({ timeout: 20_000 });
  }
  await expect(page.locator('.paper-waiting')).toHaveCount(0, { timeout: 40_000 });
  const misprinted = page.locator('tbody', { has: page.getByRole('link', { name: 'y′ = −y' }) });
  await expect(misprinted.getByRole('img', { name: 'differs' })).toHaveCount(1);

  await misprinted.getByRole('link').click();
  await lab.settled();
  await expect(page.locator('.headline')).toContainText('Prentice 2023, Table 3');
  await expect(lab.panel('mean-value')).toBeVisible();
  await expect(lab.run(1)).toContainText('120');

  await page.goBack();
  await expect(misprinted).toBeInViewport();
});
