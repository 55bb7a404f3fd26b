import assert from 'node:assert/strict';
import { RIVALS } from './rivals.js';
import { typicalTimes } from './timing.js';

const TARGET = 1.5;
/** At each error, the fastest of these stands for us, with its default settings. */
const OUR_METHODS = {
  DOP853: { method: 'dop853' },
  'Prince–Dormand 8(7)': { method: 'prince-dormand-8-7' },
  'Dormand–Prince 5(4)': { method: 'dormand-prince-5-4' },
};
/** The solvers are compared at the least error that the reference can vouch for, and at this many times that. */
const LOOSER = 1000;
/** From 10⁻² to 10⁻¹⁴, two a decade. */
const TOLERANCES = Array.from({ length: 25 }, (_, i) => 10 ** (-2 - i / 2));
const TIGHTEST = 1e-15;

/** The error of a run is that of its worst component at the end. */
const distance = (u, v) => Math.max(...u.map((x, i) => Math.abs(x - v[i])));

/** The two neighbouring runs between which the error falls below `error` for good, so that no lucky run counts. */
function bracket(curve, error) {
  const above = curve.findLastIndex((point) => !(point.error <= error));
  assert.ok(above >= 0 && above + 1 < curve.length, `The tolerances do not bracket an error of ${error}.`);
  return curve.slice(above, above + 2);
}

/** Along the straight line between two points of a log–log diagram. */
function timeAt(error, [loose, tight]) {
  const share = Math.log(error / loose.error) / Math.log(tight.error / loose.error);
  return loose.time * (tight.time / loose.time) ** share;
}

export function workPrecision(problem, ours) {
  const own = Object.entries(OUR_METHODS).map(([name, run]) => [
    name,
    (_, tolerance) => ours({ ...run, rtol: tolerance, atol: tolerance }).summary.y,
  ]);
  const solvers = { ...Object.fromEntries(own), ...RIVALS };
  const errors = [LOOSER * problem.leastError, problem.leastError];
  const truth = solvers.DOP853(problem, TIGHTEST);
  assert.ok(
    distance(truth, RIVALS.odex(problem, TIGHTEST)) < problem.leastError / 10,
    'odex disputes the reference.',
  );

  const entries = Object.entries(solvers).map(([name, solve]) => {
    const curve = TOLERANCES.map((tolerance) => {
      const job = () => solve(problem, tolerance);
      return { job, error: distance(truth, job()) };
    });
    return { name, brackets: errors.map((error) => bracket(curve, error)) };
  });
  const points = entries.flatMap(({ brackets }) => brackets.flat());
  const times = typicalTimes(
    points.map(({ job }) => job),
    { rounds: 21, duration: 6, warmUp: 100 },
  );
  points.forEach((point, i) => (point.time = times[i]));

  return errors.map((error, i) => {
    const ranking = entries
      .map(({ name, brackets }) => ({ name, time: timeAt(error, brackets[i]) }))
      .sort((a, b) => a.time - b.time);
    const best = ranking.find(({ name }) => name in OUR_METHODS);
    const fastest = ranking.find(({ name }) => name in RIVALS);
    return {
      what: `${best.name} to an error of ${error.toExponential(0)}, ${problem.name}`,
      figure: `${best.time.toFixed(3)} ms (${(fastest.time / best.time).toFixed(2)}× as fast)`,
      baseline: `${fastest.time.toFixed(3)} ms, ${fastest.name}`,
      target: `≥ ${TARGET}× as fast`,
      holds: fastest.time >= TARGET * best.time,
    };
  });
}
