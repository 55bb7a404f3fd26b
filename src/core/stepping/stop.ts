import { formatCount, formatNumber } from '../base/format.ts';
import { LIMITS } from '../base/limits.ts';

/** What keeps the steps short, where it is not the accuracy that was asked for. */
export type Hindrance = 'pole' | 'sticks' | 'stiff';

export type Limit = { t: number; cause?: Hindrance } & (
  { reason: 'attempts'; limit: number } | { reason: 'memory'; bytes: number }
);

/** Why a run ended. `t` is the last time reached. */
export type Stop = { t: number } & (
  | { reason: 'end' }
  /** `ahead` is how far beyond `t` the event lies, if f gives out there and no step could reach it. */
  | { reason: 'event'; label: string; ahead?: 'rounding' | 'a step' }
  | { reason: 'not-finite-at-start' }
  | { reason: 'not-a-number'; infinite: boolean }
  | { reason: 'underflow'; size: number; blowUp: boolean }
  | { reason: 'jump' | 'pole' | 'sticks' }
  | { reason: 'overflow' }
  | { reason: 'newton' }
  | Limit
  /** A cause that only one scheme knows, in its own words. */
  | { reason: 'scheme'; message: string }
);

const TIME_DIGITS = 8;
const MEGABYTE = 1e6;

export const HINDRANCES: Record<Hindrance, string> = {
  pole: 'f is infinite there, at a division by zero, and the solution may not go on.',
  sticks:
    'The solution sticks to a jump of f: the slopes on both sides lead back to it, and no tolerance cures that. Smooth the jump, as tanh(100 v) does for sign(v), or stop there with an event.',
  stiff: 'Stability keeps the steps short, whatever the tolerance.',
};

/** The reason, or what lies behind it. */
export const causeOf = (stop: Stop) => ('cause' in stop && stop.cause) || stop.reason;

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
      return `The event “${stop.label}” ended the run at ${at}.${
        stop.ahead === 'a step'
          ? ' It lies just ahead, but the next step would pass it, and f has no value beyond.'
          : ''
      }`;
    case 'not-finite-at-start':
      return `f is not finite at the start, ${at}, so there is no slope to follow. Try starting a little to one side.`;
    case 'not-a-number':
      return stop.infinite
        ? `Stopped at ${at}: f is infinite in the next step, as after a division by zero or an overflow.`
        : `Stopped at ${at}: f is not a number in the next step, as with the root or logarithm of a negative value.`;
    case 'underflow':
      return stop.blowUp
        ? `The solution blows up near ${at}: it has reached ${formatNumber(stop.size, 2)}, and the step size underflows. If a tighter tolerance gets further, the run had strayed from the true solution.`
        : `The step size underflows at ${at}: no step that double precision can take meets the tolerance. The solution may blow up here, or f may be singular.`;
    case 'jump':
      return `Stopped at ${at}, at a jump of f so large that no step across it meets the tolerance. A larger atol may let the run pass.`;
    case 'pole':
      return `Stopped at ${at}: ${HINDRANCES.pole}`;
    case 'sticks':
      return `Stopped at ${at}. ${HINDRANCES.sticks}`;
    case 'overflow':
      return `The values overflow after ${at}. Either the solution blows up or outgrows double precision, or the step is too long for the method to be stable.`;
    case 'newton':
      return `Stopped at ${at}: Newton’s method found no solution of the stage equations. They may have none for a step this long.`;
    case 'attempts': {
      const raise =
        stop.limit < LIMITS.attempts ? `, or raise maxSteps (up to ${formatCount(LIMITS.attempts)})` : '';
      const advice = stop.cause ? HINDRANCES[stop.cause] : `Ask for less accuracy${raise}.`;
      return `Stopped at ${at}, at the limit of ${formatCount(stop.limit)} attempted steps. ${advice}`;
    }
    case 'scheme':
      return stop.message;
    case 'memory':
      return `Stopped at ${at}, at the memory limit of ${formatNumber(stop.bytes / MEGABYTE)} MB for this run’s steps. ${stop.cause ? HINDRANCES[stop.cause] : 'Ask for less accuracy, or shorten the interval.'}`;
  }
}
