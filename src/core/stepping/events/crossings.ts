// Where a curve meets a surface g(t, y) = 0, however often and however briefly.
import { bisect } from '../../base/bisect.ts';
import { holdsZero, hull } from '../../expression/code/enclosure.ts';
import type { Range, Surface } from '../../expression/problem.ts';
import { interpolantOf, type Piece } from '../dense/piece.ts';

/** A stretch of a solution, as polynomials in n components. `from` may be later than `to`. */
export interface Path {
  pieces: Piece[];
  n: number;
  from: number;
  to: number;
}

export interface Crossing {
  /** The first time at which g no longer has its old sign. */
  t: number;
  /** +1 if g rises, in the order of the path. */
  direction: number;
  /** Whether g changes sign through infinity. */
  pole: boolean;
}

/** `side` is the sign of g, or undefined if rounding could have made it. */
interface Sample {
  t: number;
  side: number | undefined;
}

/** Not ½: the zeros of a formula like sin πt would then fall on the very cuts. */
const CUT = 0.4873;
/** Enough to narrow any stretch down to rounding. */
const MOST_ROUNDS = 56;
/**
 * The stretches that one round may keep, and four more for each change of sign among them. Beyond that, the bounds
 * are too loose for a curve that only skims the surface, and the search follows a few of the first.
 */
const STRETCHES = { usual: 64, perChange: 4, few: 8 };
const MOST_CROSSINGS = 4096;
const ROUNDING = 4 * Number.EPSILON;

/** A zero belongs to the stretch that arrives at it, so it counts once, and not at all at the start. */
export const crosses = (before: number, after: number): boolean =>
  (before < 0 && after >= 0) || (before > 0 && after <= 0);

/** g may also come to 0 at the edge of its domain, as √y does. It has if it is down to this share there. */
const FADED = 1e-3;
const fades = (before: number, after: number): boolean => Math.abs(before) > 0 && Number.isNaN(after);

/** The straight path that leaves (t, y) with this slope, for the signed time h. */
export function linePath(t: number, y: Float64Array, h: number, slope?: Float64Array): Path {
  const coefficients = Float64Array.of(...y, ...(slope?.map((k) => h * k) ?? []));
  return { pieces: [{ t, h, coefficients }], n: y.length, from: t, to: t + h };
}

export function chordPath(from: number, start: Float64Array, to: number, end: Float64Array): Path {
  const coefficients = Float64Array.of(...start, ...end.map((value, i) => value - start[i]));
  return { pieces: [{ t: from, h: to - from, coefficients }], n: start.length, from, to };
}

export function pointOn({ pieces, n }: Path, t: number): Float64Array {
  const y = new Float64Array(n);
  interpolantOf(pieces)(t, y);
  return y;
}

/** A polynomial strays from its chord by at most an eighth of its second derivative times the squared length. */
function componentBounds({ pieces, n }: Path, i: number, a: number, b: number): Range {
  let [low, high] = [Infinity, -Infinity];
  for (let j = 0; j < pieces.length; j++) {
    const { t, h, coefficients } = pieces[j];
    const [thetaA, thetaB] = [(a - t) / h, (b - t) / h];
    const first = Math.max(Math.min(thetaA, thetaB), j > 0 ? 0 : -Infinity);
    const last = Math.min(Math.max(thetaA, thetaB), j < pieces.length - 1 ? 1 + ROUNDING : Infinity);
    if (first > last) continue;
    let [atFirst, atLast, bend, size] = [0, 0, 0, 0];
    for (let m = coefficients.length / n - 1; m >= 0; m--) {
      const c = coefficients[m * n + i];
      atFirst = atFirst * first + c;
      atLast = atLast * last + c;
      bend += m * (m - 1) * Math.abs(c);
      size = size * Math.abs(last) + Math.abs(c);
    }
    const slack = (bend * (last - first) ** 2) / 8 + ROUNDING * size;
    low = Math.min(low, atFirst - slack, atLast - slack);
    high = Math.max(high, atFirst + slack, atLast + slack);
  }
  return [low, high];
}

function boundsAlong({ bounds }: Surface, path: Path, a: number, b: number): Range {
  const [early, late] = hull(a, b);
  const blur = Number.EPSILON * Math.max(-early, late);
  return bounds([early - blur, late + blur], (i) => componentBounds(path, i, a, b));
}

