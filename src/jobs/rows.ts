import { layoutOf, planRun } from '../core/schemes/run.ts';
import { Trace, type TraceUpdate } from '../core/stepping/trace/trace.ts';
import { excerptOf } from '../core/studies/replay/excerpt.ts';
import { packDetail } from '../core/studies/replay/packed-detail.ts';
import { piecesOfStep } from '../core/studies/replay/pieces.ts';
import type { Solved } from '../core/studies/interpolants/run-interpolants.ts';
import { spectrumIn } from '../core/studies/stability/spectrum.ts';
import { writeStages } from '../scene/csv.ts';
import { referenceMethods, resolveRun } from '../scene/resolve.ts';
import type { RunInput } from './runs.ts';

/** A run that the page has, with enough of its trace to spare the worker from taking it again. */
interface TracedInput extends RunInput {
  excerpt: TraceUpdate;
}

/** The input for work on the rows from `first` to `last`. With delays, any earlier row may be read. */
export const tracedInput = (
  { request, problem, trace }: Solved & { request: RunInput },
  first: number,
  last: number,
): TracedInput => ({ ...request, excerpt: excerptOf(trace, problem.delays ? 0 : first, last) });

function restored({ equations, run, excerpt }: TracedInput): Solved {
  const setup = resolveRun(equations, run);
  const plan = planRun(setup);
  const trace = new Trace(layoutOf(setup, plan));
  trace.append(excerpt);
  return { ...setup, plan, trace };
}

/** A job that works through some rows. Each report holds the values that have been found since the last. */
const forEachRow =
  <Value>(compute: (run: Solved, row: number) => Value) =>
  (input: TracedInput & { rows: number[] }) => {
    const found: { row: number; value: Value }[] = [];
    const partial = () => found.splice(0);
    function* task() {
      const run = restored(input);
      for (const [done, row] of input.rows.entries()) {
        if (done > 0) yield done / input.rows.length;
        found.push({ row, value: compute(run, row) });
      }
      return partial();
    }
    return { task: task(), partial };
  };

export const ROW_JOBS = {
  details: forEachRow((run, row) => packDetail(run, row, referenceMethods())),
  pieces: forEachRow(piecesOfStep),
  spectra: forEachRow(spectrumIn),

  /** Each report holds the text that has been written since the last. */
  stagesCsv(input: TracedInput) {
    const lines: string[] = [];
    const partial = () => lines.splice(0).join('');
    function* task() {
      yield* writeStages(restored(input), (line) => lines.push(line));
      return partial();
    }
    return { task: task(), partial };
  },
};
