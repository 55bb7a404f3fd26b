import { expect, test } from './lab.ts';

const sceneOf = (method) => ({ runs: [{ method }], panels: ['order-conditions', 'properties'] });

test('the trees open on the first order that fails, and the chosen page travels in the link', async ({
  lab,
  page,
}) => {
  await lab.open(sceneOf('rk4'));
  const panel = lab.panel('order-conditions');
  await expect(panel.getByRole('button', { pressed: true })).toHaveAccessibleName('Order 5: 0 of 9 met');
  expect(await lab.formulae(panel.getByRole('listitem').first())).toContain('5/241/120');

  await lab.press('Order 3: 2 of 2 met');
  await expect(panel.getByRole('listitem')).toHaveText([/✓ met/, /✓ met/]);
  expect(await lab.formulae(panel.getByRole('listitem').last())).toContain('∑biaijcj=');

  await panel.getByRole('button', { name: /^Order 10: \d+ of 719/ }).click();
  await expect(panel).toContainText('page 1 of 30');
  const before = page.url();
  await lab.press('Previous trees');
  await expect(panel.getByRole('listitem')).toHaveCount(23);
  await expect(page).not.toHaveURL(before);
  await expect(async () => {
    const copy = await page.context().newPage();
    await copy.goto(page.url());
    await expect(copy.getByText('page 30 of 30')).toBeVisible({ timeout: 2000 });
  }).toPass();
});

test('the properties of Radau IIA', async ({ lab }) => {
  await lab.open(sceneOf('radau-iia-5'));
  const panel = lab.panel('properties');
  for (const text of [
    'Order 5',
    'fully implicit',
    'Real interval∞',
    'L-stable✓ yes',
    'Symplecticno',
    'Source',
  ])
    await expect(panel).toContainText(text);
});

test('error weights become a second row with one click', async ({ lab }) => {
  await lab.open(sceneOf({ tableau: '0 |\n1 | 1\n---\n| 1/2 1/2\n| -1/2 1/2' }));
  const panel = lab.panel('properties');
  await panel.getByRole('button', { name: 'Read the second row as error weights' }).click();
  await expect(panel).toContainText('The second, of order 1, only estimates the error.');
});

test('a tree in focus lights the entries of its one non-zero term', async ({ lab }) => {
  await lab.open({ runs: [{ method: 'rk4' }], panels: ['tableau', 'order-conditions'] });
  const tree = lab.panel('order-conditions').getByRole('listitem').nth(3);
  const lit = lab.panel('tableau').locator('td.lit');
  // Σ b_i c_i a_ij a_jk c_k = b₄ c₄ a₄₃ a₃₂ c₂.
  await tree.focus();
  await expect(lit).toHaveCount(5);
  await tree.blur();
  await expect(lit).toHaveCount(0);
});
