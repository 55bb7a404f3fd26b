// All that happens frame by frame hangs on this one clock, so the panels draw once for whatever a frame brings.

/** A hidden page has no frames, and waits this long instead. */
const LONGEST_WAIT_MS = 100;
/** After showing progress the page rests this many times as long as that took, and so stays free for input. */
const REST = 3;

const waiting = new Set<() => void>();
let scheduled: { frame: number; timer: ReturnType<typeof setTimeout> } | undefined;

function tick(): void {
  if (!scheduled) return;
  cancelAnimationFrame(scheduled.frame);
  clearTimeout(scheduled.timer);
  scheduled = undefined;
  // What these ask for belongs to the next frame.
  const due = [...waiting];
  for (const show of due) if (waiting.delete(show)) show();
}

/** Calls `show` once, however often it is asked for before the frame. */
export function inNextFrame(show: () => void): void {
  waiting.add(show);
  scheduled ??= { frame: requestAnimationFrame(tick), timer: setTimeout(tick, LONGEST_WAIT_MS) };
}

/** For work that the picture should not wait for. */
export const afterNextFrame = (work: () => void): void => inNextFrame(() => setTimeout(work));

/** Continuous time: in every frame, `advance` hears the milliseconds since the last. Returns the way to stop. */
export function everyFrame(advance: (elapsed: number) => void): () => void {
  let last = performance.now();
  function step(): void {
    const elapsed = performance.now() - last;
    last += elapsed;
    inNextFrame(step);
    advance(elapsed);
  }
  inNextFrame(step);
  return () => void waiting.delete(step);
}

/**
 * Returns a way to ask for `show`, which is then called only as often as the page can afford. It gets a task of its
 * own: together with a frame's layout and painting it would make a long one.
 */
export function paced(show: () => void): () => void {
  let isReady = true;
  let isWanted = false;

  function wake(): void {
    isReady = true;
    if (isWanted) ask();
  }

  function showAndRest(): void {
    const start = performance.now();
    isWanted = false;
    show();
    afterNextFrame(() => setTimeout(wake, REST * (performance.now() - start)));
  }

  function ask(): void {
    isWanted = true;
    if (isReady) setTimeout(showAndRest);
    isReady = false;
  }

  return ask;
}
