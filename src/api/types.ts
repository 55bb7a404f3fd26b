/** The id of a method in the catalogue, or a tableau as text. */
export type MethodInput = string | { tableau: string; name?: string };

export interface RunInput {
  method?: MethodInput;
  /** `"fixed"` or `"adaptive"`. */
  scheme?: string;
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
}
