import type { Complex } from '../../core/linalg/complex.ts';
import { MODULUS_NOISE } from '../../core/stability/root-condition.ts';
import { BAD, GOOD, INK } from '../../ui/theme/colours.ts';

/** Decay is called slow when a step keeps over this share of y, and this many times what it should. */
const SLOW = { share: 0.5, times: 2 };

/** In plain words, what steps that multiply |y| by `factor` make of the solution at z. */
export function verdictOn(factor: number, z: Complex): { text: string; colour: string } {
  if (!Number.isFinite(factor)) return { text: 'Blows up at once', colour: BAD };
  const trend = Math.abs(factor - 1) <= MODULUS_NOISE ? 0 : Math.sign(factor - 1);
  if (z.re > 0)
    return trend > 0
      ? { text: 'Grows, as it should', colour: INK }
      : { text: 'Fails to grow as it should', colour: BAD };
  if (trend > 0) return { text: 'Unstable: it grows', colour: BAD };
  if (z.re === 0)
    return trend === 0
      ? { text: 'Stable: it keeps its size', colour: GOOD }
      : { text: 'Stable, but wrongly damped', colour: INK };
  if (trend === 0) return { text: 'On the edge: it never decays', colour: INK };
  return factor > Math.max(SLOW.share, SLOW.times * Math.exp(z.re))
    ? { text: 'Stable, but slow to decay', colour: INK }
    : { text: 'Stable: it decays', colour: GOOD };
}
