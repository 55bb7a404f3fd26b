import { memoizeWeakly } from '../../../base/memo.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { makeMethod } from '../method.ts';
import type { Coefficient, RungeKutta } from '../tableau.ts';

const doubled = ({ text }: Coefficient): Coefficient => readCoefficient(`2*(${text})`);

/** The first half of a block formula as a method of its own, stretched to a whole step. */
export const baseOf = memoizeWeakly(
  ({ tableau: { c, A, block }, name }: RungeKutta): RungeKutta | undefined => {
    if (!block) return undefined;
    const { bMid, bMidHat } = block;
    const stages = 1 + bMid.findLastIndex(({ value }, i) => value !== 0 || (bMidHat?.[i].value ?? 0) !== 0);
    const half = (row: Coefficient[]) => row.slice(0, stages).map(doubled);
    return makeMethod(
      { c: half(c), A: A.slice(0, stages).map(half), b: half(bMid), ...(bMidHat && { bHat: half(bMidHat) }) },
      `First half of ${name}`,
    );
  },
);

/** Whether `pair` reaches its result by the stages and weights of `base`. It may have more stages for its estimate. */
export function extendsBase(pair: RungeKutta, base: RungeKutta): boolean {
  const agree = (long: number[], short: number[]) => long.every((x, j) => x === (short[j] ?? 0));
  return (
    pair.stages >= base.stages && agree(pair.b, base.b) && base.A.every((row, i) => agree(pair.A[i], row))
  );
}
