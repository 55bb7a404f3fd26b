/** Every size that Stagecraft refuses to go beyond. A refusal names the limit that it met. */
export const LIMITS = {
  equations: 200,
  stages: 40,
  runs: 8,
  /** Different ids in a scene's list, known or not. */
  panels: 100,
  /** Text of one problem or tableau. */
  textBytes: 100_000,
  /** A scene, after inflating. */
  sceneBytes: 1_000_000,
  /** Of an expression, or of the data in a scene. */
  nesting: 200,
  /** Terms in one sum, or factors in one product. */
  chain: 1000,
  /** Operations in a whole problem, once its functions are written out. */
  operations: 50_000,
  /** Pairs of an operation and a state on which it depends: the work of one Jacobian. */
  partialDerivatives: 250_000,
  exactDigits: 2000,
  defaultAttempts: 100_000,
  attempts: 5_000_000,
  /** All the traces of one scene together. */
  traceBytes: 512_000_000,
  /** Order conditions are checked through this order. */
  order: 10,
} as const;

export const isTooLong = (text: string): boolean =>
  text.length > LIMITS.textBytes || new TextEncoder().encode(text).length > LIMITS.textBytes;
