import { formatNumber } from '../../base/format.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { Unsuited, type Offer } from '../unsuited.ts';

/** Order 6 at the end, and an estimate that looks at the whole block. */
export const DEFAULT_BLOCK = 'vieira-block-5-4-s9';

const A_BLOCK: Offer = { label: 'Use the block 5(4)', run: { method: DEFAULT_BLOCK, plainPair: undefined } };
const AS_PAIR: Offer = { label: 'Run it as a plain pair', run: { plainPair: true } };
const ADAPTIVE: Offer = { label: 'Use adaptive steps', run: { scheme: 'adaptive' } };

export function checkSuited(method: RungeKutta, plainPair: boolean, tested: boolean): void {
  const { name, block, bHat, explicit } = method;
  if (!explicit)
    throw new Unsuited(`${name} is implicit, and the block codes take explicit formulae.`, A_BLOCK, ADAPTIVE);
  if (!block && !plainPair)
    throw new Unsuited(
      `${name} is no block formula: it has no weights that give a value at the midpoint.`,
      A_BLOCK,
      bHat ? AS_PAIR : ADAPTIVE,
    );
  if (tested && !bHat)
    throw new Unsuited(`${name} has no second row of weights to test its steps with.`, A_BLOCK, ADAPTIVE);
}

/** A warning if the result uses slopes from further on than any that the end estimate uses. */
export function blindNotes({ b, bHat, c }: RungeKutta): string[] {
  if (!bHat) return [];
  const seen = Math.max(0, ...c.filter((_, i) => b[i] !== bHat[i]));
  if (b.every((weight, i) => weight === 0 || c[i] <= seen)) return [];
  return [
    `This formula’s estimate is blind beyond ${formatNumber(100 * seen, 3)}% of each block: whatever f does later goes unseen, so the error may be far above the tolerance.`,
  ];
}
