import { derivativesAlong } from '../derivative.ts';
import { type Expr, nodesOf, ONE } from '../tree.ts';
import type { System } from './system.ts';
import { vanishingTest } from './vanishing.ts';

/** In a system released from rest, friction first shows in the energy's third derivative. */
const HIGHEST_DERIVATIVE = 3;
/** Longer trees are not differentiated again, to keep typing quick. */
const MOST_OPERATIONS = 2000;

/**
 * For each quantity, whether it visibly changes at the start. Other points would prove nothing,
 * since a quantity may be constant on this one solution only.
 */
export function changeAtStart(quantities: readonly Expr[], { symbols, f, t0, y0 }: System): boolean[] {
  const rates = new Map([[symbols.time, ONE], ...symbols.states.map((state, i) => [state, f[i]] as const)]);
  const changes = quantities.map(() => false);
  let trees = quantities;
  for (let order = 1; order <= HIGHEST_DERIVATIVE; order++) {
    trees = derivativesAlong(trees, rates);
    vanishingTest(trees, symbols)(t0, y0).forEach((verdict, i) => (changes[i] ||= verdict === 'nonzero'));
    if (nodesOf(trees).length > MOST_OPERATIONS) break;
  }
  return changes;
}
