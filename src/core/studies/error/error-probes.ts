import { asPart, type Task } from '../../base/task.ts';
import type { RunSetup } from '../../schemes/run.ts';
import type { ReferenceMethods } from '../reference/reference.ts';
import {
  idealSlope,
  finishedRun,
  interpolantError,
  signedError,
  slopeAt,
  trueSlope,
  trueValue,
  unknown,
  type FinishedRun,
} from './signed-error.ts';
import type { Truth } from '../reference/truth.ts';

/** Which error is looked at, and where. With `output`, a separate run is made to each time. */
export type Probe =
  | { where: 'mesh' | 'interpolant' | 'output'; quantity: 'solution' | 'slope' }
  | { where: 'output'; quantity: 'ideal-slope'; methods: ReferenceMethods };

const POINTS_BETWEEN_PAUSES = 16;

/** The error of y at a node, or of f there. */
export function nodeError(
  { problem, ordinary, trace }: FinishedRun,
  truth: Truth,
  node: number,
  ofSlope: boolean,
) {
  const row = trace.rowOfNode(node);
  const t = trace.t(row);
  const y = { value: trace.vector(row), doubt: 0 };
  return ofSlope
    ? signedError(slopeAt(ordinary, t, y), trueSlope(problem, truth, t))
    : signedError(y, trueValue(problem, truth, t));
}

/** The errors at the nodes, joined by straight lines. */
function meshError(run: FinishedRun, truth: Truth, t: number, ofSlope: boolean): Float64Array {
  const { problem, trace } = run;
  if (trace.nodes < 2) return unknown(problem).value;
  const node = trace.nodeAfter(t);
  const [start, end] = [node - 1, node].map((each) => trace.t(trace.rowOfNode(each)));
  const share = (t - start) / (end - start);
  if (share > 1) return unknown(problem).value;
  const before = node > 1 ? nodeError(run, truth, node - 1, ofSlope) : problem.y0.map(() => 0);
  return nodeError(run, truth, node, ofSlope).map((after, i) => before[i] + share * (after - before[i]));
}

function* outputError(setup: RunSetup, truth: Truth, t: number, probe: Probe): Task<Float64Array> {
  const { problem } = setup;
  const run = yield* finishedRun({ ...setup, problem: { ...problem, tEnd: t } });
  if (run.trace.nodes < 2 || run.summary.t !== t) return unknown(problem).value;
  return probe.quantity === 'ideal-slope'
    ? signedError(idealSlope(run, probe.methods), trueSlope(problem, truth, t))
    : nodeError(run, truth, run.trace.nodes - 1, probe.quantity === 'slope');
}

/** The signed error at each time. `run` is `setup` taken over the whole interval. */
export function* errorsAt(
  setup: RunSetup,
  run: FinishedRun,
  truth: Truth,
  probe: Probe,
  times: number[],
): Task<Float64Array[]> {
  const errors: Float64Array[] = [];
  const read = probe.where === 'mesh' ? meshError : interpolantError;
  for (const [i, t] of times.entries()) {
    const [done, next] = [i / times.length, (i + 1) / times.length];
    if (probe.where !== 'output') errors.push(read(run, truth, t, probe.quantity === 'slope'));
    // Where the whole run gave up, every separate run would do so again, and as slowly.
    else if ((t - run.summary.t) * (run.problem.tEnd - run.problem.t0) > 0)
      errors.push(unknown(run.problem).value);
    else errors.push(yield* asPart(outputError(setup, truth, t, probe), done, next));
    if (probe.where === 'output' || i % POINTS_BETWEEN_PAUSES === 0) yield next;
  }
  return errors;
}

const MOST_REPLAYS = 1000;

/** Where one component of the local error estimate passes through zero. A leap at a stop is no such passage. */
export function* estimateSignChanges({ plan, trace }: FinishedRun, component: number): Task<number[]> {
  const stops = new Set(trace.marks.filter(({ kind }) => kind === 'stop').map(({ row }) => row));
  const stride = Math.ceil(trace.nodes / MOST_REPLAYS);
  const changes: number[] = [];
  let before = { t: NaN, delta: 0 };
  for (let node = 1; node < trace.nodes; node++) {
    const row = trace.rowOfNode(node);
    if (node % stride === 0) {
      const { t, estimate } = plan.replay(trace, row);
      const delta = estimate?.delta[component] ?? 0;
      // The leading term of an estimate belongs to the start of its step.
      if (delta * before.delta < 0) changes.push(t + ((before.t - t) * delta) / (delta - before.delta));
      if (delta !== 0) before = { t, delta };
      if (node % (stride * POINTS_BETWEEN_PAUSES) === 0) yield node / trace.nodes;
    }
    if (stops.has(row)) before.delta = 0;
  }
  return changes;
}
