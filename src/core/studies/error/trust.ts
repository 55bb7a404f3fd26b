import { ERROR_ESTIMATE } from '../../schemes/run.ts';
import { FIRST_ESTIMATE } from '../../schemes/three-grids/estimates.ts';
import { regionOf, REGIONS } from '../../schemes/three-grids/regions.ts';
import { extraColumn, type Trace } from '../../stepping/trace/trace.ts';
import { CLEARANCE } from './measurable.ts';
import type { Truth } from '../reference/truth.ts';

/** How the estimate of the global error fares in one component at one node. */
export interface TrustPoint {
  row: number;
  t: number;
  component: number;
  estimate: number;
  /** The estimate over the run's first estimate. NaN if it has none. */
  rEst: number;
  /** The estimate over the true error. */
  rTrue: number;
  /** Whether the truth is good enough for `rTrue` to mean anything. */
  measurable: boolean;
}

export const hasTwoEstimates = ({ layout }: Trace): boolean =>
  [ERROR_ESTIMATE, FIRST_ESTIMATE].every((name) => extraColumn(layout, name) !== undefined);

/** Every component at every `stride`th node after the first. */
export function trustPoints(trace: Trace, truth?: Truth, stride = 1): TrustPoint[] {
  const [best, first] = [ERROR_ESTIMATE, FIRST_ESTIMATE].map((name) => extraColumn(trace.layout, name));
  const trueY = new Float64Array(trace.layout.dimension).fill(NaN);
  const points: TrustPoint[] = [];
  for (let node = stride; best !== undefined && node < trace.nodes; node += stride) {
    const row = trace.rowOfNode(node);
    const t = trace.t(row);
    truth?.at(t, trueY);
    const holds = truth && (t - truth.trustedUntil) * trace.h(row) <= 0;
    const leastError = holds ? CLEARANCE * truth.uncertainty(t) : Infinity;
    trueY.forEach((value, component) => {
      const estimate = trace.value(best + component, row);
      const error = trace.y(row, component) - value;
      const rEst = first === undefined ? NaN : estimate / trace.value(first + component, row);
      points.push({
        row,
        t,
        component,
        estimate,
        rEst,
        rTrue: estimate / error,
        measurable: Math.abs(error) > leastError,
      });
    });
  }
  return points;
}

/** The percentage of the points in each of `count` classes. */
function sharesOf(points: TrustPoint[], count: number, classOf: (point: TrustPoint) => number): number[] {
  const counts = Array.from({ length: count }, () => 0);
  for (const point of points) counts[classOf(point)]++;
  return counts.map((found) => (100 * found) / (points.length || 1));
}

export const regionShares = (points: TrustPoint[]): number[] =>
  sharesOf(points, REGIONS.length, ({ rTrue, rEst }) => regionOf(rTrue, rEst));

/** Dekker & Verwer 1982, Table 7, cuts r_true at the powers of √2 from 1/4 to 4. */
const BIN_EDGES = Array.from({ length: 9 }, (_, i) => 2 ** (i / 2 - 2));

export const rTrueShares = (points: TrustPoint[]): number[] =>
  sharesOf(points, BIN_EDGES.length + 1, ({ rTrue }) => BIN_EDGES.filter((edge) => rTrue >= edge).length);

/** Table 12 leaves out smaller estimates, as mostly rounding. */
const LARGE_ESTIMATE = 1e-10;

/** Tables 11 and 12: the shares of the regions over many problems, each of which has the same weight. */
export function suiteShares(problems: TrustPoint[][]): {
  all: number[];
  large: number[];
  shareLarge: number;
} {
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const meanShares = (rows: number[][]) => REGIONS.map((_, region) => mean(rows.map((row) => row[region])));
  const large = problems.map((points) =>
    points.filter(({ estimate }) => Math.abs(estimate) > LARGE_ESTIMATE),
  );
  const fractions = large.map((points, i) => points.length / problems[i].length);
  const weighted = large.map((points, i) =>
    regionShares(points).map((share) => (share * fractions[i]) / mean(fractions)),
  );
  return {
    all: meanShares(problems.map(regionShares)),
    large: meanShares(weighted),
    shareLarge: 100 * mean(fractions),
  };
}
