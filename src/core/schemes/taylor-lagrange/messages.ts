import { formatNumber } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { timeText } from '../../stepping/stop.ts';
import type { Outcome } from './stepper.ts';
import { magnitude, type Remainder } from './remainder.ts';
import type { Settings } from './settings.ts';
import type { State } from './state.ts';

/** μ is at a fold if a zero of f_y lies within this share of the way that it has come. */
const NEAR_FOLD = 0.05;
/** With f_y y/f below this, the differences of f in the equation for μ are mostly rounding. */
const NEARLY_CONSTANT = 1e-7;

const at = ({ time }: Problem, t: number) => timeText(time.text, t, 5);

export const singularAt = (problem: Problem, t: number): string =>
  `Stopped near ${at(problem, t)}: the solution or f is singular here.`;

/** Why a run gives up at `t`, going by the last good μ. */
export function explainTrouble(
  problem: Problem,
  { f, fy, fyy }: Remainder,
  { muV: mu, originY }: State,
  { kind, t, reboots }: { kind: Outcome['kind']; t: number; reboots: boolean },
): string {
  const stopped = `Stopped near ${at(problem, t)}`;
  const advice = reboots ? 'Reboots did not cure it.' : 'Turn on reboots.';
  if (Math.abs(fy(mu)) < NEAR_FOLD * Math.abs(fyy(mu) * (mu - originY)))
    return `${stopped}: μ has reached a point where f′(μ) = 0. ${advice}`;
  if (Math.abs(fy(mu)) * magnitude(mu) < NEARLY_CONSTANT * Math.abs(f(mu)))
    return `${stopped}: f hardly depends on ${problem.states[0].text}, so μ cannot be determined.`;
  return kind === 'singular'
    ? singularAt(problem, t)
    : `${stopped}: the estimated error of the Taylor value is too large, as where the solution or f is singular. ${advice}`;
}

export function explainRest(problem: Problem, kind: 'equilibrium' | 'flat', t: number): string {
  if (kind === 'flat')
    return `At ${at(problem, t)} the slope does not change with ${problem.states[0].text}, so there is no remainder to follow. The steps are plain Euler while that lasts.`;
  return t === problem.t0
    ? 'This run starts at an equilibrium, where Euler’s method is exact.'
    : `By ${at(problem, t)} the run has reached an equilibrium, where Euler’s method is exact.`;
}

/** How many attempts each limit has held down. */
export type Holds = Record<'largest' | 'stability' | 'primary' | 'secondary', number>;

export function explainHold(holds: Holds, { maxStep }: Settings): string {
  const limits: [number, string][] = [
    [holds.largest, `the largest step allowed, ${formatNumber(maxStep)}`],
    [holds.stability, 'the stability of the equation for μ'],
    [holds.primary, 'the local tolerance on μ (primary control)'],
    [holds.secondary, 'the local tolerance on the Taylor value (secondary control)'],
  ];
  const [, limit] = limits.reduce((most, other) => (other[0] > most[0] ? other : most));
  return `What most often holds the step down is ${limit}.`;
}
