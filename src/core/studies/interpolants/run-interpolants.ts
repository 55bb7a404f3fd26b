import { isRungeKutta, type Method } from '../../methods/method.ts';
import { memoize } from '../../base/memo.ts';
import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { treatJumps } from '../../schemes/adaptive/discontinuities.ts';
import type { Plan } from '../../schemes/scheme.ts';
import { hermitePiece, isPiecewise, lagrangePiece, type Piece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import { stepEnd } from '../../stepping/trace/replay.ts';
import { isDormandPrince, MIDPOINT_ROWS } from '../../stepping/dense/shampine-midpoints.ts';
import {
  basePiece,
  BASES,
  bumpPiece,
  curvatureJump,
  isSmooth,
  SMOOTH,
  SMOOTH_KINDS,
  smoothPiece,
  withMidpointSlopes,
  type Base,
  type Smooth,
} from '../../stepping/dense/smooth-interpolants.ts';
import { slopeWeights } from '../../stepping/construction.ts';
import { stagesOf, type Pass, type StepDetail } from '../../stepping/step-detail.ts';
import type { Mark, Trace } from '../../stepping/trace/trace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { fittedPiece } from '../replay/pieces.ts';

export const GENERAL_KINDS = ['linear', 'hermite', 'own'] as const;
export const HIGHAM_KINDS = ['p5', 'p6', ...SMOOTH_KINDS] as const;
export const KINDS = [...GENERAL_KINDS, ...HIGHAM_KINDS] as const;
export type Kind = (typeof KINDS)[number];

export interface Solved {
  problem: Problem;
  method: Method;
  plan: Plan;
  trace: Trace;
}

const same = (u: Float64Array, v: Float64Array) => maxDistance(u, v) <= 16 * Number.EPSILON * maxNorm(u);

/** The pass, if there is one, that goes from node to node in one fifth-order step of Dormand–Prince. */
function dormandPrincePass(trace: Trace, row: number, { passes }: StepDetail): Pass | undefined {
  const cutShort = stepEnd(trace, row) !== trace.t(row);
  return passes.find((pass) => {
    const { rows, results, advancing, h, y, result } = pass;
    const [b, ...A] = [results[advancing], ...rows].map((one) => slopeWeights(pass, one));
    return (
      h === trace.h(row) &&
      same(y, trace.vector(trace.startRow(row))) &&
      (cutShort || same(result, trace.vector(row))) &&
      isDormandPrince({ A, b, c: rows.map(({ at }) => at.value) })
    );
  });
}

/** What keeps Higham's interpolants from a run, if anything. Its first, middle and last steps speak for it. */
export function highamObstacle({ method, plan, trace }: Solved): 'method' | 'steps' | undefined {
  if (!isRungeKutta(method) || !isDormandPrince(method)) return 'method';
  const rows = [1, trace.nodes >> 1, trace.nodes - 1].map((node) => trace.rowOfNode(node));
  return rows.every((row) => dormandPrincePass(trace, row, plan.replay(trace, row))) ? undefined : 'steps';
}

/** The rows of the nodes that the run landed on because the true solution may itself have a kink there. */
function knownKinks({ problem, trace }: Solved): Set<number> {
  const jumps = treatJumps(problem, 'land').landings;
  const isKink = ({ kind, t }: Mark) => kind === 'breakpoint' || jumps.some((jump) => jump.t === t);
  return new Set(trace.marks.filter(isKink).map(({ row }) => row));
}

/** The same polynomial with θ = 1 at `length` from its start. A two-step method counts θ in the step before. */
const stretched = ({ t, h, coefficients }: Piece, length: number, n: number): Piece => ({
  t,
  h: length,
  coefficients: coefficients.map((c, at) => c * (length / h) ** Math.floor(at / n)),
});

/** The extra stages of a method's dense output, but for f at the result, which the next step needs anyway. */
const paidStages = ({ dense, b }: RungeKutta): number =>
  dense?.extraA.filter((row) => row.some((a, j) => a !== (b[j] ?? 0))).length ?? 0;

/** Every way to fill in one accepted step. */
export interface StepInterpolants {
  row: number;
  from: number;
  to: number;
  /** The equation of this step. With delays it is an ordinary one, given the run's past. */
  equation(): Problem;
  /** Empty if this kind does not apply to the step. */
  pieces(kind: Kind): Piece[];
  /** q − p. */
  bump(kind: Smooth): Piece[];
  base(base: Base): Piece | undefined;
  /** Evaluations of f beyond those of the run. */
  cost(kind: Kind): number;
}

function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** The steps of a run, by the node that ends them. With `fallBack`, q gives way to p after a much longer step. */
export function interpolantsOf(run: Solved, fallBack = false): (node: number) => StepInterpolants {
  const { problem, method, plan, trace } = run;
  const n = problem.y0.length;
  const kinks = knownKinks(run);
  // Steps are read in order, and each needs only the one before it.
  const recent = memoize((node) => stepTo(Number(node)), 3);

  function stepTo(node: number): StepInterpolants {
    const [start, row] = [trace.rowOfNode(node - 1), trace.rowOfNode(node)];
    const [from, to] = [trace.t(start), trace.t(row)];
    const detail = once(() => plan.replay(trace, row));
    const equation = () => (problem.delays && detail().ordinary) ?? problem;

    /** A stage that sits on a node has the slope from inside this step, which matters where f jumps. */
    const stageOn = (at: number) =>
      stagesOf(detail()).find(({ t, Y }) => t === trace.t(at) && same(Y, trace.vector(at)));

    function pointAt(at: number): Point {
      const point = new Point(equation(), trace.t(at), trace.vector(at));
      const stage = stageOn(at);
      if (stage) point.inheritSlope(stage.k);
      return point;
    }

    const own = once((): Piece[] => {
      const u = plan.interpolant(trace, row);
      if (!isPiecewise(u) || u.pieces[0].t !== from) return [fittedPiece(problem, u, from, to)];
      return u.pieces.length === 1 ? [stretched(u.pieces[0], trace.h(row), n)] : u.pieces;
    });

    const slopes = once(() => {
      const pass = dormandPrincePass(trace, row, detail());
      return pass && { t: pass.t, h: pass.h, y: pass.y, k: pass.stages.map(({ k }) => k) };
    });
    const baseOf = (base: Base) =>
      once(() => {
        const step = slopes();
        return step && basePiece(base, base === 'p6' ? withMidpointSlopes(equation().f, step) : step);
      });
    const bases = { p5: baseOf('p5'), p6: baseOf('p6') };

    function smoothed(kind: Smooth, make: typeof smoothPiece): Piece[] {
      const { base } = SMOOTH[kind];
      const p = bases[base]();
      if (!p) return [];
      const before = node > 1 && !kinks.has(start) ? recent(String(node - 1)).base(base) : undefined;
      const joins = before && !(fallBack && before.h / p.h > BASES[base].mostSigma);
      return [make(kind, p, joins ? curvatureJump(before, p, n) : new Float64Array(n))];
    }

    const made: Partial<Record<Kind, Piece[]>> = {};
    const pieces = (kind: Kind) => (made[kind] ??= makePieces(kind));

    function makePieces(kind: Kind): Piece[] {
      if (kind === 'own') return own();
      if (kind === 'hermite') return [hermitePiece(pointAt(start), to - from, pointAt(row))];
      if (kind === 'linear')
        return [
          lagrangePiece(new Point(problem, from, trace.vector(start)), to - from, [
            { theta: 1, y: trace.vector(row) },
          ]),
        ];
      return isSmooth(kind) ? smoothed(kind, smoothPiece) : [bases[kind]() ?? []].flat();
    }

    function cost(kind: Kind): number {
      const slopeCost = stageOn(start) || stageOn(row) ? 0 : 1;
      if (kind === 'linear') return 0;
      if (kind === 'hermite') return slopeCost;
      if (kind !== 'own')
        return (isSmooth(kind) ? SMOOTH[kind].base : kind) === 'p6' ? MIDPOINT_ROWS.length : 0;
      // A run with delays has paid for its dense output already.
      if (problem.delays) return 0;
      const [mine, [cubic]] = [own(), pieces('hermite')];
      const isCubic = mine[0].coefficients.length === cubic.coefficients.length;
      if (isCubic) return same(mine[0].coefficients, cubic.coefficients) ? slopeCost : 0;
      return isRungeKutta(method) ? mine.length * paidStages(method) : 0;
    }

    return {
      row,
      from,
      to,
      equation,
      pieces,
      cost,
      bump: (kind) => smoothed(kind, bumpPiece),
      base: (base) => bases[base](),
    };
  }

  return (node) => recent(String(node));
}
