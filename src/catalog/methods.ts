import { listOf } from '../core/base/format.ts';
import { InputError } from '../core/base/input-error.ts';
import { memoizeWeakly } from '../core/base/memo.ts';
import { makeMethod } from '../core/methods/runge-kutta/method.ts';
import type { RungeKutta } from '../core/methods/runge-kutta/tableau.ts';
import { BLOCK_FORMULAE } from './methods/block-formulae.ts';
import { EMBEDDED_PAIRS } from './methods/embedded-pairs.ts';
import { shapeOf, tableauOf, type MethodEntry, type Provenance } from './methods/entry.ts';
import { ERROR_INTEGRATORS } from './methods/error-integrators.ts';
import { FIRST_METHODS } from './methods/first-methods.ts';
import { HIGH_ORDER_BLOCKS } from './methods/high-order-blocks.ts';
import { HIGH_ORDER } from './methods/high-order.ts';
import { IMPLICIT } from './methods/implicit.ts';
import { STEP_CONTROL } from './methods/step-control.ts';
import { STRONG_STABILITY } from './methods/strong-stability.ts';
import { nearIds } from './methods/near-ids.ts';

/** What a list shows of a method. None of it needs the coefficients to be evaluated. */
export interface CatalogMethod extends Pick<MethodEntry, 'id' | 'name' | 'source' | 'note' | 'aliasOf'> {
  group: string;
  provenance: Provenance;
  order: number;
  embeddedOrder: number | null;
  stages: number;
  explicit: boolean;
}

const GROUPS: Record<string, MethodEntry[]> = {
  'First methods': FIRST_METHODS,
  'Embedded pairs': EMBEDDED_PAIRS,
  'High order': HIGH_ORDER,
  'Strong stability': STRONG_STABILITY,
  Implicit: IMPLICIT,
  'Block formulae': [...BLOCK_FORMULAE, ...HIGH_ORDER_BLOCKS],
  'Step-control pairs': STEP_CONTROL,
  'Error integrators': ERROR_INTEGRATORS,
};

const ENTRIES = Object.values(GROUPS).flat();

function describe(entry: MethodEntry, group: string): CatalogMethod {
  const { id, name, source, provenance = 'printed', note, aliasOf } = entry;
  const [order, embeddedOrder = null] = entry.orders;
  return { id, name, group, source, provenance, note, aliasOf, order, embeddedOrder, ...shapeOf(entry) };
}

/** In teaching order. */
export const METHODS: readonly CatalogMethod[] = Object.entries(GROUPS).flatMap(([group, entries]) =>
  entries.map((entry) => describe(entry, group)),
);

export const findMethod = (id: string): CatalogMethod | undefined =>
  METHODS.find((method) => method.id === id);

const build = memoizeWeakly((entry: MethodEntry) => makeMethod(tableauOf(entry), entry.name));

export function methodById(id: string): RungeKutta {
  const entry = ENTRIES.find((candidate) => candidate.id === id);
  if (entry) return build(entry);
  const near = nearIds(id, ENTRIES);
  const advice =
    near.length > 0 ? `Did you mean ${listOf(near, 'or')}?` : 'Try euler, rk4 or dormand-prince-5-4.';
  throw new InputError(`There is no method called “${id}”. ${advice}`);
}

/** The methods that have more than a tableau's text can hold: dense output, or the middle rows of a block. */
export const methodsWithInnerRows = (): CatalogMethod[] =>
  METHODS.filter((_, k) => ENTRIES[k].dense ?? ENTRIES[k].block);
