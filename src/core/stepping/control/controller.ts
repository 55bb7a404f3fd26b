import { formatNumber } from '../../base/format.ts';
import type { Verdict } from '../step-detail.ts';

/** What a controller knows of the attempts before this one. */
export interface History {
  /** The err of the last accepted step, if there was one. */
  errPrevious?: number;
  afterRejection: boolean;
}

/** Judges an attempt by its err and chooses the next step. It has no memory, so a replay can ask it again. */
export interface Controller {
  /** Only `piController` has these. They say all that it does. */
  readonly settings?: ControllerSettings;
  accepts(err: number): boolean;
  /** The next step over this one. */
  factor(err: number, history?: History): number;
  explain(err: number, history: History): Verdict;
}

export interface ControllerSettings {
  safety: number;
  alpha: number;
  /** 0 gives the I controller. */
  beta: number;
  facMin: number;
  facMax: number;
  /** Rejects an err of exactly 1. */
  strict?: boolean;
  /** Takes the place of α when an attempt is rejected. */
  retryAlpha?: number;
  /** Stands for errPrevious until a step has been accepted. */
  errBeforeStart?: number;
  /** A smaller err earns no longer a step than this one. */
  leastErr?: number;
  /** Lets the step grow straight after a rejection. */
  forgiving?: boolean;
  /** Cuts every rejected attempt by `facMin`, whatever its err. */
  fixedCut?: boolean;
  /** The factor after an attempt with no finite estimate, if not `facMin`. */
  notFinite?: number;
}

/** Keeps one very accurate step from holding back the next. */
export const LEAST_PREVIOUS_ERR = 1e-4;

/** h ← h · safety · err^(−α) · errPrevious^β, within limits (Hairer & Wanner 1996, IV.2). */
export function piController(settings: ControllerSettings): Controller {
  const {
    safety,
    alpha,
    beta,
    facMin,
    facMax,
    strict,
    retryAlpha = alpha,
    errBeforeStart = 0,
    leastErr = 0,
    forgiving = false,
    fixedCut = false,
    notFinite = facMin,
  } = settings;
  const accepts = (err: number) => (strict ? err < 1 : err <= 1);
  const previous = ({ errPrevious = errBeforeStart }: History) => Math.max(errPrevious, LEAST_PREVIOUS_ERR);
  const exponent = (err: number) => (accepts(err) ? alpha : retryAlpha);
  const heldBack = ({ afterRejection }: History) => afterRejection && !forgiving;

  function propose(err: number, history: History): number {
    if (!accepts(err)) return safety * err ** -retryAlpha;
    const integral = safety * err ** -alpha;
    return beta === 0 ? integral : integral * previous(history) ** beta;
  }

  function factor(err: number, history: History = { afterRejection: false }): number {
    if (!Number.isFinite(err)) return notFinite;
    if (fixedCut && !accepts(err)) return facMin;
    const proposed = propose(Math.max(err, leastErr), history);
    return Math.min(Math.max(proposed, facMin), heldBack(history) ? 1 : facMax);
  }

  function limit(err: number, history: History): string | undefined {
    const [proposed, allowed] = [propose(err, history), factor(err, history)];
    if (!Number.isFinite(err))
      return `an attempt with no finite estimate is cut to ${formatNumber(notFinite)} of its length`;
    if (fixedCut && !accepts(err))
      return `every rejected attempt is cut to ${formatNumber(facMin)} of its length`;
    if (allowed > proposed) return `a step may shrink to no less than ${formatNumber(facMin)} of its length`;
    if (allowed === proposed) return undefined;
    if (allowed < (heldBack(history) ? 1 : facMax))
      return `an err below ${formatNumber(leastErr)} counts as ${formatNumber(leastErr)}`;
    return heldBack(history)
      ? 'a step may not grow straight after a rejection'
      : `a step may grow at most ${formatNumber(facMax)}-fold`;
  }

  return {
    settings,
    accepts,
    factor,
    explain: (err, history) => ({
      accepted: accepts(err),
      safety,
      alpha: exponent(err),
      ...(exponent(err) !== alpha && { retry: true }),
      beta: accepts(err) ? beta : 0,
      errPrevious: previous(history),
      proposed: propose(err, history),
      limit: limit(err, history),
    }),
  };
}

/** The textbook's formula, with no memory and no least factor. It needs no history. */
export function elementaryController(
  safety: number,
  alpha: number,
  facMax: number,
  notFinite: number,
): Controller {
  return piController({ safety, alpha, beta: 0, facMin: 0, facMax, notFinite, forgiving: true });
}
