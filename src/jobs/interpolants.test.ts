import { afterEach, expect, test, vi } from 'vitest';
import { finish } from '../core/base/task.ts';
import { Step } from '../core/stepping/step.ts';
import { INTERPOLANTS_JOBS } from './interpolants.ts';

afterEach(() => vi.restoreAllMocks());

function jumpsOfChords(steps: number) {
  const run = { method: 'rk4', steps, maxSteps: steps };
  const input = {
    equations: "y' = cos t, y(0) = 0, t = 0..3",
    run,
    kinds: ['linear', 'hermite'],
    fallBack: false,
  };
  const replays = vi.spyOn(Step.prototype, 'describe');
  const [chords] = finish(INTERPOLANTS_JOBS.interpolantJumps(input).task);
  return { ...chords, replays: replays.mock.calls.length };
}

test.each([
  [1000, false],
  [500_000, true],
])(
  'at %d steps the chords of sin t bend by h at π/2, for the cost of a few thousand replays',
  (steps, sampled) => {
    const found = jumpsOfChords(steps);
    expect(found.sampled).toBe(sampled);
    expect(found.largest[1].size / (3 / steps)).toBeCloseTo(1, 3);
    expect(found.largest[1].t).toBeCloseTo(Math.PI / 2, 1);
    expect(found.replays).toBeGreaterThanOrEqual(1000);
    expect(found.replays).toBeLessThan(10_000);
  },
);
