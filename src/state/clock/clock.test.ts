import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { everyFrame, paced } from './clock.ts';

const FRAME_MS = 16;
let isInFrame = false;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  vi.stubGlobal('requestAnimationFrame', (callback) =>
    setTimeout(() => {
      isInFrame = true;
      callback();
      isInFrame = false;
    }, FRAME_MS),
  );
});
afterEach(() => {
  vi.runAllTimers();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('many requests are shown once, in a task that is neither theirs nor a frame’s', () => {
  const shownInFrame = [];
  const ask = paced(() => shownInFrame.push(isInFrame));
  ask();
  ask();
  expect(shownInFrame).toEqual([]);
  vi.runAllTimers();
  expect(shownInFrame).toEqual([false]);
});

test('a request during the rest waits three times as long as the last took to reach the screen', () => {
  const times = [];
  const ask = paced(() => times.push(performance.now()));
  ask();
  vi.advanceTimersByTime(1);
  ask();
  vi.runAllTimers();
  expect(times).toHaveLength(2);
  // A timer that another sets takes a millisecond at least.
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(4 * FRAME_MS);
  expect(times[1] - times[0]).toBeLessThan(5 * FRAME_MS);
});

test('continuous time loses none between frames, and can be stopped from within one', () => {
  const steps = [];
  const stop = everyFrame((elapsed) => steps.push(elapsed) === 3 && stop());
  vi.advanceTimersByTime(10 * FRAME_MS);
  expect(steps).toEqual([FRAME_MS, FRAME_MS, FRAME_MS]);
});
