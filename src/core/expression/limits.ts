/** The sizes, besides the nesting and length in `LIMITS`, that keep every problem quick to read. */
export const EXPRESSION_LIMITS = {
  /** Terms in one sum, or factors in one product. */
  chain: 1000,
  /** Operations in a whole problem, once its functions are written out. */
  operations: 50_000,
  /** Pairs of an operation and a state on which it depends: the work of one Jacobian. */
  partialDerivatives: 250_000,
} as const;
