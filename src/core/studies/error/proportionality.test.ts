import { expect, it } from 'vitest';
import { findProblem } from '../../../catalog/problems.ts';
import targets from '../../../testing/proportionality.data.json';
import { REFERENCE_METHODS, setupOf } from '../../../testing/runs.ts';
import { finish } from '../../base/task.ts';
import { gap, proportionality, spaced } from './proportionality.ts';
import { computeReference } from '../reference/reference.ts';
import { truthOf } from '../reference/truth.ts';

const LOGISTIC = "y' = y (1 - y/20)/4\ny(0) = 1\nt = 0..20\nexact y = 20/(1 + 19 exp(-t/4))";

function study(text, experiment, options = {}, method = 'dormand-prince-5-4') {
  const setup = setupOf(text, method, 'adaptive', { rules: 'higham', rtol: 1e-5, ...options });
  const truth = truthOf(setup.problem, finish(computeReference(setup.problem, REFERENCE_METHODS)));
  const times = spaced(setup.problem.t0, setup.problem.tEnd, 41);
  return finish(proportionality(setup, truth, { where: 'mesh', quantity: 'solution', times, ...experiment }));
}

const switching = (discontinuities, experiment = { times: spaced(0.5, 19.5, 20) }) =>
  study(findProblem('detest-f2').equations, experiment, { discontinuities });
const valuesOf = ({ ratios }) => ratios.map(([ratio]) => ratio);
const largest = (curve) => Math.max(...valuesOf(curve).filter(Number.isFinite).map(Math.abs));
const expectWithin = (value, target, most) => expect(Math.abs(value - target)).toBeLessThanOrEqual(most);

function expectFigures({ judgement, curves }, target, judged = Infinity) {
  expect(judgement.verdict).toBe(target.verdict);
  expectWithin(judgement.scatter, target.scatter, 0.01);
  expectWithin(judgement.drift, target.drift, 0.01);
  curves.forEach((curve, i) =>
    expectWithin(largest({ ratios: curve.ratios.slice(0, judged) }) / target.maxRatio[i], 1, 0.01),
  );
}

it.each(targets.outputPoints)('output points: the $quantity $verdict', (target) => {
  const { quantity } = target;
  const times = spaced(5, 20, 100);
  const result = study(LOGISTIC, {
    where: 'output',
    quantity,
    methods: REFERENCE_METHODS,
    times,
    range: [5, 10],
  });
  expectFigures(result, target, times.filter((t) => t <= 10).length);
  target.ratioEvery11th.forEach((ratios, i) =>
    ratios.forEach((ratio, j) => expectWithin(result.curves[i].ratios[11 * j][0], ratio, 0.02)),
  );
});

it('F2 settles with landing, towards the predicted limit', () => {
  const { land } = targets;
  const result = switching('land');
  expectFigures(result, land);
  const limit = land.limit.map((value) => Float64Array.of(value));
  result.curves.forEach((curve, i) => {
    expectWithin(curve.steps, land.steps[i], 1);
    expectWithin(curve.rejected, land.rejected[i], 1);
    valuesOf(curve).forEach((ratio, j) => expectWithin(ratio, land.ratio[i][j], 0.02));
    expectWithin(gap(curve.ratios, limit), land.gapToLimit[i], 0.01);
  });
  expect(result.signChanges).toEqual([]);
});

it.each(targets.scattering)('F2 scatters with $mode', ({ mode, scatterAtLeast, ratioAtLeast }) => {
  const { judgement, curves } = switching(mode);
  expect(judgement.verdict).toBe('scatters');
  expect(judgement.scatter).toBeGreaterThan(scatterAtLeast);
  for (const curve of curves) expect(largest(curve)).toBeGreaterThan(ratioAtLeast);
});

const OSCILLATOR = "y'' = -y, y(0) = 1, y'(0) = 0, t = 0..20";
const onOscillator = (method, options) => study(OSCILLATOR, {}, { rules: 'hairer', ...options }, method);

it.each([
  ['butcher-6', { rtol: 1e-6 }, [6, 7]],
  ['trapezoidal', { rtol: 1e-3 }, [2, 3]],
  ['gauss-6', { rtol: 1e-6 }, [6, 7]],
  ['dormand-prince-5-4', { advance: 'bHat' }, [4, 5]],
  ['dormand-prince-5-4', { embedding: 'plain' }, [4, 5]],
  ['dormand-prince-5-4', { rtol: 1e-4, perUnitStep: true }, [5, 4]],
])('%s with %o is not proportional, and does not scatter about its power', (method, options, power) => {
  const { judgement, curves } = onOscillator(method, options);
  expect(judgement).toMatchObject({ power, verdict: 'settles' });
  expect(judgement.scatter).toBeLessThan(0.03);
  const measured = 1 + Math.log(largest(curves[1]) / largest(curves[2])) / Math.log(100);
  expectWithin(measured, power[0] / power[1], 0.04);
});

it.each([
  ['dop853', {}],
  ['bogacki-shampine-3-2', { rtol: 1e-3 }],
  ['rk4', { rtol: 1e-4, perUnitStep: true }],
])('%s with %o is proportional', (method, options) => {
  expect(onOscillator(method, options).judgement).toMatchObject({ power: undefined, verdict: 'settles' });
});

it('finds the two zeros of the logistic equation’s estimate', () => {
  const { signChanges } = study(LOGISTIC, {});
  expect(signChanges).toHaveLength(2);
  [10.2, 13.6].forEach((t, i) => expectWithin(signChanges[i], t, 0.5));
});

it('differentiates the interpolant, whose slope at a node is f there', () => {
  const times = [20];
  const [atNode, between] = ['mesh', 'interpolant'].map((where) =>
    study(LOGISTIC, { where, quantity: 'slope', times }),
  );
  for (const i of [0, 1]) expectWithin(between.curves[i].ratios[0][0], atNode.curves[i].ratios[0][0], 1e-4);
});

it('does not mistake a jump of the true slope for an error', () => {
  const { curves } = switching('land', { where: 'interpolant', quantity: 'slope', times: spaced(0, 20, 21) });
  for (const curve of curves) expect(largest(curve)).toBeLessThan(30);
});

it('gives no verdict on a run whose only error is rounding', () => {
  const { judgement, doubt } = study("y' = 2 t\ny(0) = 1\nt = 0..3", {});
  expect(judgement).toBeUndefined();
  expect(doubt).toMatch('not known well enough');
});

it('keeps clear of rounding, and works backwards in time', () => {
  const { curves, judgement } = study("y' = y\ny(5) = 1\nt = 5..0", {}, { rtol: 1e-10 });
  expect(curves.map(({ tolerance }) => Math.round(Math.log10(tolerance)))).toEqual([-6, -8, -10]);
  expect(judgement.verdict).toBe('settles');
});

it('takes the delayed values in a slope from the run and from the truth, each its own', () => {
  const text = "y' = -y(t - 1)\ny(t) = exp(t) for t <= 0\nt = 0..5";
  const ratios = (where, quantity, t) =>
    study(text, { where, quantity, times: [t] }, { rtol: 1e-3 }, 'fehlberg-2-3')
      .curves.map(valuesOf)
      .flat();
  const earlier = ratios('interpolant', 'solution', 4);
  ratios('mesh', 'slope', 5).forEach((ratio, i) => expectWithin(ratio, -earlier[i], 1e-6));
});
