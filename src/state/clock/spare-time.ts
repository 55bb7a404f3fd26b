import { onLettingGo } from '../scene/dragging.ts';
import { afterNextFrame } from './next-frame.ts';
import { cameAfterRest } from './rest.ts';

/** A page that has no time to spare does the work this often all the same. */
const LONGEST_WAIT_MS = 200;
/** Less time than this before the next frame is too little. */
const ENOUGH_MS = 5;

const waiting = new Set<() => void>();
let stopWaiting: (() => void) | undefined;

function doAll(): void {
  stopWaiting?.();
  stopWaiting = undefined;
  const works = [...waiting];
  waiting.clear();
  for (const work of works) work();
}

function waitForIdleTime(): () => void {
  // Safari cannot tell when it is idle.
  const canTell = 'requestIdleCallback' in globalThis;
  const timer = setTimeout(doAll, canTell ? LONGEST_WAIT_MS : 0);
  let request = canTell ? requestIdleCallback(onIdle) : undefined;
  function onIdle(deadline: IdleDeadline): void {
    if (deadline.timeRemaining() >= ENOUGH_MS) doAll();
    else request = requestIdleCallback(onIdle);
  }
  return () => {
    clearTimeout(timer);
    if (request !== undefined) cancelIdleCallback(request);
  };
}

/** A slow hand leaves most room right after its picture. The browser's idle time may fall just before that, or the next. */
function wait(): () => void {
  const callOff = cameAfterRest() ? afterNextFrame(doAll) : waitForIdleTime();
  const forget = onLettingGo(doAll);
  return () => {
    callOff();
    forget();
  };
}

/** Does the work between two frames that leave room for it, or when a drag ends. Returns the way to call it off. */
export function inSpareTime(work: () => void): () => void {
  waiting.add(work);
  stopWaiting ??= wait();
  return () => void waiting.delete(work);
}
