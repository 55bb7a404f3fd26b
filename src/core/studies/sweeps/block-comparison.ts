import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { baseOf, extendsBase } from '../../methods/runge-kutta/properties/block-base.ts';
import { dot, floatStageWeights } from '../../methods/runge-kutta/order/float-weights.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { treesOfOrder } from '../../methods/runge-kutta/order/trees.ts';

/** Vieira 1994 uses both: the 2-norm of Φ − 1/γ over the trees of one order, and that of (Φ − 1/γ)/σ. */
export interface Norms {
  raw: number;
  weighted: number;
}

/** One way to cross a whole block. */
export interface Contender {
  order: number;
  evaluations: number;
  interval: number;
}

/** What an interpolant's error can be measured against: the midpoint's, or that of an embedded formula. */
export type Yardstick = 'midpoint' | 'block' | 'twice';

export interface InterpolantError {
  order: number;
  /** The weighted norm of the leading error terms, at evenly spaced θ from 0 to 1. */
  norms: number[];
  /** The weighted norms of those formulae that have the same order. */
  yardsticks: { kind: Yardstick; norm: number }[];
}

export interface BlockComparison {
  block: Contender;
  twice: Contender;
  /** Vieira 1994, (3.9), for equal orders: the error of two half steps over the block's, at equal cost. */
  accuracyRatio?: Norms;
  /** (3.17): the same for the embedded formulae, at equal h. */
  embeddedRatio?: Norms;
  /** The known pair that lent its embedded formula, where the block's first half has none. */
  lender?: string;
  interpolant?: InterpolantError;
}

const THETA_PIECES = 1000;
/** A norm below this is rounding. */
const NEGLIGIBLE = 1e-10;

/** The error norms over the trees of one order, for any weights that aim at t + θh. */
export function errorNorms(A: number[][], order: number): (weights: number[], theta?: number) => Norms {
  const stageWeights = floatStageWeights(A);
  const trees = treesOfOrder(order);
  return (weights, theta = 1) => {
    const terms = trees.map((tree) => dot(weights, stageWeights(tree)) - theta ** order / tree.gamma);
    return { raw: Math.hypot(...terms), weighted: Math.hypot(...terms.map((x, k) => x / trees[k].sigma)) };
  };
}

const times = ({ raw, weighted }: Norms, x: number): Norms => ({ raw: x * raw, weighted: x * weighted });
const over = (a: Norms, b: Norms): Norms => ({ raw: a.raw / b.raw, weighted: a.weighted / b.weighted });

/** The leading error of a row of order p, taken in `parts` equal steps: parts · (1/parts)^(p+1) times that of one. */
const leadingError = ({ A }: RungeKutta, row: number[], p: number, parts = 1): Norms =>
  times(errorNorms(A, p + 1)(row), parts ** -p);

function embeddedError(method: RungeKutta, order: number | null, parts = 1): Norms | undefined {
  const { bHat, embeddedOrder } = method;
  return bHat && order !== null && embeddedOrder === order
    ? leadingError(method, bHat, order, parts)
    : undefined;
}

/** The numerators of (3.58) and (3.69). */
function interpolantError(method: RungeKutta, pair: RungeKutta): InterpolantError | undefined {
  const { dense } = method;
  if (!dense) return undefined;
  const rows = [...method.A, ...dense.extraA];
  const A = rows.map((row) => rows.map((_, j) => row[j] ?? 0));
  const thetas = Array.from({ length: THETA_PIECES + 1 }, (_, i) => i / THETA_PIECES);
  const weights = thetas.map((theta) =>
    dense.b.map((row) => row.reduceRight((sum, x) => (sum + x) * theta, 0)),
  );
  for (let order = 0; order <= method.order; order++) {
    const normsAt = errorNorms(A, order + 1);
    const norms = thetas.map((theta, i) => normsAt(weights[i], theta).weighted);
    if (Math.max(...norms) < NEGLIGIBLE) continue;
    const candidates = [
      { kind: 'midpoint', norm: norms[THETA_PIECES / 2] },
      { kind: 'block', norm: embeddedError(method, order)?.weighted ?? 0 },
      { kind: 'twice', norm: embeddedError(pair, order, 2)?.weighted ?? 0 },
    ] as const;
    return { order, norms, yardsticks: candidates.filter(({ norm }) => norm >= NEGLIGIBLE) };
  }
  return undefined;
}

const contender = (method: RungeKutta, parts: number): Contender => ({
  order: method.order,
  evaluations: parts * (method.stages - (method.fsal ? 1 : 0)),
  interval: parts * realStabilityInterval(stabilityFunction(method)),
});

/** A block formula beside two steps of its own first half. One of `pairs` may supply an estimate that the half lacks. */
export function compareBlock(method: RungeKutta, pairs: RungeKutta[] = []): BlockComparison | undefined {
  const base = baseOf(method);
  if (!base) return undefined;
  const lender = base.bHat ? undefined : pairs.find((pair) => pair.bHat && extendsBase(pair, base));
  const pair = lender ?? base;
  const [block, twice] = [contender(method, 1), contender(base, 2)];
  const { order: p, embeddedOrder: q } = method;
  const [own, rival] = [embeddedError(method, q), embeddedError(pair, q, 2)];
  const atEqualH = () => over(leadingError(base, base.b, p, 2), leadingError(method, method.b, p));
  return {
    block,
    twice,
    accuracyRatio:
      base.order === p ? times(atEqualH(), (twice.evaluations / block.evaluations) ** p) : undefined,
    embeddedRatio: own && rival && over(rival, own),
    lender: lender?.name,
    interpolant: interpolantError(method, pair),
  };
}
