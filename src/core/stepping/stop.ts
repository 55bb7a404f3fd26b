import { formatCount, formatNumber } from '../base/format.ts';
import { LIMITS } from '../base/limits.ts';

/** Why a run ended. `t` is the last time reached. */
export type Stop = { t: number } & (
  | { reason: 'end' }
  | { reason: 'event'; label: string }
  | { reason: 'not-finite-at-start' }
  | { reason: 'not-a-number'; infinite: boolean }
  | { reason: 'underflow'; size: number; blowUp: boolean }
  | { reason: 'overflow' }
  | { reason: 'newton' }
  | { reason: 'attempts'; limit: number }
  | { reason: 'memory'; bytes: number }
  /** A cause that only one scheme knows, in its own words. */
  | { reason: 'scheme'; message: string }
);

const TIME_DIGITS = 8;
const MEGABYTE = 1e6;

export const isFailure = ({ reason }: Stop): boolean => reason !== 'end' && reason !== 'event';

/** "t = 1.25", in the problem's own name for time. */
export const timeText = (time: string, t: number, digits = TIME_DIGITS): string =>
  `${time} = ${formatNumber(t, digits)}`;

/** The reason as a sentence for the user. A run that simply reached its end needs none. */
export function explainStop(stop: Stop, time = 't'): string | undefined {
  if (stop.reason === 'end') return undefined;
  const at = timeText(time, stop.t);
  switch (stop.reason) {
    case 'event':
      return `The event “${stop.label}” ended the run at ${at}.`;
    case 'not-finite-at-start':
      return `f is not finite at the start, ${at}, so there is no slope to follow. Try starting a little to one side.`;
    case 'not-a-number':
      return stop.infinite
        ? `Stopped at ${at}: f is infinite in the next step, as after a division by zero or an overflow.`
        : `Stopped at ${at}: f is not a number in the next step, as with the root or logarithm of a negative value.`;
    case 'underflow':
      return stop.blowUp
        ? `The solution blows up near ${at}: it has reached ${formatNumber(stop.size, 2)}, and the step size underflows. If a tighter tolerance gets further, the run had strayed from the true solution.`
        : `The step size underflows at ${at}: no step that double precision can take meets the tolerance. The solution may blow up here, or f may jump or be singular.`;
    case 'overflow':
      return `The values overflow after ${at}. Either the solution blows up or outgrows double precision, or the step is too long for the method to be stable.`;
    case 'newton':
      return `Stopped at ${at}: Newton’s method found no solution of the stage equations. They may have none for a step this long.`;
    case 'attempts':
      return `Stopped at ${at}, at the limit of ${formatCount(stop.limit)} attempted steps. Ask for less accuracy${
        stop.limit < LIMITS.attempts ? `, or raise maxSteps (up to ${formatCount(LIMITS.attempts)})` : ''
      }.`;
    case 'scheme':
      return stop.message;
    case 'memory':
      return `Stopped at ${at}, at the memory limit of ${formatNumber(stop.bytes / MEGABYTE)} MB for this run’s steps. Ask for less accuracy, or shorten the interval.`;
  }
}
