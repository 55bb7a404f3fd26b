import { formatNumber } from '../../base/format.ts';
import { InputError } from '../../base/input-error.ts';
import { asPart, type Task } from '../../base/task.ts';
import { allFinite, maxNorm } from '../../linalg/vector.ts';
import { planRun, type RunSetup } from '../../schemes/run.ts';
import { timeText } from '../../stepping/stop.ts';
import { errorsAt, estimateSignChanges, nodeError, type Probe } from './error-probes.ts';
import { finishedRun, type FinishedRun } from './signed-error.ts';
import { thin, type Sample } from '../thin.ts';
import { tolerancePower, type Power } from './tolerance-power.ts';
import type { Truth } from '../reference/truth.ts';

export type Experiment = Probe & {
  /** Where the curves are sampled. */
  times: number[];
  /** The least and greatest of those times that count for the verdict. By default all do. */
  range?: [number, number];
  /** The component that is drawn. The verdict takes all of them together. */
  component?: number;
};

/** R = (computed − true)/δ for one tolerance δ. NaN where the error cannot be told. */
export interface RatioCurve {
  tolerance: number;
  /** At the experiment's times, with every component. */
  ratios: Float64Array[];
  /** One component, in enough detail to draw. */
  drawn: Sample[];
  steps: number;
  rejected: number;
}

export interface Judgement {
  /** S: the gap between the tightest curve and the one for half its tolerance. */
  scatter: number;
  /** D: the gap between the two tightest curves. */
  drift: number;
  /** Of the curves once they are divided by `power`. */
  verdict: 'settles' | 'unclear' | 'scatters';
  /** Present if the run is not proportional, since its error goes like this power of the tolerance. */
  power?: Power;
}

export interface Proportionality {
  /** The loosest tolerance first. */
  curves: RatioCurve[];
  /** Absent if too few errors can be told. */
  judgement?: Judgement;
  signChanges: number[];
  /** Why much of the curves is missing, if it is. */
  doubt?: string;
}

/** Our thresholds for S. They were made for the experiments of Higham 1993, and prove nothing about a method. */
export const SCATTER = { settles: 0.1, scatters: 0.15 };
const TOLERANCE_STEP = 100;
/** The tolerances of the three curves and of the run that measures S, over the loosest. */
const SHARES = [1, 1 / TOLERANCE_STEP, 1 / TOLERANCE_STEP ** 2, 0.5 / TOLERANCE_STEP ** 2];
/** Tighter than this, rounding scatters the curves by itself. */
const TIGHTEST = 4e-12;
const LEAST_JUDGED = 5;
const MUCH_MISSING = 0.1;
const DRAWN_POINTS = 800;
const NODES_BETWEEN_PAUSES = 512;

/** rms(a − b)/rms(b), over all components. */
export function gap(a: Float64Array[], b: Float64Array[]): number {
  let [apart, size] = [0, 0];
  for (const [j, point] of b.entries())
    for (const [i, value] of point.entries()) {
      apart += (a[j][i] - value) ** 2;
      size += value ** 2;
    }
  return Math.sqrt(apart / size);
}

/** `count` equally spaced times, with both ends. */
export const spaced = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => (i === count - 1 ? to : from + (i * (to - from)) / (count - 1)));

/** The run's own tolerance is the loosest, unless that would take the others too close to rounding. */
function ladder(setup: RunSetup): { tolerance: number; setup: RunSetup }[] {
  const { accuracy } = planRun(setup);
  if (accuracy.kind !== 'tolerance')
    throw new InputError('This run has no tolerance for its error to follow.');
  const { rtol, atol } = accuracy;
  const relative = Math.max(rtol, atol / (maxNorm(setup.problem.y0) || 1));
  const shortfall = Math.log(TIGHTEST / (relative * Math.min(...SHARES))) / Math.log(TOLERANCE_STEP);
  const lift = TOLERANCE_STEP ** Math.max(0, Math.ceil(shortfall));
  return SHARES.map((share) => ({
    tolerance: (rtol || atol) * lift * share,
    setup: { ...setup, options: { ...setup.options, rtol: rtol * lift * share, atol: atol * lift * share } },
  }));
}

