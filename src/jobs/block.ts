import { methodById, METHODS } from '../catalog/methods.ts';
import type { Task } from '../core/base/task.ts';
import { compareBlock, type BlockComparison } from '../core/studies/sweeps/block-comparison.ts';
import { baseOf } from '../core/methods/runge-kutta/properties/block-base.ts';
import { resolveMethod } from '../scene/resolve.ts';
import type { MethodRef } from '../scene/schema.ts';

function* comparisonOf(ref: MethodRef): Task<BlockComparison | null> {
  const method = resolveMethod(ref);
  const base = baseOf(method);
  yield 0.5;
  // A first half has no estimate where its pair needs one more stage for it.
  const lenders = METHODS.filter(({ stages }) => base && !base.bHat && stages === base.stages + 1);
  const pairs = lenders.map(({ id }) => methodById(id));
  return compareBlock(method, pairs) ?? null;
}

export const BLOCK_JOBS = {
  /** A block formula beside two half steps of its base pair. */
  blockComparison: ({ method }: { method: MethodRef }) => ({ task: comparisonOf(method) }),
};
