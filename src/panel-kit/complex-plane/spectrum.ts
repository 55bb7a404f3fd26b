import type { Trace } from '../../core/stepping/trace/trace.ts';
import { isSmallSystem } from '../../core/studies/replay/cost.ts';
import { spectrumIn } from '../../core/studies/stability/spectrum.ts';
import { rowWork } from '../../state/runs/row-work.ts';
import type { RunView } from '../../state/runs/runs.ts';

export const spectra = rowWork({
  kind: 'spectra',
  fitsPage: isSmallSystem,
  onPage: spectrumIn,
  fromWorker: (_, spectrum) => spectrum,
});

/** The row whose spectrum was last shown. */
const shownRows = new WeakMap<Trace, number>();

/** Watches the spectrum of one attempt of each run. Until that arrives, the attempt that was last shown stands in. */
export function useSpectra(runs: RunView[], rowOf: (run: RunView) => number | undefined) {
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
