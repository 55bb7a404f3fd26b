import { derivativesAlong } from '../derivative.ts';
import { type Expr, ONE } from '../tree.ts';
import type { System } from './system.ts';
import { vanishingTest } from './vanishing.ts';

/**
 * For each quantity, whether it visibly changes at the start. Other points would prove nothing, since a quantity
 * may be constant on this solution only. The second derivative catches friction in a system released from rest.
 */
export function changeAtStart(quantities: readonly Expr[], { symbols, f, t0, y0 }: System): boolean[] {
  const rates = new Map([[symbols.time, ONE], ...symbols.states.map((state, i) => [state, f[i]] as const)]);
  const first = derivativesAlong(quantities, rates);
  const verdicts = vanishingTest([...first, ...derivativesAlong(first, rates)], symbols)(t0, y0);
  return quantities.map((_, i) => verdicts[i] === 'nonzero' || verdicts[quantities.length + i] === 'nonzero');
}
