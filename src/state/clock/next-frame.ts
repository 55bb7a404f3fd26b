/** A hidden page has no frames, and waits this long instead. */
const LONGEST_WAIT_MS = 100;

const waiting = new Set<() => void>();
let scheduled: { frame: number; timer: ReturnType<typeof setTimeout> } | undefined;

/** Shows at once all that was waiting for the next frame. */
export function showWaiting(): void {
  if (!scheduled) return;
  cancelAnimationFrame(scheduled.frame);
  clearTimeout(scheduled.timer);
  scheduled = undefined;
  const shows = [...waiting];
  waiting.clear();
  for (const show of shows) show();
}

/** Results arrive one by one. All that arrive between two frames are shown together, so the panels draw once. */
export function inNextFrame(show: () => void): void {
  waiting.add(show);
  scheduled ??= {
    frame: requestAnimationFrame(showWaiting),
    timer: setTimeout(showWaiting, LONGEST_WAIT_MS),
  };
}

/** For work that the picture should not wait for. Returns the way to call it off. */
export function afterNextFrame(work: () => void): () => void {
  let isWanted = true;
  inNextFrame(() => setTimeout(() => isWanted && work()));
  return () => (isWanted = false);
}
