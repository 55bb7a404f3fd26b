import { dot } from '../order/float-weights.ts';

/** A combination of the linear equations `row · δ = −residual`. The length of its row is a singular value. */
export interface Direction {
  row: Float64Array;
  residual: number;
}

/** Singular values below this count as zero. The rows are scaled to be of size 1. */
const RANK_TOLERANCE = 1e-9;
const ORTHOGONAL = 1e-13;
const MOST_SWEEPS = 30;

/** Turns two equations until their rows are orthogonal, and says whether they needed it. */
function rotate(x: Direction, y: Direction): boolean {
  const [u, v] = [x.row, y.row];
  const [uu, vv, uv] = [dot(u, u), dot(v, v), dot(u, v)];
  if (Math.min(uu, vv) < ORTHOGONAL ** 2 || uv * uv <= ORTHOGONAL ** 2 * uu * vv) return false;
  const zeta = (vv - uu) / (2 * uv);
  const tan = (zeta < 0 ? -1 : 1) / (Math.abs(zeta) + Math.sqrt(1 + zeta * zeta));
  const cos = 1 / Math.sqrt(1 + tan * tan);
  const sin = cos * tan;
  for (let k = 0; k < u.length; k++) {
    const first = u[k];
    u[k] = cos * first - sin * v[k];
    v[k] = sin * first + cos * v[k];
  }
  [x.residual, y.residual] = [cos * x.residual - sin * y.residual, sin * x.residual + cos * y.residual];
  return true;
}

/**
 * As many orthogonal equations as the system has rank, by one-sided Jacobi rotations in place (Hestenes 1958).
 * Order conditions need this: at most good methods, several of them say the same thing.
 */
export function independent(equations: Direction[]): Direction[] {
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let i = 0; i < equations.length; i++) {
      for (let j = 0; j < i; j++) turned = rotate(equations[j], equations[i]) || turned;
    }
  }
  return equations.filter(({ row }) => dot(row, row) > RANK_TOLERANCE ** 2);
}

/** x + δ, for the δ that minimises |Jδ + r|² + damping |δ|². */
export function leastChange(x: number[], directions: Direction[], damping: number): number[] {
  const factors = directions.map(({ row, residual }) => residual / (dot(row, row) + damping));
  return x.map((value, k) => directions.reduce((sum, { row }, m) => sum - factors[m] * row[k], value));
}

/**
 * The part of a unit change in unknown `k` of `count` that the equations leave open.
 * Its own component is 0 if they fix the unknown, and 1 if they ignore it.
 */
export const openPart = (directions: Direction[], k: number, count: number): number[] =>
  leastChange(
    Array.from({ length: count }, (_, m) => Number(m === k)),
    directions.map(({ row }) => ({ row, residual: row[k] })),
    0,
  );
