import { memoizeWeakly } from '../../base/memo.ts';
import type { Tableau } from '../../methods/runge-kutta/tableau.ts';

/** The weights of the fifth-order formula of Dormand & Prince 1980, which are also its last row of A. */
export const B = [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84];
const C = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const A = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  B,
];

// Shampine 1986: y + h Σ w_i k_i is the solution at the middle of the step, with an error of O(h⁵) or O(h⁶).
export const MID_5 = [
  6025192743 / 60171106304,
  0,
  51252292925 / 130801643196,
  -2691868925 / 90256659456,
  187940372067 / 3189068634112,
  -1776094331 / 39487288512,
  11237099 / 470086768,
];
export const MID_6 = [
  7157 / 75776,
  0,
  70925 / 164724,
  10825 / 113664,
  -220887 / 4016128,
  80069 / 3530688,
  -107 / 5254,
  -5 / 74,
];
const ROW_8 = [
  -33728713 / 104693760,
  2,
  -30167461 / 21674880,
  7739027 / 17448960,
  -19162737 / 123305984,
  0,
  -26949 / 363520,
];

/** The rows of the two further stages, k₈ and k₉. Both have c = 1/2. */
export const MIDPOINT_ROWS = [ROW_8, MID_6];

const padded = (row: number[], length: number) => Array.from({ length }, (_, j) => row[j] ?? 0);

/** The square matrix of all nine stages. */
export const NINE_STAGES = [...A, ...MIDPOINT_ROWS].map((row, _, rows) => padded(row, rows.length));

/** Lets through a tableau that was typed in decimals of full length. */
const AGREEMENT = 1e-13;

/** Whether the midpoint values apply. The name and the second row of weights play no part. */
export const isDormandPrince = memoizeWeakly((method: Tableau<number>): boolean => {
  if (method.c.length !== C.length) return false;
  const theirs = [method.c, ...method.A, method.b].flat();
  return [C, ...A, B]
    .flatMap((row) => padded(row, C.length))
    .every((entry, i) => Math.abs(entry - theirs[i]) <= AGREEMENT);
});
