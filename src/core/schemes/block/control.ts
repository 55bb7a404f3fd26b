import { formatNumber } from '../../base/format.ts';
import type { Controller, History } from '../../stepping/control/controller.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import type { Point } from '../../stepping/point.ts';
import type { Code } from './codes.ts';

/** The tolerances at which the safety factor changes. */
const LOOSE = 1e-5;
const TIGHT = 1e-9;
/** A block changes by this factor when its err is out of the formula's range. */
const LEAP = 10;

export const safetyAt = ({ safety }: Code, tolerance: number): number =>
  safety[tolerance >= LOOSE ? 0 : tolerance > TIGHT ? 1 : 2];

/** Half the first block: `reach`, cut by each component in turn. One with no tolerance yet has no say. */
export function firstHalf({ start }: Code, from: Point, norm: Norm, reach: number): number {
  const tolerances = from.y.slice();
  norm.scale(from.y, from.y, tolerances);
  return from.slope().reduce((H, slope, i) => {
    const isTooLong = tolerances[i] > 0 && Math.abs(slope) * H ** start.power > tolerances[i];
    return isTooLong ? (tolerances[i] / Math.abs(slope)) ** start.exponent : H;
  }, reach);
}

/** Vieira 1994, Appendix A. */
export function blockController({ alpha, limit }: Code, safety: number): Controller {
  const accepts = (err: number) => err <= 1;
  const propose = (err: number) => safety * err ** -alpha;

  function factor(err: number, { afterRejection }: History = { afterRejection: false }): number {
    if (!accepts(err)) return err < limit ? propose(err) : 1 / LEAP;
    return Math.min(err > 1 / limit ? propose(err) : LEAP, afterRejection ? 1 : LEAP);
  }

  function reason(err: number, history: History): string | undefined {
    if (factor(err, history) === propose(err)) return undefined;
    if (!accepts(err)) return `an err that is not below ${formatNumber(limit)} cuts the step to a tenth`;
    if (history.afterRejection) return 'a step may not grow straight after a rejection';
    return err > 1 / limit
      ? `a step may grow at most ${LEAP}-fold`
      : `an err below ${formatNumber(1 / limit)} makes the step grow ${LEAP}-fold`;
  }

  return {
    accepts,
    factor,
    explain: (err, history) => ({
      accepted: accepts(err),
      safety,
      alpha,
      beta: 0,
      errPrevious: history.errPrevious ?? 1,
      proposed: propose(err),
      limit: reason(err, history),
    }),
  };
}
