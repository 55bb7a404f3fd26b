import { modulus, scale, type Complex } from '../../linalg/complex.ts';
import { eigenvalues } from '../../linalg/eigenvalues.ts';
import { asPart, type Task } from '../../base/task.ts';
import type { Problem } from '../../expression/problem.ts';
import { completeRun, planRun, unchecked, type RunSetup } from '../../schemes/run.ts';
import type { Plan } from '../../schemes/scheme.ts';
import {
  amplificationIn,
  inTwoHalves,
  regionOf,
  type Amplification,
  type Region,
} from '../../stability/amplification.ts';
import { largestStableStep, overshoot } from '../../stability/largest-step.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { rootCondition } from '../../stability/two-step.ts';
import { Trace } from '../../stepping/trace/trace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** How a run treats y′ = λy. */
export interface RunStability {
  advancing: Amplification;
  /** That of the row that does not advance, if the method is a pair. */
  embedded?: () => Amplification;
  /** Whether a step advances by two half steps. */
  doubled: boolean;
  /** Evaluations of f in an accepted step. An implicit method has no fixed number. */
  evaluations?: number;
}

function evaluationsPerStep({ stages, fsal, c }: RungeKutta, { weights }: Plan, doubled: boolean): number {
  const passes = doubled ? 3 : 1;
  if (fsal && weights === 'b') return passes * (stages - 1);
  // The whole step and the first half step share their first slope.
  return passes * stages - (doubled && c[0] === 0 ? 1 : 0);
}

interface Formula {
  method: RungeKutta;
  plan: Plan;
}

/** The regions of a single step of a one-step formula. */
export interface Regions {
  advancing: Region;
  embedded?: Region;
}

const advancingRegion = ({ method, plan }: Formula): Region =>
  regionOf(plan.carrier ? stabilityFunction(plan.carrier.method()) : stabilityFunction(method, plan.weights));

const hasEmbedded = ({ method, plan }: Formula) => method.bHat !== undefined && !plan.carrier;

const embeddedRegion = ({ method, plan }: Formula): Region =>
  regionOf(stabilityFunction(method, plan.weights === 'b' ? 'bHat' : 'b'));

export function* findRegions(setup: RunSetup): Task<Regions> {
  const formula = { method: setup.method, plan: planRun(setup) };
  const advancing = advancingRegion(formula);
  if (!hasEmbedded(formula)) return { advancing };
  yield 0.5;
  return { advancing, embedded: embeddedRegion(formula) };
}

/** The one place that knows how a scheme turns a method into an amplification. `found` saves it the costly part. */
export function stabilityOfRun(formula: Formula, found?: Regions): RunStability {
  const { method, plan } = formula;
  const { twoStep } = plan;
  if (twoStep)
    return {
      advancing: rootCondition(twoStep.advancing),
      embedded: () => rootCondition(twoStep.embedded),
      doubled: false,
      evaluations: twoStep.evaluations,
    };
  const single = amplificationIn(found?.advancing ?? advancingRegion(formula));
  if (plan.carrier) return { advancing: single, doubled: false, evaluations: plan.carrier.evaluations };
  const doubled = plan.effective.estimate === 'doubling';
  const whole = (step: Amplification) => (doubled ? inTwoHalves(step) : step);
  const embedded = () => whole(amplificationIn(found?.embedded ?? embeddedRegion(formula)));
  return {
    advancing: whole(single),
    embedded: (found ? found.embedded : hasEmbedded(formula)) ? embedded : undefined,
    doubled,
    evaluations: method.explicit ? evaluationsPerStep(method, plan, doubled) : undefined,
  };
}

/** The h of hλ in the attempt in `row`. A two-step method builds its stages on the previous step. */
export function stepInStages({ twoStep }: Plan, trace: Trace, row: number): number {
  const start = trace.startRow(row);
  return trace.span(twoStep && start > 0 ? start : row);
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
  const { problem, method } = setup;
  const { plan, trace } = yield* asPart(completeRun(unchecked(setup)), 0, 0.5);
  const { advancing } = stabilityOfRun({ method, plan });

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
