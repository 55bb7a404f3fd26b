import type { Problem } from '../../expression/problem.ts';
import { delayRounding, withPast } from '../../expression/with-past.ts';
import { euclideanNorm, maximumNorm, mixedNorm } from '../../stepping/control/norm.ts';
import type { Estimate, Line, Remark, Spot, StepDetail } from '../../stepping/step-detail.ts';
import { localSolution } from '../reference/local-solution.ts';
import type { ReferenceMethods } from '../reference/reference.ts';
import type { Solved } from '../interpolants/run-interpolants.ts';
import { evaluateSpline, packSpline, type Spline } from '../reference/spline.ts';
import type { Truth } from '../reference/truth.ts';
import { fittedPiece } from './pieces.ts';

/** The true solution through the start of an attempt. Its end is measured against, so that is kept to the bit. */
interface PackedTruth {
  spline: Spline;
  end: Float64Array;
  uncertainty: number;
}

type PackedRemark = Omit<Remark, 'lines'> & { lines: Line[][] };

/** A replay as plain data, which can cross from a worker. Each function is tabulated, or left to be made again. */
export interface PackedDetail extends Omit<StepDetail, 'estimate' | 'remarks' | 'ordinary'> {
  estimate?: Omit<Estimate, 'measure'> & { measure: undefined };
  remarks?: PackedRemark[];
  truth?: PackedTruth;
}

/** A replay that comes with the true solution through its start, or with null if that cannot be had. */
export type FullDetail = StepDetail & { truth: Truth | null };

function packTruth(problem: Problem, truth: Truth, tEnd: number): PackedTruth {
  const { mesh, at } = truth;
  const pieces = Array.from(mesh.subarray(1), (to, j) => fittedPiece(problem, at, mesh[j], to));
  const end = problem.y0.slice();
  at(tEnd, end);
  return { spline: packSpline(pieces, tEnd), end, uncertainty: truth.uncertainty(tEnd) };
}

const unpackTruth = ({ spline, end, uncertainty }: PackedTruth, { t, h }: PackedDetail): Truth => ({
  kind: 'reference',
  at: (time, out) => ((time - (t + h)) * h >= 0 ? out.set(end) : evaluateSpline(spline, time, out)),
  uncertainty: () => uncertainty,
  trustedUntil: t + h,
  mesh: spline.times,
});

/** A stepper's `Point` may serve as a spot, and holds its problem. */
const bare = ({ t, y }: Spot): Spot => ({ t, y });

const packRemark = (remark: Remark, components: number): PackedRemark => ({
  ...remark,
  lines: Array.from({ length: components }, (_, i) => remark.lines(i)),
  points: remark.points?.map((point) => ({ ...bare(point), tex: point.tex })),
  paths: remark.paths?.map((path) => ({ ...path, through: path.through.map(bare) })),
});

export function packDetail(run: Solved, row: number, methods: ReferenceMethods): PackedDetail {
  const { estimate, remarks, ordinary = run.problem, ...plain } = run.plan.replay(run.trace, row);
  const { t, y, h } = plain;
  const truth = localSolution(ordinary, methods, t, y, h);
  return {
    ...plain,
    estimate: estimate && { ...estimate, measure: undefined },
    remarks: remarks?.map((remark) => packRemark(remark, y.length)),
    truth: truth && packTruth(ordinary, truth, t + h),
  };
}

function withMeasure(estimate: Omit<Estimate, 'measure'>, h: number): Estimate {
  const { norm, scale, perUnitStep } = estimate;
  // The tolerances are in the scale already.
  const sizing = (norm ? { euclidean: euclideanNorm, maximum: maximumNorm }[norm] : mixedNorm)(0, 0);
  return { ...estimate, measure: (error) => sizing.size(error, scale) / (perUnitStep ? Math.abs(h) : 1) };
}

/** The equation of the attempt that starts at `now`. With delays a trace holds its interpolants: no step is retaken. */
function ordinaryAt({ problem, plan, trace }: Solved, now: number): Problem | undefined {
  const { delays, t0 } = problem;
  if (!delays) return undefined;
  return withPast(problem, delays, (t, lag, out) => {
    const [then, rounding] = [t - lag, delayRounding(t0, t, lag)];
    // y may jump at t0, and only a step that sets out from the jump's echo sees the later value.
    const isHistory = Math.min(t, now) - lag + rounding < t0 && then - rounding <= t0;
    if (then - rounding > now) out.fill(NaN);
    else if (isHistory) delays.history(Math.min(then, t0), out);
    else plan.interpolant(trace, trace.rowOfNode(trace.nodeAfter(then - rounding)))(then, out);
  });
}

export function unpackDetail(run: Solved, packed: PackedDetail): FullDetail {
  const { estimate, remarks, truth, t, h } = packed;
  return {
    ...packed,
    estimate: estimate && withMeasure(estimate, h),
    remarks: remarks?.map((remark) => ({ ...remark, lines: (component) => remark.lines[component] })),
    ordinary: ordinaryAt(run, t),
    truth: truth ? unpackTruth(truth, packed) : null,
  };
}
