import { expect, test } from './lab.ts';

test('a wrong estimate is disowned on the card and in the panel', async ({ lab }) => {
  await lab.open({
    problem: { equations: "y' = y, y(0) = 1, t = 0..5" },
    runs: [{ scheme: 'correction', method: 'tsitouras-5-4' }, { scheme: 'three-grids' }],
    panels: ['error-estimate', 'trust'],
  });
  await expect(lab.run(1)).toContainText('Do not trust the error estimate');
  await expect(lab.panel('error-estimate')).toContainText('estimate/error ends at 0.0223: do not trust it');
  await expect(lab.panel('trust')).toContainText('Shorter steps confirm the final error estimate');
});

test('errors as large as the solution get no slope', async ({ lab }) => {
  await lab.open({ problem: 'arenstorf', runs: [{ method: 'heun' }], panels: ['convergence'] });
  await expect(lab.panel('convergence')).toContainText('not yet asymptotic: errors too large');
});

test('a run without local extrapolation is not proportional', async ({ lab }) => {
  await lab.open({
    problem: { equations: "y'' = -y, y(0) = 1, y'(0) = 0, t = 0..20" },
    runs: [{ method: 'butcher-6', rtol: 1e-6 }],
    panels: ['proportionality', 'error-ratio'],
  });
  for (const id of ['proportionality', 'error-ratio']) {
    await expect(lab.panel(id)).toContainText('not proportional');
    expect(await lab.formulae(lab.panel(id))).toContain('tol6/7');
  }
  await expect(lab.panel('proportionality').locator('[data-verdict]')).toHaveCount(1);
});

test('a step that multiplies a slow spiral by 400 is past a limit', async ({ lab }) => {
  await lab.open({
    problem: { equations: "x' = 0.001x + 100y, y' = -100x + 0.001y, x(0) = 1, y(0) = 0, t = 0..2" },
    runs: [{ method: 'rk4', h: 0.1 }],
    panels: ['stability'],
    settings: { stability: { limits: true } },
  });
  const panel = lab.panel('stability');
  await expect(panel.locator('dd')).toHaveText(['0.02828', '0.02828']);
  await expect(panel).toContainText('multiplies by 400 what the true solution multiplies by 1.0001');
  await expect(panel).not.toContainText('no limit');
});

for (const [force, words] of [
  ['-sin x', 'The invariant E is not used'],
  ['-x + [t > 15]', 'may be no invariant'],
])
  test(`the method is not blamed for the drift of a false invariant of ${force}`, async ({ lab }) => {
    const equations = `x'' = ${force}, x(0) = 0, x'(0) = 1, t = 0..10, invariant E = (x^2 + x'^2)/2`;
    await lab.open({ problem: { equations }, runs: [{ method: 'dop853' }], panels: ['drift'] });
    await expect(lab.panel('drift')).toContainText(words);
    await expect(lab.panel('drift')).not.toContainText('the method’s doing');
  });
