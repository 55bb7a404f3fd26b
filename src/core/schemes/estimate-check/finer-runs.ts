import type { Task } from '../../base/task.ts';
import { allFinite, maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { joinLandings, switchLandings } from '../../stepping/control/landings.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { confine } from '../../stepping/events/one-branch.ts';
import { Point } from '../../stepping/point.ts';
import { orderOf, type Weights } from '../../stepping/step.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** The formula that solves the problem again, and the parts into which it first cuts each step of the run. */
export interface Refinement {
  method: RungeKutta;
  weights: Weights;
  parts: number;
}

/** The error of one component, as finer runs measure it. */
export interface MeasuredError {
  error: number;
  /** How far `error` may be off. It includes `rounding`. */
  uncertainty: number;
  rounding: number;
}

/** In the units of `Step.work`: about a millisecond, and some tens of them. */
const WORK = { betweenPauses: 5e5, spare: 2e7 };
/** So many runs are made if they are needed, whatever they cost. */
const ASSURED_RUNS = 3;
/** Fewer steps than this could all miss the same feature of f. */
const LEAST_STEPS = 200;
/** An error is known well enough once it is uncertain by this share. */
const SETTLED = 0.05;
/** N roundings add up like a random walk, to about ε√N of the solution. This allows for bad luck. */
export const ROUNDING_MARGIN = 4;

/** Solves the problem with each step of `mesh` in equal parts. It lands on every jump of f, even if the run did not. */
function solverOn(problem: Problem, mesh: number[], { method, weights }: Refinement) {
  const { t0 } = problem;
  const interval = { t0, tEnd: mesh[mesh.length - 1] };
  const jumps = joinLandings(interval, switchLandings(problem, true));
  const stretches = jumps.length > 0 ? confine(problem, jumps) : undefined;
  const posed = stretches?.branch ?? problem;
  const times = [...new Set([...mesh, ...jumps.map(({ t }) => t)])].sort(
    (a, b) => (a - b) * Math.sign(interval.tEnd - t0),
  );
  const step = makeStep(posed, method, weights);

  return function* (parts: number): Task<{ y: Float64Array; work: number }> {
    let [from, to] = [new Point(posed), new Point(posed)];
    let [work, paused] = [0, 0];
    for (let node = 1; node < times.length && Number.isFinite(from.y[0]); node++) {
      if (stretches?.enterStretchAt(from.t)) from.moveTo(from.t);
      for (let left = parts - 1; left >= 0; left--) {
        to.moveTo(times[node] - (left * (times[node] - times[node - 1])) / parts);
        step.take(from, to.t - from.t, to);
        [from, to] = [to, from];
        if ((work += step.work) < paused + WORK.betweenPauses) continue;
        paused = work;
        yield 1;
      }
    }
    return { y: from.y, work };
  };
}

/** The error of `y`, which a run reached over `mesh`, from runs with ever shorter steps and Richardson's extrapolation. */
export function* measureError(
  problem: Problem,
  mesh: number[],
  y: number[],
  refinement: Refinement,
): Task<MeasuredError[]> {
  const solve = solverOn(problem, mesh, refinement);
  const gain = 2 ** orderOf(refinement.method, refinement.weights);
  const limitOf = (coarse: number, fine: number) => fine + (fine - coarse) / (gain - 1);
  const ends: Float64Array[] = [];
  let settledBefore = false;

  for (let { parts } = refinement; ; parts *= 2) {
    const { y: fine, work } = yield* solve(parts);
    if (ends.unshift(fine) === 1) continue;
    const [coarse, coarser] = [ends[1], ends.at(2)];
    const steps = parts * (mesh.length - 1);
    const measured = y.map((value, i): MeasuredError => {
      const limit = limitOf(coarse[i], fine[i]);
      const shift = coarser ? Math.abs(limit - limitOf(coarser[i], coarse[i])) : NaN;
      const gap = Math.abs(fine[i] - coarse[i]);
      const rounding = ROUNDING_MARGIN * Number.EPSILON * Math.sqrt(steps) * maxNorm(fine);
      return { error: value - limit, uncertainty: (2 * shift < gap ? 2 * shift : gap) + rounding, rounding };
    });
    const settled = measured.every(
      ({ error, uncertainty, rounding }) => uncertainty <= SETTLED * Math.abs(error) + 2 * rounding,
    );
    // A run that overflows stops early, so its cost alone would never end the refinement.
    const affordable = 2 * work < WORK.spare && allFinite(fine);
    // Two runs can agree by chance, so a third is asked where that is cheap.
    const certain = settled && settledBefore && steps >= LEAST_STEPS;
    if (certain || (!affordable && (settled || ends.length >= ASSURED_RUNS))) return measured;
    settledBefore = settled;
  }
}
