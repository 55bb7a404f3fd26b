import { methodById, METHODS } from '../../catalog/methods.ts';
import type { Task } from '../../core/base/task.ts';
import { compareBlock, type BlockComparison } from '../../core/studies/block-comparison.ts';
import { baseOf } from '../../core/tableau/block-base.ts';
import { resolveMethod } from '../resolve.ts';
import type { MethodRef } from '../schema.ts';

function* comparisonOf(ref: MethodRef): Task<BlockComparison | null> {
  const method = resolveMethod(ref);
  const base = baseOf(method);
  yield 0.5;
  // A first half has no estimate where its pair needs one more stage for it.
  const lenders = METHODS.filter(({ stages }) => base && !base.bHat && stages === base.stages + 1);
  return (
    compareBlock(
      method,
      lenders.map(({ id }) => methodById(id)),
    ) ?? null
  );
}

export const BLOCK_JOBS = {
  /** A block formula beside two half steps of its base pair. */
  blockComparison: ({ method }: { method: MethodRef }) => ({ task: comparisonOf(method) }),
};
