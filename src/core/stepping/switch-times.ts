import { bisect } from '../base/bisect.ts';
import type { Problem } from '../expression/problem.ts';
import { crosses } from './events.ts';

/** Enough rounds of ternary search to narrow a dip down to rounding. */
const DIP_ROUNDS = 90;
/** Dips searched for each switch. A g with more of them than this oscillates, and is left to the samples. */
const MOST_DIPS = 64;
/** How far to either side of a switch the others are sampled, relative to t. */
const NUDGE = 8 * Number.EPSILON;

/** `count` equal steps from t0 to tEnd, with both ends. */
export const evenTimes = ({ t0, tEnd }: Problem, count: number): Float64Array =>
  Float64Array.from({ length: count + 1 }, (_, i) => (i === count ? tEnd : t0 + (i / count) * (tEnd - t0)));

/**
 * The times at which f changes its formula whatever y does, in rising order.
 * They are sought before any step is taken, since a step may pass over both edges of a pulse and see nothing.
 */
export function switchTimes(problem: Problem, samples: number): number[] {
  const switches = problem.switches
    .filter(({ dependsOnState }) => !dependsOnState)
    .map((each) => (t: number) => each.g(t, problem.y0));
  if (switches.length === 0) return [];
  const even = evenTimes(problem, samples).sort();
  const grid = [...even, ...switches.flatMap((g) => dips(g, even))];
  const zerosOn = (times: number[]) => {
    const sorted = Float64Array.from(times).sort();
    return switches.flatMap((g) => zeros(g, sorted));
  };
  // The pulse of mod(t, 1) < 0.001 lies against the jump of another switch, so a second look is taken there.
  const beside = zerosOn(grid).flatMap((t) => [t - NUDGE * Math.abs(t), t + NUDGE * Math.abs(t)]);
  const inside = beside.filter((t) => t > even[0] && t < even[samples]);
  return zerosOn([...grid, ...inside]).sort((a, b) => a - b);
}

function zeros(g: (t: number) => number, times: Float64Array): number[] {
  const values = times.map(g);
  const found: number[] = [];
  for (let i = 1; i < times.length; i++) {
    const side = Math.sign(values[i - 1]);
    if (crosses(side, values[i])) found.push(bisect((t) => side * g(t) <= 0, times[i - 1], times[i])[1]);
  }
  return found;
}

/** Where g comes closest to zero between samples of one sign. It may cross there and come back. */
function dips(g: (t: number) => number, times: Float64Array): number[] {
  const values = times.map(g);
  const found: number[] = [];
  for (let i = 0; i < times.length && found.length < MOST_DIPS; i++) {
    const side = Math.sign(values[i]);
    if (side * values[i - 1] <= side * values[i] || side * values[i + 1] < side * values[i]) continue;
    let [low, high] = [times[i - 1] ?? times[i], times[i + 1] ?? times[i]];
    for (let round = 0; round < DIP_ROUNDS; round++) {
      const third = (high - low) / 3;
      if (side * g(low + third) < side * g(high - third)) high -= third;
      else low += third;
    }
    found.push(low);
  }
  return found;
}
