import type { Problem, VectorField } from '../../expression/problem.ts';
import type { TableauStepper } from '../stepper.ts';
import { blurAt, landingsReached, type Landing } from '../control/landings.ts';

/** `problem`, with f kept to the formula of one stretch even at its two ends: there it is asked a few roundings further in. */
export function confine(problem: Problem, landings: Landing[]) {
  const { t0, tEnd } = problem;
  const jumps = landings.filter((landing) => landing.jumps);
  const direction = Math.sign(tEnd - t0);
  let [earliest, latest] = [-Infinity, Infinity];

  /** Returns whether `t` is the jump that begins the stretch. */
  function enterStretchAt(t: number): boolean {
    const reached = landingsReached(jumps, t, direction);
    const ends = [reached > 0 ? jumps[reached - 1].t : t0, jumps.at(reached)?.t ?? tEnd];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    [earliest, latest] = [low + blurAt(low, problem), high - blurAt(high, problem)];
    return reached > 0 && t === ends[0];
  }

  const confined =
    (field: VectorField): VectorField =>
    (t, y, out) =>
      field(Math.min(Math.max(t, earliest), latest), y, out);

  enterStretchAt(t0);
  const branch: Problem = { ...problem, f: confined(problem.f), jacobian: confined(problem.jacobian) };
  return { branch, enterStretchAt };
}

/** An attempt whose stages all use the formula for the stretch that it crosses. Its points must be those of `attempt.last.problem`. */
export function onOneBranch(
  problem: Problem,
  landings: Landing[],
  stepperOn: (problem: Problem) => TableauStepper,
): TableauStepper {
  const { branch, enterStretchAt } = confine(problem, landings);
  const stepper = stepperOn(branch);
  return {
    ...stepper,
    take(from, h, to) {
      // A slope handed on across a jump belongs to the old formula.
      if (enterStretchAt(from.t) && from.reused !== 'same-start') from.moveTo(from.t);
      return stepper.take(from, h, to);
    },
  };
}
