import { memoize } from '../../base/memo.ts';
import { generate } from '../../expression/code/compile.ts';
import { OPERATIONS } from '../../expression/operations.ts';
import type { VectorField } from '../../expression/problem.ts';
import type { Tolerances } from '../control/norm.ts';
import type { StepCode } from './step-code.ts';
import type { Step } from '../step.ts';

/** What a kernel measures its estimates against, and where it leaves what it finds. */
export interface KernelGauge extends Tolerances {
  /** NaN if the result has overflowed. */
  sizes: Float64Array;
  /** ‖k_s − k_{s−1}‖² and ‖Y_s − Y_{s−1}‖², if both stages lie at the end of the step. */
  lastStages: Float64Array;
}

/** Generated code that takes the step from `step.from`, given the slope there, the coefficients and the parameters. */
export type Kernel = (
  step: Step & { f: VectorField },
  slope: Float64Array,
  w: Float64Array,
  p: Float64Array | undefined,
  gauge: KernelGauge | undefined,
) => void;

export interface CompiledStep extends Omit<StepCode, 'code'> {
  kernel: Kernel;
}

/** New code is slow until the engine has optimised it, so fewer steps than this do not repay it. */
const STEPS_BEFORE_GENERATING = 1000;
const REMEMBERED_KERNELS = 64;

const kernelOf = memoize(
  (code) => generate<(operations: typeof OPERATIONS) => Kernel>(['operations'], code)?.(OPERATIONS),
  REMEMBERED_KERNELS,
);

/** Ask once a step. It gives nothing at first, nor ever where the page forbids generated code. */
export function compileWhenHot(
  write: () => StepCode,
  wait = STEPS_BEFORE_GENERATING,
): () => CompiledStep | undefined {
  let compiled: CompiledStep | undefined;
  let asked = 0;
  return () => {
    if (asked++ !== wait) return compiled;
    const { code, coefficients, inlined } = write();
    const kernel = kernelOf(code);
    return (compiled = kernel && { kernel, coefficients, inlined });
  };
}
