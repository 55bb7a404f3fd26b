import type { MethodEntry } from './entry.ts';

export const STRONG_STABILITY: MethodEntry[] = [
  {
    id: 'ssprk-3-3',
    name: 'Shu–Osher SSPRK(3,3)',
    source: 'Shu & Osher 1988',
    note: 'A convex combination of Euler steps, so it keeps any convex bound that they keep.',
    orders: [3],
    tableau: `
      0   |
      1   | 1
      1/2 | 1/4 1/4
          | 1/6 1/6 2/3`,
  },
  {
    id: 'ssprk-10-4',
    name: 'Ketcheson SSPRK(10,4)',
    source: 'Ketcheson 2008',
    note: 'Keeps the bounds of Euler’s method at six times its step.',
    orders: [4],
    tableau: `
      0   |
      1/6 | 1/6
      1/3 | 1/6 1/6
      1/2 | 1/6 1/6 1/6
      2/3 | 1/6 1/6 1/6 1/6
      1/3 | 1/15 1/15 1/15 1/15 1/15
      1/2 | 1/15 1/15 1/15 1/15 1/15 1/6
      2/3 | 1/15 1/15 1/15 1/15 1/15 1/6 1/6
      5/6 | 1/15 1/15 1/15 1/15 1/15 1/6 1/6 1/6
      1   | 1/15 1/15 1/15 1/15 1/15 1/6 1/6 1/6 1/6
          | 1/10 1/10 1/10 1/10 1/10 1/10 1/10 1/10 1/10 1/10`,
  },
];
