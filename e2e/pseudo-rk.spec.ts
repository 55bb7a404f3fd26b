import { expect, PAGE, test } from './lab.ts';

test('σ moves the results of a step, and spends no evaluation', async ({ page, lab }) => {
  await page.goto(`${PAGE}?example=free-retries`);
  await lab.settled();
  const panel = lab.panel('sigma');
  const cost = await lab.run(1).locator('.cost').textContent();
  const stage = () => panel.locator('[data-stage="4"]').innerHTML();
  const before = await stage();
  await expect(lab.run(1)).toContainText('Pseudo RK 5(4), started by');
  await expect(panel).toContainText('would fail');

  await panel.getByRole('textbox', { name: 'σ' }).fill('0.6');
  await page.keyboard.press('Enter');
  await expect(panel).toContainText('would pass');
  // The true value is exp(sin 1.3) = 2.621.
  expect(await lab.formulae(panel.locator('.sigma-readout'))).toContain('Y5=2.62');
  expect(await stage()).toBe(before);
  await expect(lab.run(1).locator('.cost')).toHaveText(cost);
});

test('a two-step attempt has its own table, roots and region', async ({ page, lab }) => {
  await lab.open({
    problem: 'unit-decay',
    runs: [{ scheme: 'pseudo-rk', h: 1, start: 'exact' }],
    panels: ['stages', 'stability', 'test-equation'],
    settings: { stability: { picture: 'star' }, 'test-equation': { z: [-1, 0] } },
  });
  const stages = lab.panel('stages');
  await expect(stages).toContainText('The second comes from the exact solution');
  for (let frame = 0; frame < 3; frame++) await page.keyboard.press('ArrowRight');
  await expect(stages.locator('tr.lit')).toContainText('0.121');
  // 1/e − 0.032 (1/e − 1) − 0.011 − 0.121/e
  expect(await lab.formulae(stages.locator('.derivation'))).toContain('=0.33259');
  await expect(lab.panel('stability')).toContainText('it has no order star');
  await expect(lab.panel('test-equation')).toContainText(/parasitic.*1\.473/);
});
