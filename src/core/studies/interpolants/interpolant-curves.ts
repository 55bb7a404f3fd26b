import type { Task } from '../../base/task.ts';
import { differentiate, evaluatePiece, type Piece } from '../../stepping/dense/piece.ts';
import { isSmooth } from '../../stepping/dense/smooth-interpolants.ts';
import { chosenNodes, sidesOf } from './interpolant-jumps.ts';
import { localSolution } from '../reference/local-solution.ts';
import { CLEARANCE } from '../error/measurable.ts';
import type { ReferenceMethods } from '../reference/reference.ts';
import { interpolantsOf, type Kind, type Solved, type StepInterpolants } from './run-interpolants.ts';
import type { Truth } from '../reference/truth.ts';

/** `jumps` is the Euclidean length of the jump in the second derivative, at each mesh point. */
export type Quantity = 'value' | 'first' | 'second' | 'jumps' | 'error' | 'local-error' | 'defect' | 'bump';

/** The order of the derivative that a quantity shows, or −1 if it shows none. */
export const orderShown = (quantity: Quantity): number =>
  quantity === 'jumps' ? 2 : ['value', 'first', 'second'].indexOf(quantity);

export interface CurveRequest {
  kinds: Kind[];
  quantity: Quantity;
  component: number;
  /** The times in view. */
  window: [number, number];
  fallBack: boolean;
}

export interface InterpolantCurve {
  kind: Kind;
  /** A value of NaN breaks the line. */
  points: [t: number, value: number][];
  jumps: { t: number; left: number; right: number }[];
}

export interface InterpolantCurves {
  curves: InterpolantCurve[];
  stepsInView: number;
  stepsDrawn: number;
  /** Whether the truth was too poor for some of the errors. */
  unmeasured: boolean;
}

const MOST_STEPS = 500;
const SAMPLES = 1200;
const LEAST_SAMPLES_PER_STEP = 9;

const derivativeOf = (piece: Piece, order: number, n: number): Piece =>
  order === 0 ? piece : derivativeOf(differentiate(piece, n), order - 1, n);

/** One component of the quantity along a piece. An error is NaN where `truth` cannot vouch for a digit of it. */
function gauge(piece: Piece, step: StepInterpolants, { quantity, component }: CurveRequest, truth?: Truth) {
  const { f, y0 } = step.equation();
  const [u, v, slope] = [y0.slice(), y0.slice(), y0.slice()];
  const shown = derivativeOf(piece, Math.max(0, orderShown(quantity)), y0.length);
  const derivative = differentiate(piece, y0.length);
  return (t: number): number => {
    evaluatePiece(shown, t, u);
    if (quantity === 'defect') {
      evaluatePiece(derivative, t, slope);
      f(t, u, v);
      return slope[component] - v[component];
    }
    if (quantity !== 'error' && quantity !== 'local-error') return u[component];
    if (!truth || (t - truth.trustedUntil) * piece.h > 0) return NaN;
    truth.at(t, v);
    const error = u[component] - v[component];
    return Math.abs(error) > CLEARANCE * truth.uncertainty(t) ? error : NaN;
  };
}

/** The curves in a window of time. Only `error` needs `truth`, and only `local-error` needs `methods`. */
export function* interpolantCurves(
  run: Solved,
  request: CurveRequest,
  { truth, methods }: { truth?: Truth; methods: ReferenceMethods },
): Task<InterpolantCurves> {
  const { trace } = run;
  const { kinds, quantity, component, window } = request;
  const curves = kinds.map((kind): InterpolantCurve => ({ kind, points: [], jumps: [] }));
  if (trace.nodes < 2) return { curves, stepsInView: 0, stepsDrawn: 0, unmeasured: false };
  const stepTo = interpolantsOf(run, request.fallBack);
  const [first, last] = window.map((t) => trace.nodeAfter(t)).sort((a, b) => a - b);
  const nodes = chosenNodes(trace, first, last, MOST_STEPS);
  const everyStep = nodes.length > last - first;
  const [low, high] = [Math.min(...window), Math.max(...window)];
  const order = orderShown(quantity);
  let unmeasured = false;

  const inView = (t: number) => Math.max(low, Math.min(high, t));

  function sample(
    { points }: InterpolantCurve,
    from: number,
    to: number,
    valueAt: (t: number) => number,
  ): void {
    const count = Math.max(LEAST_SAMPLES_PER_STEP, Math.ceil((SAMPLES * Math.abs(to - from)) / (high - low)));
    for (let i = 0; i <= count; i++) {
      const t = i === count ? to : from + ((to - from) * i) / count;
      const value = valueAt(t);
      points.push([t, value]);
      // An error may start from 0, which no truth can measure.
      unmeasured ||= i > 0 && Number.isNaN(value);
    }
    if (everyStep) points.push([to, NaN]);
  }

  function noteJump({ points, jumps }: InterpolantCurve, before: Piece, after: Piece): void {
    const { left, right, size, noise } = sidesOf(before, after, order, trace.layout.dimension);
    if (quantity === 'jumps') points.push([after.t, size > noise ? size : NaN]);
    else if (Math.abs(left[component] - right[component]) > noise)
      jumps.push({ t: after.t, left: left[component], right: right[component] });
  }

  for (const [done, node] of nodes.entries()) {
    const step = stepTo(node);
    const y = trace.vector(trace.rowOfNode(node - 1));
    const against =
      quantity === 'local-error'
        ? localSolution(step.equation(), methods, step.from, y, step.to - step.from)
        : truth;
    for (const curve of curves) {
      const { kind } = curve;
      const all = quantity !== 'bump' ? step.pieces(kind) : isSmooth(kind) ? step.bump(kind) : [];
      // A terminal event may end the step before its last piece begins.
      const pieces = all.filter(({ t, h }) => (step.to - t) * h > 0);
      for (const [j, piece] of pieces.entries()) {
        const [from, to] = [piece.t, pieces.at(j + 1)?.t ?? step.to].map(inView);
        if ((to - from) * piece.h <= 0) continue;
        if (quantity !== 'jumps') sample(curve, from, to, gauge(piece, step, request, against));
        if (order < 0 || from !== piece.t) continue;
        const before =
          j > 0
            ? pieces[j - 1]
            : node > 1 &&
              stepTo(node - 1)
                .pieces(kind)
                .at(-1);
        if (before) noteJump(curve, before, piece);
      }
    }
    yield done / nodes.length;
  }
  return { curves, stepsInView: last - first + 1, stepsDrawn: nodes.length, unmeasured };
}
