/** The id of a method in the catalogue, or a tableau as text. */
export type MethodInput = string | { tableau: string; name?: string };

export interface RunInput {
  method?: MethodInput;
  /** `"fixed"` or `"adaptive"`. */
  scheme?: string;
  /** Parameters and initial values of this run alone: `{ k: 2, "y(0)": 5 }`. */
  set?: Record<string, number>;
  h?: number;
  steps?: number;
  rtol?: number;
  atol?: number;
  rules?: string;
  /** The most attempts that the run may make: 100,000 unless set. */
  maxSteps?: number;
  /** Any other option of the scheme. */
  [option: string]: unknown;
}

export interface SceneInput {
  version: number;
  /** The id of a problem in the catalogue, or a problem as text. */
  problem?: string | { equations: string };
  runs?: readonly RunInput[];
  /** The other fields of a scene say what the app shows, and do not change the results. */
  [field: string]: unknown;
}

export interface RunResult {
  status: 'ok' | 'failed';
  /** Why the run stopped short, or what else there is to know about it. */
  message?: string;
  /** The last point reached. */
  t: number;
  y: number[];
  /** Accepted steps. */
  steps: number;
  rejected: number;
  evaluations: number;
  /** The signed estimate of numerical minus true y at `t`, where the scheme makes one. */
  errorEstimate?: number[];
}

export interface Solution {
  runs: RunResult[];
  /** Fields that were ignored, and doubts about the problem's text. Empty when there is nothing to say. */
  warnings: string[];
}

/** JSON has no number for infinity. */
export type Extent = number | 'Infinity';

/** What a tableau is. Unless a field says otherwise, it is about the first row of weights, b. */
export interface Analysis {
  name: string;
  stages: number;
  explicit: boolean;
  kind: 'explicit' | 'DIRK' | 'SDIRK' | 'ESDIRK' | 'fully implicit';
  /** 10 means at least 10. */
  order: number;
  /** The power of ten to which the order conditions hold, or 0 if they hold exactly. */
  orderPrecision: number;
  /** "order 4", "order 4, to about 1e-7", "order at least 10". */
  orderText: string;
  /** The order on y' = f(y). It is above `order` only if c differs from the row sums of A. */
  autonomousOrder: number;
  /** The same of the second row of weights, or null without one. */
  embeddedOrder: number | null;
  embeddedOrderPrecision: number | null;
  embeddedOrderText: string | null;
  /** Which row of a pair advances the solution, in words. */
  advances: string | null;
  stageOrder: number;
  fsal: boolean;
  principalErrorNorm: number;
  /** Dormand and Prince's measures of the estimate of a pair. */
  dormandPrinceB: number | null;
  dormandPrinceC: number | null;
  /** The coefficients of z⁰, z¹, … in R(z): fractions where they are known exactly, and otherwise decimals. */
  stabilityNumerator: string[];
  stabilityDenominator: string[];
  /** The numerator again, if R(z) is a polynomial. */
  stabilityPolynomial: string[] | null;
  realStabilityInterval: Extent;
  imagStabilityInterval: Extent;
  aStable: boolean;
  lStable: boolean;
  algebraicallyStable: boolean;
  stifflyAccurate: boolean;
  symplectic: boolean;
  sspCoefficient: Extent;
  /** What looks wrong, and what was guessed in reading. */
  warnings: string[];
}
