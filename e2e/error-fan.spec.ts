import { expect, test } from './lab.ts';

const GROWTH = { equations: "y' = y\ny(0) = 1\nt = 0..2" };

test('the fan follows the pointer, and turns to the errors when it is thin', async ({ lab, page }) => {
  await lab.open({
    problem: GROWTH,
    runs: [{ method: 'euler', scheme: 'fixed', h: 1 }],
    panels: ['error-fan'],
  });
  const fan = lab.panel('error-fan');
  // 2 − e, then (2 − e) e, and in all 4 − e².
  await expect(fan).toContainText('The error of step 1, −0.718, has grown to −1.95.');
  await expect(fan).toContainText('global error −3.39');
  await expect(fan.getByRole('button', { name: 'Solutions' })).toHaveAttribute('aria-pressed', 'true');
  const box = await fan.locator('.backdrop').boundingBox();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + 0.5 * box.height);
  await expect(fan).toContainText('The error of step 2, −1.44,');

  await lab.pick(lab.run(1), 'method', 'classical');
  await expect(fan.getByRole('button', { name: 'Minus true' })).toHaveAttribute('aria-pressed', 'true');
});

test('the stage view says which end of the arrow the next step leaves from', async ({ lab, page }) => {
  await lab.open({
    problem: GROWTH,
    runs: [{ method: 'heun-euler-2-1', scheme: 'fixed', h: 0.5, embedding: 'embedded' }],
    panels: ['stages'],
    cursor: { frame: 3 },
  });
  const stages = lab.panel('stages');
  await expect(stages).toContainText('not the global error');
  expect(await lab.formulae(stages)).toContain('=0.125');
  await page.keyboard.press('ArrowRight');
  await expect(stages).toContainText('The next step leaves from the tip');
  await expect(stages).toContainText('local extrapolation');
});
