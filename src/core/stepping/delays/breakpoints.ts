import type { Delays, Problem } from '../../expression/problem.ts';
import { joinLandings, type Landing } from '../control/landings.ts';

/** Several delays have very many sums. The roughest breakpoints come first, and error control sees to the rest. */
export const MOST_BREAKPOINTS = 500;

/** Whether the initial value differs from the end of the history. Then f jumps one delay later. */
export function jumpsAtStart({ t0, y0 }: Problem, { history }: Delays): boolean {
  const end = y0.slice();
  history(t0, end);
  return end.some((value, i) => value !== y0[i]);
}

/**
 * The times at which a method of this order would meet a jump in a derivative of y.
 * The kink at the start comes back after each delay, one derivative smoother (Hairer, Nørsett & Wanner 1993, II.17).
 */
export function breakpoints(problem: Problem, order: number): Landing[] {
  const { delays, t0 } = problem;
  if (!delays) return [];
  const { lags, kinks } = delays;
  const echoes = jumpsAtStart(problem, delays) || kinks.length > 0 ? order + 1 : order;
  const cause = 'a delay brings back an earlier kink';
  const found: Landing[] = [];
  let latest = [t0, ...kinks];
  for (let echo = 1; echo <= echoes && found.length < MOST_BREAKPOINTS; echo++) {
    const sums = latest.flatMap((t) => lags.map((lag) => t + lag));
    const landings = joinLandings(
      problem,
      sums.map((t) => ({ t, cause, jumps: false, kind: 'breakpoint' })),
    );
    found.push(...landings.slice(0, MOST_BREAKPOINTS - found.length));
    latest = landings.map(({ t }) => t);
  }
  return joinLandings(problem, found);
}
