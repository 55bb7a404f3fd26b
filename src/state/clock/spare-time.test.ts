import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { noteChange } from './rest.ts';
import { inSpareTime } from './spare-time.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Returns the way to let the browser be idle for so many ms. */
function idleBrowser() {
  let callback;
  vi.stubGlobal('requestIdleCallback', (given) => (callback = given));
  vi.stubGlobal('cancelIdleCallback', () => (callback = undefined));
  return (time) => callback?.({ timeRemaining: () => time });
}

test('work waits for a gap that is long enough, and is done once', () => {
  const idleFor = idleBrowser();
  const work = vi.fn<() => void>();
  inSpareTime(work);
  idleFor(1);
  expect(work).not.toHaveBeenCalled();
  idleFor(10);
  expect(work).toHaveBeenCalledOnce();
  vi.runAllTimers();
  expect(work).toHaveBeenCalledOnce();
});

test('a page that is never idle still does the newest work five times a second', () => {
  idleBrowser();
  const done = [];
  for (let time = 0; time < 1000; time += 20) {
    const callOff = inSpareTime(() => done.push(time));
    vi.advanceTimersByTime(20);
    callOff();
  }
  expect(done).toEqual([180, 380, 580, 780, 980]);
});

test('a browser that cannot tell when it is idle does the work in the next task', () => {
  const work = vi.fn<() => void>();
  inSpareTime(work);
  expect(work).not.toHaveBeenCalled();
  vi.advanceTimersByTime(0);
  expect(work).toHaveBeenCalledOnce();
});

test('only a change that comes after a rest has its work done right after its frame', () => {
  idleBrowser();
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(() => callback(), 16));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  function isDoneAfterAFrame(rest) {
    noteChange();
    vi.advanceTimersByTime(rest);
    noteChange();
    const work = vi.fn<() => void>();
    const callOff = inSpareTime(work);
    vi.advanceTimersByTime(20);
    callOff();
    vi.runAllTimers();
    return work.mock.calls.length > 0;
  }
  expect([40, 20].map(isDoneAfterAFrame)).toEqual([true, false]);
});
