import type { Trace } from '../../core/stepping/trace/trace.ts';
import { isSmallSystem } from '../../core/studies/replay/cost.ts';
import { spectrumIn } from '../../core/studies/stability/spectrum.ts';
import { rowWork } from '../../state/runs/row-work.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { useHoverTime, usePosition } from '../../state/runs/cursor.ts';
import { rowAcross } from '../trace-series.ts';

export const spectra = rowWork({
  kind: 'spectra',
  fitsPage: isSmallSystem,
  onPage: spectrumIn,
  fromWorker: (_, spectrum) => spectrum,
});

/** The row whose spectrum was last shown. */
const shownRows = new WeakMap<Trace, number>();

/** Watches each run's spectrum at the pointer, or else at the cursor. Until that arrives, the last one shown stands in. */
export function useSpectra(runs: RunView[]) {
  const cursor = usePosition();
  const hover = useHoverTime();

  function rowOf(run: RunView): number | undefined {
    if (hover !== undefined) return rowAcross(run.trace, hover);
    if (run === cursor?.run) return cursor.row;
    return cursor && rowAcross(run.trace, cursor.t + cursor.h / 2);
  }

  const wanted = runs.map((run) => ({ run, row: rowOf(run) }));
  spectra.useRows(wanted.flatMap(({ run, row }) => (row === undefined ? [] : { run, rows: [row] })));
  return wanted.map(({ run, row }) => {
    if (row === undefined) return undefined;
    if (spectra.at(run, row)) shownRows.set(run.trace, row);
    const shown = shownRows.get(run.trace) ?? row;
    const spectrum = spectra.at(run, shown);
    return spectrum && { ...spectrum, row: shown };
  });
}