/** Cuts the path again and again, and drops each stretch on which the bounds of g rule a zero out. */
function innerSamples(surface: Surface, path: Path, patience: number, most: number): Sample[] {
  const isOpen = (range: Range) => holdsZero(range) && range[0] < range[1];
  const mayCross = (a: number, b: number) => isOpen(boundsAlong(surface, path, a, b));
  function sample(t: number): Sample {
    const range = boundsAlong(surface, path, t, t);
    return { t, side: isOpen(range) ? undefined : Math.sign(range[0]) };
  }

  const samples: Sample[] = [];
  let stretches = mayCross(path.from, path.to) ? [[sample(path.from), sample(path.to)]] : [];
  let skims = false;
  for (let round = 0; round < MOST_ROUNDS && stretches.length > 0; round++) {
    const halves = stretches.flatMap(([start, end]) => {
      const cut = sample(start.t + CUT * (end.t - start.t));
      const isNoise = [start, cut, end].every(({ side }) => side === undefined);
      if (isNoise || cut.t === start.t || cut.t === end.t) return [];
      samples.push(cut);
      return [
        [start, cut],
        [cut, end],
      ];
    });
    stretches = halves.filter(([start, end]) => mayCross(start.t, end.t));
    const changes = stretches.filter(([start, end]) => crosses(start.side ?? 0, end.side ?? 0));
    if (changes.length >= most) stretches = stretches.slice(0, stretches.indexOf(changes[most - 1]) + 1);
    skims ||= stretches.length > patience + STRETCHES.perChange * changes.length;
    if (skims) stretches = stretches.slice(0, STRETCHES.few);
  }
  return samples;
}

interface Search {
  /** The values of g at the two ends of the path, where the caller knows them better. */
  ends?: [number, number];
  patience?: number;
  /** Only the first so many are wanted. */
  most?: number;
}

/** In the order of the path. */
export function crossings(
  surface: Surface,
  path: Path,
  { ends, patience = STRETCHES.usual, most = MOST_CROSSINGS }: Search = {},
): Crossing[] {
  const { from, to } = path;
  const g = (t: number) => surface.g(t, pointOn(path, t));
  const [first, last] = ends ?? [g(from), g(to)];
  const known = innerSamples(surface, path, patience, most)
    .flatMap(({ t, side }) => (side === undefined ? [] : [{ t, side }]))
    .sort((a, b) => (a.t - b.t) * Math.sign(to - from));
  const samples = [{ t: from, side: Math.sign(first) }, ...known, { t: to, side: Math.sign(last) }];

  const isBracket = (i: number) =>
    crosses(samples[i - 1].side, samples[i].side) || fades(samples[i - 1].side, samples[i].side);
  const brackets = [...samples.keys()].filter((i) => i > 0 && isBracket(i));
  return brackets.slice(0, most).flatMap((i) => {
    const [{ t: start, side }, after] = [samples[i - 1], samples[i]];
    const [before, beyond] = bisect((time) => !(side * g(time) > 0), start, after.t);
    if (Number.isNaN(g(beyond)))
      return Math.abs(g(before)) <= FADED * Math.abs(first || g(start))
        ? [{ t: before, direction: -side, pole: false }]
        : [];
    const pole = !boundsAlong(surface, path, before, beyond).every(Number.isFinite) && g(beyond) !== 0;
    return [{ t: beyond, direction: -side, pole }];
  });
}

/** Below this the exponential underflows. */
const LEAST_LOGARITHM = -700;

/** The middle of the first pulse that rises, inside the path, to `rise` more than its logarithm at either end. */
export function hiddenPulse(pulses: Surface[], path: Path, rise: number): number | undefined {
  if (pulses.length === 0) return undefined;
  const [start, end] = [pointOn(path, path.from), pointOn(path, path.to)];
  const middles = pulses.flatMap(({ g, bounds }) => {
    const level = Math.max(g(path.from, start) + rise, g(path.to, end) + rise, LEAST_LOGARITHM);
    const above: Surface = {
      g: (t, y) => g(t, y) - level,
      bounds: (t, y) => hull(...bounds(t, y).map((bound) => bound - level)),
    };
    const found = crossings(above, path, { ends: [-1, -1], most: 2 });
    return found.length >= 2 ? [(found[0].t + found[1].t) / 2] : [];
  });
  return middles.sort((a, b) => Math.abs(a - path.from) - Math.abs(b - path.from)).at(0);
}