function judge(
  tightest: RatioCurve[],
  { times, range = [-Infinity, Infinity] }: Experiment,
  power?: Power,
): Judgement | undefined {
  const excess = power ? power[0] / power[1] - 1 : 0;
  const curves = tightest.map(({ tolerance, ratios }) =>
    ratios.map((point) => point.map((ratio) => ratio / tolerance ** excess)),
  );
  const counts = times.map(
    (t, j) => t >= range[0] && t <= range[1] && curves.every((curve) => allFinite(curve[j])),
  );
  const [middle, tight, half] = curves.map((curve) => curve.filter((_, j) => counts[j]));
  const scatter = gap(tight, half);
  if (tight.length < LEAST_JUDGED || !Number.isFinite(scatter)) return undefined;
  const verdict = scatter < SCATTER.settles ? 'settles' : scatter > SCATTER.scatters ? 'scatters' : 'unclear';
  return { scatter, drift: gap(middle, tight), verdict, power };
}

/** The errors of one component along the whole run. */
function* detail(setup: RunSetup, run: FinishedRun, truth: Truth, experiment: Experiment): Task<Sample[]> {
  const { where, quantity, component = 0 } = experiment;
  const { problem, trace } = run;
  if (where === 'interpolant') {
    const times = spaced(problem.t0, problem.tEnd, DRAWN_POINTS);
    const errors = yield* errorsAt(setup, run, truth, experiment, times);
    return times.map((t, j) => ({ t, value: errors[j][component] }));
  }
  const samples = [{ t: problem.t0, value: 0 }];
  for (let node = 1; node < trace.nodes; node++) {
    const value = nodeError(run, truth, node, quantity === 'slope')[component];
    samples.push({ t: trace.t(trace.rowOfNode(node)), value });
    if (node % NODES_BETWEEN_PAUSES === 0) yield node / trace.nodes;
  }
  return thin(samples, DRAWN_POINTS);
}

function failureOf({ problem, summary }: FinishedRun, tolerance: number): string | undefined {
  if (summary.status !== 'failed') return undefined;
  return `At tolerance ${formatNumber(tolerance)} the run gives up at ${timeText(problem.time.text, summary.t, 3)}, so nothing beyond is judged.`;
}

/** Repeats a run at three tolerances, and tells whether its error is proportional to them (Higham 1993). */
export function* proportionality(
  setup: RunSetup,
  truth: Truth,
  experiment: Experiment,
): Task<Proportionality> {
  const { times, where, component = 0 } = experiment;
  const rungs = ladder(setup);
  const curves: RatioCurve[] = [];
  let signChanges: number[] = [];
  let failure: string | undefined;

  for (const [i, { tolerance, setup: repeat }] of rungs.entries()) {
    const part = <Result>(task: Task<Result>, quarter: number) =>
      asPart(task, (i + quarter / 4) / rungs.length, (i + (quarter + 1) / 4) / rungs.length);
    const run = yield* part(finishedRun(repeat), 0);
    failure = failureOf(run, tolerance) ?? failure;
    const errors = yield* part(errorsAt(repeat, run, truth, experiment, times), 1);
    const onlyJudges = i === rungs.length - 1;
    if (onlyJudges) signChanges = yield* part(estimateSignChanges(run, component), 2);
    const samples =
      where === 'output' || onlyJudges
        ? times.map((t, j) => ({ t, value: errors[j][component] }))
        : yield* part(detail(repeat, run, truth, experiment), 2);
    curves.push({
      tolerance,
      ratios: errors.map((error) => error.map((x) => x / tolerance)),
      drawn: samples.map(({ t, value }) => ({ t, value: value / tolerance })),
      steps: run.summary.steps,
      rejected: run.summary.rejected,
    });
  }

  const judged = curves.slice(1);
  const missing = times.filter((_, j) => !judged.every(({ ratios }) => allFinite(ratios[j]))).length;
  const drowned = 'The error is left out where the true solution is not known well enough to tell it.';
  return {
    curves: curves.slice(0, -1),
    judgement: judge(judged, experiment, tolerancePower(setup, planRun(setup))),
    signChanges,
    doubt: missing > MUCH_MISSING * times.length ? (truth.doubt ?? failure ?? drowned) : failure,
  };
}
