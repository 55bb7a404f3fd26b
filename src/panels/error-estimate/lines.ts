import type { Stroke } from '../../plot/marks/curve.tsx';
import { seriesOf, type Series } from '../../plot/marks/series.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import type { ErrorTable } from './error-table.ts';

export type ErrorView = 'size' | 'signed' | 'ratio';

export interface EstimateLine {
  run: RunView;
  role: 'true' | 'estimate' | 'error' | 'tolerance';
  label: string;
  series: Series;
  /** The last value, which a logarithmic axis may have no place for. */
  end: number;
  stroke: Stroke;
}

const ESTIMATE_DASHES = [undefined, 'dashed', 'dotted'] as const;

/** The true error is a broad, pale line for the estimates to lie on; alone, it is an ordinary one. */
export function linesOf(table: ErrorTable, view: ErrorView, component: number): EstimateLine[] {
  const { run, t, error, endsAtZero, columns, sizeOf } = table;
  const colour = runColour(run.index);
  const line = (
    role: EstimateLine['role'],
    label: string,
    values: number[],
    stroke: Stroke,
  ): EstimateLine => ({
    run,
    role,
    label,
    // A logarithmic axis has no place for an error of exactly 0.
    series: seriesOf(t, view === 'size' ? values.map((value) => value || NaN) : values),
    end: role === 'true' && endsAtZero ? 0 : values[values.length - 1],
    stroke,
  });
  const plotted = (vector: Float64Array, node: number) =>
    view === 'size'
      ? sizeOf(vector, node)
      : vector[component] / (view === 'ratio' ? error[node][component] : 1);

  const estimates = columns
    .filter(({ as }) => as === 'estimate')
    .map(({ label, values }, i) =>
      line('estimate', label, values.map(plotted), {
        colour,
        width: 1.6,
        dash: ESTIMATE_DASHES[i % ESTIMATE_DASHES.length],
      }),
    );
  if (view === 'ratio') return estimates;

  const truth = line(
    'true',
    'true error',
    error.map(plotted),
    estimates.length > 0 ? { colour, width: 5.5, opacity: 0.28 } : { colour },
  );
  const others = columns.flatMap(({ as, label, values }) => {
    if (view !== 'size' || (as !== 'error' && as !== 'tolerance')) return [];
    const stroke: Stroke =
      as === 'tolerance'
        ? { colour: INK, width: 1.3, dash: 'dashed' }
        : { colour: MUTED, width: 1.5, dash: 'dotted' };
    return [
      line(
        as,
        label,
        values.map(([value]) => value),
        stroke,
      ),
    ];
  });
  return [truth, ...estimates, ...others];
}
