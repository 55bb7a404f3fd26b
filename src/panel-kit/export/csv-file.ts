import type { Task } from '../../core/base/task.ts';
import { fitsPage } from '../../core/studies/replay/cost.ts';
import { MOST_REPLAYS, writeStages, writeSteps } from '../../scene/csv.ts';
import { tracedInput } from '../../jobs/rows.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { submit } from '../../worker/submit.ts';

/** How long the page may be kept from drawing. */
const SLICE_MS = 12;

type OnProgress = (fraction: number) => void;

/** Gathers the lines that a task writes into a file, a slice at a time, so that the page stays alive. */
async function csvFile(
  start: (write: (line: string) => void) => Task<void>,
  onProgress: OnProgress,
): Promise<Blob> {
  const parts: Blob[] = [];
  const lines: string[] = [];
  let deadline = performance.now() + SLICE_MS;
  for (const fraction of start((line) => lines.push(line))) {
    if (performance.now() < deadline) continue;
    parts.push(new Blob([lines.splice(0).join('')]));
    onProgress(fraction);
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + SLICE_MS;
  }
  return new Blob([...parts, lines.join('')], { type: 'text/csv' });
}

export const stepsFile = (run: RunView, onProgress: OnProgress): Promise<Blob> =>
  csvFile((write) => writeSteps(run, write), onProgress);

/** No slice can end inside an attempt, so a worker replays those of a large run. */
export function stagesFile(run: RunView, onProgress: OnProgress): Promise<Blob> {
  if (fitsPage(run)) return csvFile((write) => writeStages(run, write), onProgress);
  return new Promise((resolve, reject) => {
    const parts: Blob[] = [];
    submit({ kind: 'stagesCsv', input: tracedInput(run, 1, MOST_REPLAYS) }, (news) => {
      if (news.type === 'failed') return reject(new Error(news.message));
      if (news.type === 'restarted') parts.length = 0;
      else parts.push(new Blob([news.report ?? '']));
      if (news.type === 'progress') onProgress(news.fraction);
      if (news.type === 'done') resolve(new Blob(parts, { type: 'text/csv' }));
    });
  });
}
