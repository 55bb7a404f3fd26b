import { describe, expect, it } from 'vitest';
import { expectClose, REFERENCE_METHODS, setupOf } from '../../../testing/runs.ts';
import { finish } from '../../base/task.ts';
import { planRun } from '../../schemes/run.ts';
import { errorCurve, tightened } from './global-error.ts';
import { computeReference } from '../reference/reference.ts';
import { truthOf } from '../reference/truth.ts';

const GROWTH = "y' = y\ny(0) = 1\nt = 0..1";

function curveOf(...given) {
  const setup = setupOf(...given);
  const truth = truthOf(setup.problem, finish(computeReference(setup.problem, REFERENCE_METHODS)));
  return { truth, ...finish(errorCurve(setup, truth)) };
}

describe('the error curve', () => {
  it('of Euler’s method is eᵗ − (1 + h)ⁿ', () => {
    const { t, error, largest, reasons, accuracy } = curveOf(GROWTH, 'euler', 'fixed', { steps: 10 });
    expectClose(
      error,
      t.map((time, i) => Math.exp(time) - 1.1 ** (i + 1)),
      1e-13,
    );
    expect(largest).toEqual({ t: 1, error: error[9] });
    expect(reasons).toEqual([]);
    expect(accuracy).toEqual({ kind: 'step', h: 0.1, order: 1 });
  });

  it('has one point for each accepted step', () => {
    const { t, summary } = curveOf(GROWTH, 'bogacki-shampine-3-2', 'adaptive', { firstStep: 1 });
    expect(summary.rejected).toBeGreaterThan(0);
    expect(t).toHaveLength(summary.steps);
  });

  it('shows no error that is only rounding', () => {
    const { error, largest, reasons } = curveOf(GROWTH, 'dop853', 'fixed', { steps: 50 });
    expect(error.every(Number.isNaN)).toBe(true);
    expect(largest).toBeUndefined();
    expect(reasons).toEqual([expect.stringMatching(/too small to tell/)]);
  });

  it('shows no error where the reference is in doubt', () => {
    const unstable = "y' = y - 2 exp(-t)\ny(0) = 1\nt = 0..60";
    const { t, error, reasons, truth } = curveOf(unstable, 'rk4', 'fixed', { steps: 600 });
    expect(truth.trustedUntil).toBeLessThan(35);
    expect(error.filter((_, i) => t[i] > truth.trustedUntil).every(Number.isNaN)).toBe(true);
    expect(error[100]).toBeGreaterThan(0);
    expect(reasons).toContain(truth.doubt);
  });

  it('keeps a spike of one node in 90,000', () => {
    const setup = setupOf(GROWTH, 'euler', 'fixed', { steps: 90_000 });
    const spike = 31_234 * (1 / 90_000);
    const exact = (t, out) => (out[0] = Math.exp(t) + (Math.abs(t - spike) < 1e-9 ? 1 : 0));
    const { t, error } = finish(errorCurve(setup, truthOf({ ...setup.problem, exact })));
    expect(t.length).toBeGreaterThan(1000);
    expect(t.length).toBeLessThan(2100);
    expect(error[t.indexOf(spike)]).toBeCloseTo(1, 4);
    expect(t.at(-1)).toBe(1);
  });
});

describe('a tightened run', () => {
  const accuracyAt = (level, ...given) => {
    const setup = tightened(setupOf(GROWTH, 'rk4', ...given), level);
    return setup && planRun(setup).accuracy;
  };

  it('halves the step, or divides both tolerances by 100', () => {
    expect(accuracyAt(2, 'fixed', { steps: 5 }).h).toBe(0.05);
    const { rtol, atol } = accuracyAt(2, 'adaptive', { rules: 'scipy' });
    expectClose([rtol / 1e-7, atol / 1e-10], [1, 1], 1e-15);
    expect(accuracyAt(1, 'adaptive', { rtol: 0, atol: 1 })).toMatchObject({ rtol: 0, atol: 0.01 });
  });

  it('does not go below double precision', () => {
    expect(accuracyAt(60, 'fixed')).toBeUndefined();
    expect(accuracyAt(2, 'adaptive', { rtol: 1e-10 })).toBeUndefined();
    expect(accuracyAt(2, 'adaptive', { rtol: 0, atol: 1e-12 })).toBeUndefined();
  });
});
