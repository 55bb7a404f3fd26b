import { expect } from 'vitest';
import { methodById } from '../catalog/methods.ts';
import { LIMITS } from '../core/base/limits.ts';
import type { Problem } from '../core/expression/problem.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { findScheme } from '../core/schemes/index.ts';
import { runToEnd, type RunSetup } from '../core/schemes/run.ts';
import type { Trace } from '../core/stepping/trace/trace.ts';
import type { RungeKutta } from '../core/methods/runge-kutta/tableau.ts';

export const REFERENCE_METHODS = { explicit: methodById('dop853'), implicit: methodById('radau-iia-5') };

export const ROBERTSON =
  "u' = -0.04 u + 1e4 v w\nv' = 0.04 u - 1e4 v w - 3e7 v^2\nw' = 3e7 v^2\nu(0) = 1\nv(0) = 0\nw(0) = 0\nt = 0..1e11";
/** At t = 1e11, from the IVP Test Set of Mazzia and Magherini. */
export const ROBERTSON_END = [0.2083340149701255e-7, 0.8333360770334713e-13, 0.999999979166505];

export const STIFF_VAN_DER_POL = "y'' = 1000 (1 - y^2) y' - y\ny(0) = 2\ny'(0) = 0\nt = 0..2000";
/** At t = 2000, from the same set. */
export const STIFF_VAN_DER_POL_END = [1.706167732170469, -0.8928097010248125e-3];

/** A setup with the scheme's declared defaults filled in. */
export function setupOf(
  problem: string | Problem,
  method: string | RungeKutta,
  schemeId: string,
  { maxSteps = LIMITS.defaultAttempts, ...given }: Record<string, unknown> = {},
): RunSetup {
  const scheme = findScheme(schemeId);
  if (!scheme) throw new Error(`No scheme ${schemeId}`);
  const defaults = Object.entries(scheme.options).map(([name, option]) => [name, option.default]);
  const options = { ...Object.fromEntries(defaults), ...given };
  const named = typeof method === 'string' ? methodById(method) : method;
  return {
    problem: typeof problem === 'string' ? readProblem(problem) : problem,
    method: scheme.methodFrom?.(named, options) ?? named,
    scheme,
    options,
    maxSteps: Number(maxSteps),
  };
}

export const run = (...setup: Parameters<typeof setupOf>) => runToEnd(setupOf(...setup));

/** The rows of the attempts. */
export const rowsOf = (trace: Trace): number[] => Array.from({ length: trace.rows - 1 }, (_, i) => i + 1);

export function valueAt(solution: (t: number, out: Float64Array) => void, t: number, n = 1): number[] {
  const out = new Float64Array(n);
  solution(t, out);
  return [...out];
}

type Numbers = number | Iterable<Numbers>;
const flatten = (x: Numbers): number[] => (typeof x === 'number' ? [x] : [...x].flatMap(flatten));

/** Entry by entry, to `tolerance` times max(1, |target|). */
export function expectClose(actual: Numbers, target: Numbers, tolerance: number, what = ''): void {
  const [values, targets] = [flatten(actual), flatten(target)];
  expect(values.length, what).toBe(targets.length);
  const gaps = targets.map((x, i) => Math.abs(values[i] - x) / Math.max(1, Math.abs(x)));
  expect(Math.max(0, ...gaps), what).toBeLessThanOrEqual(tolerance);
}
