import { expect, test } from './lab.ts';

test('a value at another time becomes a delay with one click', async ({ lab, page }) => {
  await lab.open({
    problem: { equations: "y' = -y, y(0) = 1, t = 0..3" },
    runs: [{ method: 'rk4', scheme: 'fixed', h: 0.5 }],
    panels: ['solution', 'stages', 'stability'],
  });
  await lab.equations.fill("y' = -y(t - 1), y(0) = 1, t = 0..3");
  await lab.press('A delay: add y(t) = 1 for t <= 0');
  await lab.settled();
  // By the method of steps, y(3) = −1/6.
  await expect(page.getByLabel(/ends at y = [-−]0\.1667/)).toBeVisible();
  await expect(lab.panel('solution').locator('.slope-field')).toHaveCount(0);
  await expect(lab.panel('stability')).toContainText('does not decide stability');
});
