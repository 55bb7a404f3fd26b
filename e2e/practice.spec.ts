import { expect, test } from './lab.ts';

test('a stage is predicted by keyboard, with a hint for the mistake that was made', async ({ page, lab }) => {
  await lab.open({
    problem: { equations: "y' = y - t^2 + 1\ny(0) = 0.5\nt = 0..2" },
    runs: [{ method: 'rk4', h: 0.2 }],
    panels: ['stages'],
    cursor: { frame: 1 },
  });
  const stages = lab.panel('stages');
  const reply = stages.locator('.answer-bar').getByRole('status');
  const field = stages.getByRole('textbox', { name: 'Your answer' });
  async function answer(text) {
    await field.fill(text);
    await page.keyboard.press('Enter');
  }
  await stages.getByRole('checkbox', { name: 'Practise' }).check();
  await expect(stages.locator('[data-stage]')).toHaveCount(1);
  expect(await lab.formulae(stages)).not.toMatch(/0\.65|1\.64/);

  // Y2 = 0.5 + 0.1·1.5, and k2 = 0.65 − 0.01 + 1.
  await answer('0.15');
  await expect(reply).toContainText('only the change');
  await answer('0.5 + 0.1*1.5');
  await expect(field).toBeFocused();
  expect(await lab.formulae(stages)).not.toContain('1.64');
  await answer('1.65');
  await expect(reply).toContainText('old time');
  await answer('1.64');
  await expect(stages.locator('[data-stage]')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(stages.getByRole('heading', { name: 'Stage 3 of 4' })).toBeVisible();
  await expect(field).toBeFocused();
});

test('a link asks for the verdict without giving it away', async ({ page, lab }) => {
  // Heun–Euler on y' = y with h = 1: err = 0.5/0.125, and the next h is 0.9/√4.
  await lab.open({
    problem: { equations: "y' = y\ny(0) = 1\nt = 0..2" },
    runs: [{ method: 'heun-euler-2-1', rtol: 0, atol: 0.125, firstStep: 1 }],
    panels: ['stages'],
    cursor: { frame: 4 },
    settings: { stages: { practice: true } },
  });
  const stages = lab.panel('stages');
  await expect(stages.locator('.loupe, .gauge')).toHaveCount(0);
  await expect(page.locator('.transport output')).toContainText('verdict');
  await lab.press('Accept');
  await expect(stages).toContainText('An err above 1');
  await lab.press('Reject');
  await expect(stages.getByRole('heading', { name: 'Rejected' })).toBeVisible();
  expect(await lab.formulae(stages)).not.toContain('0.45');
  await lab.press('Show me');
  expect(await lab.formulae(stages.locator('.derivation'))).toContain('=0.45');
});
