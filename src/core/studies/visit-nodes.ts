import { formatCount } from '../base/format.ts';
import type { Task } from '../base/task.ts';
import { startRun, unchecked, type RunSetup, type RunSummary } from '../schemes/run.ts';
import { timeText } from '../stepping/stop.ts';
import { CHUNK_ROWS, COLUMN, type TraceUpdate } from '../stepping/trace/trace.ts';

const NODES_BETWEEN_PAUSES = 2048;

/** Reads y of an accepted row and returns its t. */
function readNode(
  { chunks, chunkRows, firstChunk }: TraceUpdate,
  row: number,
  y: Float64Array,
): number | undefined {
  const chunk = chunks[Math.floor(row / CHUNK_ROWS) - firstChunk];
  const at = row % CHUNK_ROWS;
  if (chunk[COLUMN.accepted * chunkRows + at] !== 1) return undefined;
  for (let i = 0; i < y.length; i++) y[i] = chunk[(COLUMN.y + i) * chunkRows + at];
  return chunk[COLUMN.t * chunkRows + at];
}

/**
 * Takes a run and shows `visit` each node after the first, keeping none. `work` bounds the evaluations
 * times the number of unknowns: a run that passes it is reported as failed.
 */
export function* visitNodes(
  setup: RunSetup,
  work: number,
  visit: (t: number, y: Float64Array) => void,
): Task<RunSummary> {
  const { t0, tEnd, y0, time } = setup.problem;
  const limit = Math.round(work / Math.max(2, y0.length));
  const run = startRun(unchecked(setup), Infinity);
  const y = y0.slice();
  for (let row = 1; ;) {
    const { done } = run.task.next();
    const [update, summary] = [run.flush(), run.summary()];
    const fraction = Math.max((summary.t - t0) / (tEnd - t0), summary.evaluations / limit);
    for (; row < update.rows; row++) {
      const t = readNode(update, row, y);
      if (t !== undefined) visit(t, y);
      if (row % NODES_BETWEEN_PAUSES === 0) yield Math.min(1, fraction);
    }
    if (done) return summary;
    if (summary.evaluations > limit) {
      const message = `Stopped at ${timeText(time.text, summary.t, 4)}, at this study’s limit of ${formatCount(limit)} evaluations.`;
      return { ...summary, status: 'failed', message };
    }
    yield fraction;
  }
}
