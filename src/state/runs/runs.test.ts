import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { OPENING_SCENE } from '../../scene/opening.ts';
import { LiveScene } from '../scene/scene-store.ts';
import { runnerOf, runStoreOf } from './runs.ts';

const live = new LiveScene(OPENING_SCENE);
const followRuns = runnerOf(live).follow;
const DECAY = "y' = -y\ny(0) = 1\nt = 0..1";
const inSteps = (steps) => ({ method: 'euler', scheme: 'fixed', steps, maxSteps: steps });

beforeEach(() => {
  vi.useFakeTimers();
  // The clock leaps at each look, so the page leaves a run at its first pause on any machine.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
  vi.stubGlobal('requestAnimationFrame', () => 0);
  vi.stubGlobal('cancelAnimationFrame', () => {});
});
afterEach(() => {
  followRuns(DECAY, []);
  vi.runAllTimers();
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a short run is shown whole with its edit', () => {
  followRuns(DECAY, [inSteps(4)]);
  const [{ view, progress }] = runStoreOf(live).getState().slots;
  expect(progress).toBeUndefined();
  expect(view.trace.y(4, 0)).toBe(0.75 ** 4);
});

test('a long run shows its first steps with the edit, and does not hold a short one back', () => {
  followRuns(DECAY, [inSteps(4), inSteps(5)]);
  followRuns(DECAY, [inSteps(1_000_000), inSteps(6)]);
  const [{ view, progress }, short] = runStoreOf(live).getState().slots;
  expect([short.view.summary.steps, short.progress]).toEqual([6, undefined]);
  expect(view.trace.h(1)).toBeCloseTo(1e-6, 15);
  expect(progress).toBeCloseTo(view.summary.steps / 1_000_000, 5);
});
