import { expect, linkTo, test } from './lab.ts';

const FAMILY = {
  problem: { equations: "y' = -k y\nk = 1\ny(0) = 1\nt = 0..1" },
  runs: [
    { method: 'euler', steps: 4 },
    { method: 'euler', steps: 4, set: { k: 2, 'y(0)': 5 } },
  ],
  panels: ['solution', 'steps', 'error-ratio', 'error-estimate'],
  settings: { 'error-ratio': { view: 'error' } },
  cursor: { run: 1 },
};

test('a run with values of its own is named, drawn and measured by them', async ({ lab }) => {
  await lab.open(FAMILY);
  // 5 e⁻² − 5/16 at the end, and 5 e⁻¹ − 5/4 half way.
  await expect(lab.panel('steps').locator('tbody tr').last()).toContainText('0.364');
  await expect(lab.panel('error-ratio')).toContainText('k = 2, y(0) = 5');
  await expect(lab.panel('error-ratio').getByLabel(/y\(0\) = 5: at most 0\.589/)).toBeVisible();
  await expect(lab.panel('error-estimate').getByLabel(/0\.0515.*0\.364/)).toBeVisible();
  const truths = lab.panel('solution').locator('svg:has([data-run]) .curve[style*="stroke-opacity: 0.2;"]');
  await expect(truths).toHaveCount(2);

  await lab.press('Remove k = 2');
  // 5 e⁻¹ − 5 (3/4)⁴.
  await expect(lab.panel('steps').locator('tbody tr').last()).toContainText('0.257');
  await lab.press('Remove y(0) = 5');
  await expect(truths).toHaveCount(1);
  await expect(lab.run(2)).not.toContainText('y(0)');
});

test('an unknown name is refused in the run’s card, and can be taken off there', async ({ lab }) => {
  await lab.open({ ...FAMILY, runs: [FAMILY.runs[0], { method: 'euler', steps: 8, set: { m: 2 } }] });
  await expect(lab.run(2)).toContainText('The problem has no “m” to set. A run can set k or y(0).');
  await lab.press('Remove m = 2');
  await expect(lab.run(2)).toContainText('8 steps');
});

test('a step’s overview shows only the runs of its own problem', async ({ lab, page }) => {
  const runs = [...FAMILY.runs, { method: 'heun', steps: 4 }];
  const curves = lab.panel('stages').locator('.overview .curve[style*="stroke-width: calc(1.4"]');
  for (const [run, count] of [2, 1].entries()) {
    await page.goto(
      linkTo({ ...FAMILY, runs, panels: ['stages'], cursor: { run } }).replace('#', '?embed=1#'),
    );
    await expect(curves).toHaveCount(count);
  }
});

test('a slide of one such run shows its start, and no slider that it overrules', async ({ page, lab }) => {
  await lab.open({ ...FAMILY, runs: FAMILY.runs.slice(1), cursor: {}, display: { embed: true } });
  expect(await lab.formulae(page.getByRole('group', { name: 'The problem' }))).toContain('y(0)=5');
  await expect(page.getByRole('region', { name: 'Sliders' }).getByRole('slider')).toHaveCount(1);
});
