import { modulus, scale, type Complex } from '../../linalg/complex.ts';
import { eigenvalues } from '../../linalg/eigenvalues.ts';
import { asPart, type Task } from '../../base/task.ts';
import type { Problem } from '../../expression/problem.ts';
import { completeRun, planRun, unchecked, type RunSetup } from '../../schemes/run.ts';
import type { Plan } from '../../schemes/scheme.ts';
import {
  amplificationIn,
  inTwoHalves,
  type Amplification,
  type Region,
} from '../../stability/amplification.ts';
import { largestStableStep, overshoot } from '../../stability/largest-step.ts';
import type { Stability } from '../../schemes/stability.ts';
import { Trace } from '../../stepping/trace/trace.ts';

/** A plan's `Stability`, with its regions found. */
export interface RunStability extends Omit<Stability, 'advancing' | 'embedded'> {
  advancing: Amplification;
  embedded?: () => Amplification;
}

export interface Regions {
  advancing: Region;
  embedded?: Region;
}

export function* findRegions(setup: RunSetup): Task<Regions> {
  const stability = planRun(setup).stability();
  const advancing = stability.advancing();
  yield 0.5;
  return { advancing, embedded: stability.embedded?.() };
}

/** `found` saves it the costly part. */
export function stabilityOfRun({ plan }: { plan: Plan }, found?: Regions): RunStability {
  const stability = plan.stability();
  const whole = (region: Region) =>
    stability.doubled ? inTwoHalves(amplificationIn(region)) : amplificationIn(region);
  const other = found?.embedded;
  const embedded = found ? other && (() => other) : stability.embedded;
  return {
    ...stability,
    advancing: whole(found?.advancing ?? stability.advancing()),
    embedded: embedded && (() => whole(embedded())),
  };
}

/** The h of hλ in the attempt in `row`. */
export function stepInStages(plan: Plan, trace: Trace, row: number): number {
  const start = trace.startRow(row);
  return trace.span(plan.stability().lagsAStep && start > 0 ? start : row);
}

/**
 * hλ for each eigenvalue λ of ∂f/∂y, at the start of the attempt in `row`. None where ∂f/∂y is not finite,
 * and none with delays, where it does not decide stability.
 */
export function spectrumOfAttempt(
  problem: Problem,
  trace: Trace,
  row: number,
  h = trace.span(row),
): Complex[] {
  if (problem.delays) return [];
  const start = trace.startRow(row);
  const n = problem.y0.length;
  const jacobian = new Float64Array(n * n);
  problem.jacobian(trace.t(start), trace.vector(start), jacobian);
  return eigenvalues(jacobian, n).map((lambda) => scale(lambda, h));
}

/** The largest stable |h|, from the points hλ of a step of length `h`. NaN if there are none to judge by. */
export const stepLimit = (amplification: Amplification, spectrum: Complex[], h: number): number =>
  spectrum.length === 0 ? NaN : Math.abs(h) * largestStableStep(amplification, spectrum);

/** A step may pass what is stable by this share before anything is said. */
const SLACK = 1e-6;

/** Whether the step with these points hλ amplifies some mode more than a stable step may. */
export const isPastLimit = (amplification: Amplification, spectrum: Complex[]): boolean =>
  spectrum.some(
    // Beyond a pole of R the modulus falls again, and a mode that should grow is damped.
    (z) => overshoot(amplification, z) > 1 + SLACK || (z.re > 0 && beyondPole(amplification, z)),
  );

const beyondPole = (amplification: Amplification, z: Complex): boolean =>
  (amplification.R?.poles.some((pole) => modulus(pole) < modulus(z)) ?? false) &&
  largestStableStep(amplification, [{ re: z.re, im: Math.abs(z.im) }]) < 1;

/** Plain data. */
export interface Trail {
  /** hλ along the run. */
  points: Complex[];
  /** The least of the largest stable steps. */
  limit: number;
  /** Whether some step is longer than its own limit. */
  exceeded: boolean;
  /** Whether some steps were passed over. */
  thinned: boolean;
}

const MOST_POINTS = 4000;

/** Every accepted row if there are at most `most`; otherwise a choice that is even both in number and in time. */
function chosenRows(trace: Trace, most: number): number[] {
  const steps = trace.nodes - 1;
  if (steps <= most) return Array.from({ length: steps }, (_, i) => trace.rowOfNode(i + 1));
  const [from, to] = [trace.t(0), trace.t(trace.rowOfNode(steps))];
  const pieces = Math.ceil(most / 2);
  const nodes = Array.from({ length: pieces + 1 }, (_, i) => [
    1 + Math.round(((steps - 1) * i) / pieces),
    trace.nodeAfter(from + ((to - from) * i) / pieces),
  ]);
  return Array.from(new Set(nodes.flat()), (node) => trace.rowOfNode(node));
}

export function* stabilityTrail(setup: RunSetup): Task<Trail> {
  const { problem } = setup;
  const { plan, trace } = yield* asPart(completeRun(unchecked(setup)), 0, 0.5);
  const { advancing } = stabilityOfRun({ plan });

  const rows = chosenRows(trace, MOST_POINTS / problem.y0.length);
  const points: Complex[] = [];
  const limits: number[] = [];
  let exceeded = false;
  for (const [i, row] of rows.entries()) {
    const h = stepInStages(plan, trace, row);
    const spectrum = spectrumOfAttempt(problem, trace, row, h);
    points.push(...spectrum);
    if (spectrum.length > 0) limits.push(stepLimit(advancing, spectrum, h));
    exceeded ||= isPastLimit(advancing, spectrum);
    yield 0.5 + (0.5 * i) / rows.length;
  }
  const limit = limits.length > 0 ? Math.min(...limits) : NaN;
  return { points, limit, exceeded, thinned: limits.length > 0 && limits.length < trace.nodes - 1 };
}
