import type { Task } from '../../../core/base/task.ts';

/** How long the page may be kept from drawing. */
const SLICE_MS = 12;

/** Gathers the lines that a task writes into a file, a slice at a time, so that the page stays alive. */
export async function csvFile(
  start: (write: (line: string) => void) => Task<void>,
  onProgress: (fraction: number) => void,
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
