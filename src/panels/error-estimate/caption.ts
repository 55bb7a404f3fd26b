import { formatNumber } from '../../core/base/format.ts';
import { maxDistance, maxNorm } from '../../core/base/vector.ts';
import { GOOD, within } from '../../core/schemes/three-grids/regions.ts';
import type { ErrorTable } from './error-table.ts';
import type { ErrorView } from './lines.ts';

export const has = (tables: ErrorTable[], role: string) =>
  tables.some(({ columns }) => columns.some(({ as }) => as === role));

/** An estimate fails along the way if it ever misses by this share of the largest error. */
const LARGE_MISS = 0.5;

/** How a run's estimate compares with the true error, in the component where either is largest at the end. */
function comparison({ run, t, error, endsAtZero, columns }: ErrorTable): string | undefined {
  const estimates = columns.find(({ as }) => as === 'estimate')?.values;
  if (!estimates) return undefined;
  const [estimate, truth] = [estimates[t.length - 1], error[t.length - 1]];
  if (!Number.isFinite(maxNorm(estimate))) return 'There is no estimate at the end.';
  if (!Number.isFinite(maxNorm(truth)))
    return `The final error is ${endsAtZero ? 'too small to measure' : 'not known'}. ${run.summary.message ?? 'The estimate is unchecked.'}`;
  const sizes = truth.map((value, i) => Math.max(Math.abs(value), Math.abs(estimate[i])));
  const main = sizes.indexOf(maxNorm(sizes));
  const ratio = estimate[main] / truth[main];
  const of = sizes.length > 1 ? ` in $${run.problem.states[main].tex}$` : '';
  if (!Number.isFinite(ratio)) return `The final error${of} is 0 and its estimate is not: do not trust it.`;
  const finding = `The final estimate${of} is ${formatNumber(ratio, 2)} times the true error`;
  if (!within(ratio, GOOD)) return `${finding}: do not trust it.`;
  const largest = Math.max(...error.map(maxNorm).filter(Number.isFinite));
  const missed = error.some((value, node) => maxDistance(value, estimates[node]) > LARGE_MISS * largest);
  return missed ? `${finding}, but it is far off on the way.` : `${finding}: it can be trusted.`;
}

function aboutTheView(tables: ErrorTable[], view: ErrorView): string {
  if (view === 'ratio')
    return 'A perfect estimate would give 1. Where the error passes through zero, any ratio runs wild.';
  if (view === 'size' && has(tables, 'tolerance'))
    return 'Global control aims to keep the true error under the dashed line, at every node.';
  if (has(tables, 'estimate')) return 'The thin lines are worked out without the true solution.';
  return 'No run here knows its own global error: a tolerance bounds only the error of each step.';
}

export function captionOf(tables: ErrorTable[], view: ErrorView, doubt?: string): string {
  const comparisons = tables.flatMap((table) => {
    const sentence = comparison(table);
    return sentence ? [tables.length > 1 ? `Run ${table.run.index + 1}: ${sentence}` : sentence] : [];
  });
  const sampled = tables.some((table) => table.sampled) ? ['A sample of the nodes is shown.'] : [];
  return [doubt ?? aboutTheView(tables, view), ...comparisons, ...sampled].join(' ');
}
