import { expect, test } from './lab.ts';

const ORBIT = { problem: 'detest-d3', panels: ['interpolants'] };

test('p5 jumps at every mesh point in view, and q57 at none', async ({ lab, page }) => {
  await lab.open({ ...ORBIT, runs: [{ scheme: 'adaptive', rules: 'higham-1991', atol: 1e-4 }] });
  const panel = lab.panel('interpolants');
  const jumps = (kind) => panel.locator(`[data-interpolant="${kind}"] [data-jumps]`);
  await expect(panel.getByRole('listitem')).toHaveText([/by up to 0\.42 .*free/, /no jump above rounding/]);
  await expect(jumps('p5')).toHaveAttribute('data-jumps', '60');
  await expect(jumps('q57')).toHaveAttribute('data-jumps', '0');

  await panel.getByRole('group', { name: /against time/ }).focus();
  await page.keyboard.press('+');
  await expect(jumps('p5')).toHaveAttribute('data-jumps', /^[34]\d$/);
});

test('another method is offered Dormand–Prince, and then has p6', async ({ lab }) => {
  await lab.open({ ...ORBIT, runs: [{ method: 'rk4', h: 0.25 }] });
  const panel = lab.panel('interpolants');
  await expect(panel).toContainText('need the coefficients of Dormand–Prince 5(4)');
  await lab.press('Use Dormand–Prince');
  await lab.press('p6');
  await expect(panel.getByRole('listitem').nth(1)).toContainText('2 more evaluations a step');
  await expect(lab.run(1)).toContainText('80 steps');
});
