import { formatNumber } from '../../core/base/format.ts';
import { allFinite, maxDistance, maxNorm } from '../../core/linalg/vector.ts';
import { GOOD, within } from '../../core/schemes/three-grids/regions.ts';
import type { RunView } from '../../state/runs/runs.ts';
import type { ErrorTable } from './error-table.ts';
import type { ErrorView } from './lines.ts';

export const has = (tables: ErrorTable[], role: string) =>
  tables.some(({ columns }) => columns.some(({ as }) => as === role));

/** An estimate fails along the way if it ever misses by this share of the largest error. */
const LARGE_MISS = 0.5;

/** What the run's own check said, for when there is no true error to compare with. */
const ownVerdict = ({ summary }: RunView) => summary.message ?? 'The estimate is unchecked.';

/** How a run's estimate compares with the true error, in the component where either is largest at the end. */
export function comparisonOf({ run, t, error, endsAtZero, columns }: ErrorTable): string | undefined {
  const estimates = columns.find(({ as }) => as === 'estimate')?.values;
  if (!estimates) return undefined;
  const [estimate, truth] = [estimates[t.length - 1], error[t.length - 1]];
  if (!allFinite(estimate)) return 'no estimate at the end';
  if (!allFinite(truth))
    return `true error ${endsAtZero ? 'too small to measure' : 'not known'}. ${ownVerdict(run)}`;
  const sizes = truth.map((value, i) => Math.max(Math.abs(value), Math.abs(estimate[i])));
  const main = sizes.indexOf(maxNorm(sizes));
  const ratio = estimate[main] / truth[main];
  const of = sizes.length > 1 ? ` in ${run.problem.states[main].text}` : '';
  const finding = `estimate/error${of} ends at ${formatNumber(ratio, 3)}`;
  if (!within(ratio, GOOD)) return `${finding}: do not trust it`;
  const largest = Math.max(...error.map(maxNorm).filter(Number.isFinite));
  const missed = error.some((value, node) => maxDistance(value, estimates[node]) > LARGE_MISS * largest);
  return missed ? `${finding}, but is far off on the way` : `${finding}: good`;
}

export function captionOf(tables: ErrorTable[], view: ErrorView): string {
  if (view === 'ratio')
    return 'A perfect estimate would give 1. Where the error passes through zero, any ratio runs wild.';
  if (view === 'size' && has(tables, 'tolerance'))
    return 'Global control aims to keep the true error under the dashed line, at every node.';
  if (has(tables, 'estimate'))
    return 'The thin coloured lines are worked out without the true solution. The broad one is what they try to be.';
  return 'No run here knows its own global error: a tolerance bounds only the error of each step.';
}
