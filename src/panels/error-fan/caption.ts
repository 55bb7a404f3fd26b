import { formatCount, formatNumber, plural } from '../../core/base/format.ts';
import type { Share } from '../../core/studies/error/fan-errors.ts';
import type { Fan } from '../../core/studies/error/fan.ts';
import { sentences } from '../../panel-kit/sentences.ts';

const DIGITS = 3;
/** An error that has changed by less than this factor is about as large as it was. */
const SAME = 1.02;

function fateOf({ local, carried, followed, after }: Share, { times }: Fan): string {
  if (after.start === times.length - 1) return 'has no time left to change';
  if (!followed) return 'cannot be followed to the end';
  if (Number.isNaN(carried)) return 'is too small to measure at the end';
  const growth = Math.abs(carried / local);
  const verb = growth > SAME ? 'has grown to' : growth < 1 / SAME ? 'has shrunk to' : 'ends as';
  return `${verb} ${formatNumber(carried, DIGITS)}`;
}

function shareSentence(share: Share, fan: Fan): string {
  const [first, last] = [share.before.node + 1, share.after.node].map(formatCount);
  const steps = first === last ? `step ${last}` : `steps ${first} to ${last}`;
  return Number.isNaN(share.local)
    ? `The error of ${steps} cannot be measured: the exact solutions are not known well enough.`
    : `The error of ${steps}, ${formatNumber(share.local, DIGITS)}, ${fateOf(share, fan)}.`;
}

export function captionOf(fan: Fan, share: Share | undefined): string {
  const points = fan.ribs.length - 1;
  const steps = fan.ribs[points].node;
  return sentences(
    points < steps
      ? `Exact solutions through a sample of the points: ${points} in ${plural(steps, 'step')}.`
      : 'Each step jumps to another exact solution.',
    share && shareSentence(share, fan),
    fan.doubt,
  );
}
