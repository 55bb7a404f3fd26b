import { formatNumber } from '../../core/base/format.ts';
import type { NewtonIteration } from '../../core/stepping/step-detail.ts';
import { Meter } from './gauge.tsx';

/** The last few rounds are listed, so that the list fits however long Newton's method takes. */
const MOST_LISTED = 5;

/** The corrections so far, as bars on a logarithmic scale. */
export function NewtonRounds({ rounds, count }: { rounds: NewtonIteration[]; count: number }) {
  const logs = rounds.map(({ correction }) => Math.log10(correction)).filter(Number.isFinite);
  const [least, greatest] = [Math.min(...logs) - 1, Math.max(...logs)];
  const rows = rounds.slice(0, count).map(({ correction }, i) => ({
    name: `change in round ${i + 1}`,
    share: (Math.log10(correction) - least) / (greatest - least),
    colour: 'var(--muted)',
    text: formatNumber(correction, 2),
  }));
  return <Meter label="Corrections of Newton’s method" rows={rows.slice(-MOST_LISTED)} />;
}
