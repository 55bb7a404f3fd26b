import { expect, test } from 'vitest';
import { finish } from '../core/base/task.ts';
import { maxDistance, maxNorm } from '../core/linalg/vector.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { runToEnd } from '../core/schemes/run.ts';
import { interpolantOf } from '../core/stepping/dense/piece.ts';
import { localSolution } from '../core/studies/reference/local-solution.ts';
import { unpackDetail } from '../core/studies/replay/packed-detail.ts';
import { rowsOf, valueAt } from '../testing/runs.ts';
import { writeStages } from '../scene/csv.ts';
import { EXAMPLES, exampleScene } from '../content/examples/index.ts';
import { equationsOf, referenceMethods, resolveRun } from '../scene/resolve.ts';
import { ROW_JOBS, tracedInput } from './rows.ts';

const PENDULUM = "x' = v, v' = -sin x, x(0) = 1, v(0) = 0, t = 0..3";
const LOGISTIC = "y' = y (1 - y/20) / 4, y(0) = 1, t = 0..2";

const CASES = [
  ...SCHEMES.map(({ id }) => [id === 'taylor-lagrange' ? LOGISTIC : PENDULUM, { scheme: id }]),
  [PENDULUM, { method: 'radau-iia-5', rtol: 1e-6 }],
  [PENDULUM, { method: 'dop853', rtol: 1e-6, perUnitStep: true }],
  [PENDULUM, { method: 'gauss-6', steps: 5000 }],
  [`${PENDULUM}\nstop when x = 0`, { method: 'gauss-6', steps: 10 }],
  ["y' = -y, y(2) = 1, t = 2..0", { method: 'backward-euler', steps: 4 }],
  ["y' = -y(t - 1), y(t) = 1 for t < 0, y(0) = 2, t = 0..4", { method: 'radau-iia-5', steps: 8 }],
];

function solved(equations, run) {
  const setup = resolveRun(equations, run);
  return { ...setup, ...runToEnd(setup), request: { equations, run } };
}

/** Both ways, only what can be cloned gets through. */
function askWorker(kind, run, row) {
  const input = structuredClone({ ...tracedInput(run, row, row), rows: [row] });
  return structuredClone(finish(ROW_JOBS[kind](input).task))[0].value;
}

const someRows = ({ trace }) => rowsOf(trace).filter((row) => row <= 7 || row === trace.rows - 1);

/** A replay with each of its functions called. */
const spelledOut = ({ t, h, y, result, passes, verdict, estimate, remarks, ordinary }) => ({
  t,
  h,
  y,
  result,
  verdict,
  passes,
  estimate: estimate && { ...estimate, measure: estimate.measure(y.map((_, i) => i + 1)) },
  remarks: remarks?.map((remark) => ({
    ...remark,
    lines: [...y.keys()].map((i) => remark.lines(i)),
    points: remark.points?.map((point) => [point.t, point.y, point.tex]),
    paths: remark.paths?.map((path) => ({ ...path, through: path.through.map((spot) => [spot.t, spot.y]) })),
  })),
  slopes:
    ordinary &&
    [t, t + h / 3, t + h].map((time) => valueAt((_, out) => ordinary.f(time, y, out), time, y.length)),
});

test.each(CASES)('a replay from a worker is the replay of the page: %j, %j', (equations, options) => {
  const run = solved(equations, options);
  for (const row of someRows(run)) {
    const sent = unpackDetail(run, askWorker('details', run, row));
    const own = run.plan.replay(run.trace, row);
    expect(spelledOut(sent)).toEqual(spelledOut(own));

    const { t, h, y, ordinary = run.problem } = own;
    const truth = localSolution(ordinary, referenceMethods(), t, y, h);
    const both = (time) =>
      [sent.truth, truth].map(({ at }) => Float64Array.from(valueAt(at, time, y.length)));
    expect(maxDistance(...both(t + h))).toBe(0);
    expect(maxDistance(...both(t + 0.37 * h))).toBeLessThan(1e-11 * maxNorm(y));
  }
});

test('so is that of every run among the examples', () => {
  for (const { problem, runs } of EXAMPLES.map(({ id }) => exampleScene(id)))
    for (const options of runs) {
      const run = solved(equationsOf(problem), { ...options, maxSteps: 3000 });
      for (const row of someRows(run).slice(-3))
        expect(spelledOut(unpackDetail(run, askWorker('details', run, row)))).toEqual(
          spelledOut(run.plan.replay(run.trace, row)),
        );
    }
});

test.each(CASES)('so is an interpolant: %j, %j', (equations, options) => {
  const run = solved(equations, options);
  const { plan, trace, problem } = run;
  for (const row of someRows(run).filter((row) => trace.accepted(row))) {
    const t = 0.3 * trace.t(trace.startRow(row)) + 0.7 * trace.t(row);
    const [sent, own] = [interpolantOf(askWorker('pieces', run, row)), plan.interpolant(trace, row)];
    expect(valueAt(sent, t, problem.y0.length)).toEqual(
      valueAt(own, t, problem.y0.length).map((y) => expect.closeTo(y, 11)),
    );
  }
});

test('far from its row, an excerpt leaves the solution out', () => {
  const run = solved(PENDULUM, { method: 'euler', steps: 6000 });
  const columns = tracedInput(run, 3500, 3500).excerpt.chunks.map(({ length }) => length / 1024);
  expect(columns).toEqual([4, 4, 6, 6, 6, 4]);
});

test('a worker writes the stages as the page does', () => {
  const run = solved(PENDULUM, { method: 'radau-iia-5', rtol: 1e-4 });
  const lines = [];
  finish(writeStages(run, (line) => lines.push(line)));
  const { task, partial } = ROW_JOBS.stagesCsv(tracedInput(run, 1, Infinity));
  task.next();
  expect(partial() + finish(task)).toBe(lines.join(''));
});
