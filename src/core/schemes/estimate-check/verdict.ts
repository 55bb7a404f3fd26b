import { formatNumber } from '../../base/format.ts';
import type { Name } from '../../expression/problem.ts';
import { GOOD, within } from '../three-grids/regions.ts';
import type { MeasuredError } from './finer-runs.ts';

export const DO_NOT_TRUST = 'Do not trust the error estimate';

type Standing = 'right' | 'wrong' | 'unknown';

/** Right or wrong only if it is so for every error that the measurement allows. */
function standingOf(estimate: number, { error, uncertainty }: MeasuredError): Standing {
  const [low, high] = [error - uncertainty, error + uncertainty];
  if (within(estimate / low, GOOD) && within(estimate / high, GOOD)) return 'right';
  const fitting = GOOD.map((ratio) => estimate / ratio);
  const apart = high < Math.min(...fitting) || low > Math.max(...fitting);
  return apart || uncertainty < Math.abs(error) / 10 ? 'wrong' : 'unknown';
}

/** One sentence or two on whether to trust an estimate of the error at the end of a run. */
export function verdictOn(estimate: number[], measured: MeasuredError[], states: Name[]): string {
  const sizes = measured.map(({ error }, i) => Math.max(Math.abs(error), Math.abs(estimate[i])));
  const bySize = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const standings = measured.map((one, i) => standingOf(estimate[i], one));
  const [main] = bySize;
  const { error, uncertainty, rounding } = measured[main];
  const of = (i: number) => (states.length > 1 ? ` in ${states[i].text}` : '');

  if (Number.isFinite(rounding) && sizes[main] <= 10 * rounding && standings[main] !== 'right')
    return `${DO_NOT_TRUST}: the error is down at rounding, which it cannot see.`;
  if (standings[main] === 'unknown' || !sizes.every(Number.isFinite))
    return `${DO_NOT_TRUST}: runs with shorter steps disagree too much to confirm it.`;
  if (standings[main] === 'wrong') {
    const finding =
      uncertainty < Math.abs(error) / 4
        ? `put the final error at ${formatNumber(error, 2)}`
        : 'do not bear it out';
    return `${DO_NOT_TRUST}, ${formatNumber(estimate[main], 2)}${of(main)}: shorter steps ${finding}. Such estimates need short steps and a smooth f.`;
  }
  const doubted = bySize.find((i) => standings[i] !== 'right' && sizes[i] > 10 * measured[i].rounding);
  return doubted === undefined
    ? 'Shorter steps confirm the final error estimate.'
    : `Shorter steps confirm the final error estimate${of(main)}, where the error is largest, but not${of(doubted)}.`;
}
