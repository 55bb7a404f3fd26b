import { tryReading } from '../core/base/input-error.ts';
import { planRun } from '../core/schemes/run.ts';
import type { RunInput } from './runs.ts';
import { resolveRun, schemeOf } from '../scene/resolve.ts';
import type { Run } from '../scene/schema.ts';

/** The runs of a sweep from coarse to fine, or why there are none. */
export interface Ladder {
  rungs: Run[];
  refusal?: string;
}

/** Close together at first, where a high order has only a short way to fall before it meets rounding. */
const STEP_COUNTS = [
  2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 1024, 2048, 4096, 8192, 16384, 32768,
  65536,
];
const TOLERANCES = Array.from({ length: 12 }, (_, i) => Number(`1e-${i + 1}`));

/** Without its accuracy, so that a sweep stays the same while that is dragged. */
function unset(run: Run): Run {
  const { h: _h, steps: _steps, rtol: _rtol, atol: _atol, ...rest } = run;
  const scheme = schemeOf(run);
  return { ...rest, method: run.method ?? scheme.defaultMethod, scheme: scheme.id };
}

/** The run at ever more equal steps. For an adaptive run, that is its method with the controller taken away. */
export function stepLadder({ equations, run }: RunInput): Ladder {
  const base = schemeOf(run).id === 'adaptive' ? { ...unset(run), scheme: 'fixed' } : unset(run);
  const { name, options } = schemeOf(base);
  const { t0, tEnd } = resolveRun(equations, run).problem;
  const option = options.steps ?? options.h;
  const refusal = `The scheme “${name}” chooses its own steps, and cannot take equal ones.`;
  if (!option) return { rungs: [], refusal };
  const rungs = STEP_COUNTS.map((steps) => ({
    ...base,
    ...option.when,
    ...(options.steps ? { steps } : { h: Math.abs(tEnd - t0) / steps }),
  }));
  const plan = tryReading(() => planRun(resolveRun(equations, rungs[rungs.length >> 1])));
  if (plan.error) return { rungs: [], refusal: plan.error.message };
  return plan.value.accuracy.kind === 'step' ? { rungs } : { rungs: [], refusal };
}

/** The run at ever tighter tolerances, with atol and rtol in their present proportion, or else at ever more steps. */
export function accuracyLadder(input: RunInput): Ladder {
  const { accuracy } = planRun(resolveRun(input.equations, input.run));
  if (accuracy.kind === 'step') return stepLadder(input);
  const { rtol, atol } = accuracy;
  const scaled = (part: number, tolerance: number) =>
    Number(((tolerance * part) / (rtol || atol)).toPrecision(3));
  const base = unset(input.run);
  return {
    rungs: TOLERANCES.map((tolerance) => ({
      ...base,
      rtol: scaled(rtol, tolerance),
      atol: scaled(atol, tolerance),
    })),
  };
}
