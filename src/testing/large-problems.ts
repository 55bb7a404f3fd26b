/** A ring of n nonlinear equations, for tests that need a large system. */
export const ring = (n: number, end = 1): string =>
  Array.from(
    { length: n },
    (_, i) => `u${i}' = -u${i}^3 + 5 (u${(i + 1) % n} - u${(i + n - 1) % n}), u${i}(0) = ${(i % 7) / 7}`,
  ).join('\n') + `\nt = 0..${end}`;

const indices = (n: number) => Array.from({ length: n }, (_, i) => i + 1);

/** The Brusselator with diffusion on n points, which has 2n equations and is stiff (Hairer & Wanner 1996, IV.1). */
export function brusselator(n: number, end = 10): string {
  const laplacian = (name: string, edge: number, i: number) =>
    `c (${i > 1 ? name + (i - 1) : edge} - 2 ${name}${i} + ${i < n ? name + (i + 1) : edge})`;
  return [
    ...indices(n).map((i) => `u${i}' = 1 + u${i}^2 v${i} - 4 u${i} + ${laplacian('u', 1, i)}`),
    ...indices(n).map((i) => `v${i}' = 3 u${i} - u${i}^2 v${i} + ${laplacian('v', 3, i)}`),
    ...indices(n).map(
      (i) => `u${i}(0) = ${(1 + Math.sin((2 * Math.PI * i) / (n + 1))).toFixed(6)}, v${i}(0) = 3`,
    ),
    `c = ${(n + 1) ** 2 / 50}`,
    `t = 0..${end}`,
  ].join('\n');
}

/** n equations that all depend on each other. */
export const allCoupled = (n: number): string =>
  [
    `S = ${indices(n)
      .map((i) => `sin(u${i})`)
      .join(' + ')}`,
    ...indices(n).map((i) => `u${i}' = S / ${n} - u${i}, u${i}(0) = ${i / n}`),
    't = 0..0.1',
  ].join('\n');
