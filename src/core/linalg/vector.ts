/** The largest component in size; NaN if any is NaN. */
export function maxNorm(v: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < v.length; i++) largest = Math.max(largest, Math.abs(v[i]));
  return largest;
}

export function maxDistance(u: Float64Array, v: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < u.length; i++) largest = Math.max(largest, Math.abs(u[i] - v[i]));
  return largest;
}

export function allFinite(v: Float64Array): boolean {
  for (let i = 0; i < v.length; i++) if (!Number.isFinite(v[i])) return false;
  return true;
}

/** For the few components of a typical problem, this loop is much quicker than `to.set(from)`. */
export function copy(from: Float64Array, to: Float64Array): void {
  for (let i = 0; i < from.length; i++) to[i] = from[i];
}

/** `count` vectors of length `n` that lie one after another in `all`. */
export const slices = (all: Float64Array, count: number, n: number): Float64Array[] =>
  Array.from({ length: count }, (_, i) => all.subarray(i * n, (i + 1) * n));
