import { expect, test } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import { findProblem } from '../../../catalog/problems.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import data from '../../../testing/pseudo-rk.data.json' with { type: 'json' };
import { expectClose, rowsOf, run } from '../../../testing/runs.ts';
import { bisect } from '../../base/bisect.ts';
import { complex } from '../../linalg/complex.ts';
import { largestRoot, rootRegion } from '../../stability/root-condition.ts';
import { mapTableau } from '../../methods/runge-kutta/tableau.ts';
import { runToEnd } from '../run.ts';
import { resultRow } from '../../methods/pseudo-runge-kutta/coefficients.ts';
import { errorNorm, RECURRENCES } from './theory.ts';

const ORDERS = [4, 5] as const;
const casesOf = (kind) => data.cases.filter((one) => one.kind === kind);

const CATALOGUED = {
  "y' = -z, z' = -3y - 2z": 'nakashima-1',
  "y' = -y + 95z, z' = -y - 97z": 'nakashima-2',
};

function textOf({ equations, y0 }, end) {
  const entry = findProblem(CATALOGUED[equations]);
  return entry
    ? entry.equations.replace(/x = 0\.\..*/, `x = 0..${end}`)
    : `${equations}\ny(0) = ${y0[0]}\nx = 0..${end}`;
}

function errorsOf(problem, { t, y }) {
  const exact = new Float64Array(y.length);
  problem.exact(t, exact);
  return y.map((value, i) => Math.abs(value - exact[i]));
}

function expectWithin(values, targets, { relative = 0, absolute = 0 }) {
  expect(values.flat().length).toBe(targets.flat().length);
  targets
    .flat()
    .forEach((target, i) =>
      expect(Math.abs(values.flat()[i] - target)).toBeLessThanOrEqual(absolute + relative * Math.abs(target)),
    );
}

test.each(ORDERS)('the weights, roots and error coefficients of order %i', (order) => {
  const key = `order${order}`;
  const [[weights], [radius], [norm]] = ['weights', 'radius', 'errorNorm'].map(casesOf);
  const rows = weights.sigma.map((sigma) => resultRow(order, sigma));
  expectWithin(
    rows.map((row) => [-row.chord, ...row.weights]),
    weights.target[key],
    weights.tolerance,
  );
  const modulus = (z) => largestRoot(RECURRENCES[order], z);
  expectWithin(
    radius.z.map(([re, im]) => modulus(complex(re, im))),
    radius.target[key],
    radius.tolerance,
  );
  expectWithin(
    norm.sigma.map((sigma) => errorNorm(order, sigma)),
    norm.target[key],
    norm.tolerance,
  );
  expectClose(
    [1, 0].map((j) => RECURRENCES[order][j].map((term) => -term)),
    [data.recurrence[key].P, data.recurrence[key].Q],
    1e-13,
  );
  for (let power = 1; power <= order; power++) expect(errorNorm(order, 0.7, power)).toBeLessThan(1e-13);
});

test('the limits of stability', () => {
  const [{ target, tolerance }] = casesOf('limits');
  const { realInterval, imagInterval } = rootRegion(RECURRENCES[5]);
  const [largestSigma] = bisect((sigma) => Math.abs(resultRow(5, sigma).chord) >= 1, 1, 2);
  expectWithin([realInterval, imagInterval, largestSigma], Object.values(target), tolerance);
  expect(rootRegion(RECURRENCES[4]).realInterval).toBe(0);
});

test.each(casesOf('errors'))('$name', (one) => {
  const errors = one.x.map((end) => {
    const setup = resolveRun(textOf(one, end), { scheme: 'pseudo-rk', h: one.h, start: 'exact' });
    return errorsOf(setup.problem, runToEnd(setup).summary);
  });
  expectWithin(errors, one.target, one.tolerance);
  expectWithin(errors, one.published, { ...one.tolerance, relative: one.tolerance.publishedRelative });
});

test.each(casesOf('fehlberg'))('$name', (one) => {
  const exact = methodById('fehlberg-4-5');
  const rounded = { ...exact, ...mapTableau(exact.tableau, ({ value }) => Math.fround(value)) };
  const errorsWith = (method) =>
    one.x.map((end) => {
      const text = textOf(one, end);
      const { summary } = run(text, method, 'fixed', { h: one.h, advance: exact.order === 5 ? 'b' : 'bHat' });
      return errorsOf(resolveRun(text, {}).problem, summary);
    });
  expectWithin(errorsWith(exact), one.target.exactCoefficients, one.tolerance);
  expectWithin(errorsWith(rounded), one.target.coefficientsRoundedToSingle, one.tolerance);
  expectWithin(errorsWith(rounded), one.published, { relative: one.tolerance.publishedRelativeToRoundedRun });
});

test.each(casesOf('run'))('$name', (one) => {
  const pace = one.E ? { atol: one.E, firstStep: one.h0, minStep: one.hMin } : { h: one.h0 };
  const { summary, trace } = runToEnd(
    resolveRun(textOf(one, one.xEnd), { scheme: 'pseudo-rk', formula: `Y${one.advanceOrder}`, ...pace }),
  );
  const { yEnd, ...counts } = one.target;
  // The target leaves out the starter's rejections, which a run counts with the others.
  const rejected = rowsOf(trace).filter((row) => !trace.accepted(row) && trace.startRow(row) > 0).length;
  expect({ steps: summary.steps, rejected, evaluations: summary.evaluations }).toEqual(counts);
  expectWithin(summary.y, yEnd, { absolute: one.tolerance.yEndRelative * Math.max(...yEnd.map(Math.abs)) });
});
