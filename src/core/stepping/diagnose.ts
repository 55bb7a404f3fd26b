import { allFinite, maxNorm } from '../base/vector.ts';
import type { Attempt } from './attempt.ts';
import type { Point } from './point.ts';
import type { Stop } from './stop.ts';

/** Beyond this a few products overflow, so a failure of f says nothing about its domain. */
const HUGE = 1e50;
/** From here on the sums inside a step overflow, however short it is. */
const NEAR_OVERFLOW = 1e300;
/** Growth by this factor since the start, with a step that underflows, is called a blow-up. */
const BLOW_UP_GROWTH = 1e4;

/** Why a run cannot leave `from`, going by the symptom and by the stages of its last attempt. */
export function diagnose(symptom: 'underflow' | 'overflow', attempt: Attempt, from: Point): Stop {
  const { t } = from;
  const size = maxNorm(from.y);
  if (size > NEAR_OVERFLOW) return { reason: 'overflow', t };
  const blowUp = size > BLOW_UP_GROWTH * (maxNorm(attempt.last.problem.y0) || 1);
  const { passes, twoStep } = attempt.describe();
  const failed = (twoStep?.stages ?? passes.flatMap(({ stages }) => stages)).find(({ k }) => !allFinite(k));
  if (failed && maxNorm(failed.Y) < Math.max(HUGE, 2 * maxNorm(attempt.last.problem.y0)))
    return { reason: 'not-a-number', t, infinite: !failed.k.some(Number.isNaN) };
  const stuck = passes.some(({ newton }) => newton?.converged === false);
  if (symptom === 'overflow') return { reason: stuck && size < HUGE ? 'newton' : 'overflow', t };
  return stuck && !blowUp ? { reason: 'newton', t } : { reason: 'underflow', t, size, blowUp };
}
