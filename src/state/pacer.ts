/** After showing progress the page rests this many times as long as that took, and so stays free for input. */
const REST = 3;

/** Shows progress only as often as the page can afford, however fast it arrives. Only the latest is shown. */
export function createPacer() {
  let waiting: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function showWaiting(): void {
    timer = undefined;
    if (!waiting) return;
    const start = performance.now();
    waiting();
    waiting = undefined;
    // React draws before the next timer fires.
    timer = setTimeout(() => (timer = setTimeout(showWaiting, REST * (performance.now() - start))));
  }

  return {
    soon(show: () => void): void {
      waiting = show;
      if (timer === undefined) showWaiting();
    },
    /** Acts at once, and drops what was waiting. */
    now(act: () => void): void {
      waiting = undefined;
      act();
    },
  };
}
