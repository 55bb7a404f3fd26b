import { expect, PAGE, test } from './lab.ts';

test('a newcomer gets a hint once, a sheet of keys, and definitions', async ({ page, lab }) => {
  const hint = page.getByRole('region', { name: 'Welcome' });
  await lab.open();
  await expect(hint).toBeVisible();

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next or previous stage');
  await page.keyboard.press('Escape');

  await lab.press('Tableau');
  await lab.press('A-stable');
  await expect(page.getByRole('note').filter({ visible: true })).toContainText('left half-plane');

  await page.goto(PAGE);
  await lab.settled();
  await expect(hint).toHaveCount(0);
});
