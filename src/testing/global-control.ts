import { expect } from 'vitest';
import { runToEnd } from '../core/schemes/run.ts';
import { resolveRun } from '../scene/resolve.ts';
import type { Run } from '../scene/schema.ts';
import { rowsOf } from './runs.ts';

/** A run as the app makes it. */
export function runScene(equations: string, run: Run) {
  const setup = resolveRun(equations, run);
  return { ...runToEnd(setup), problem: setup.problem };
}

type Figure = number | number[];

/** Each target is a value and an absolute tolerance. */
export function expectFigures(
  figures: Record<string, Figure>,
  { targets, atMost = {} }: { targets: Record<string, [Figure, number]>; atMost?: Record<string, number> },
): void {
  for (const [name, [target, tolerance]] of Object.entries(targets)) {
    const values = [figures[name]].flat();
    const gaps = [target].flat().map((value, i) => Math.abs(values[i] - value));
    expect(Math.max(...gaps), `${name} is ${values.join()}`).toBeLessThanOrEqual(tolerance);
  }
  for (const [name, bound] of Object.entries(atMost))
    expect(Math.max(...[figures[name]].flat()), name).toBeLessThanOrEqual(bound);
}

/** Replays every attempt, checks that it gives the run's own numbers, and returns the titles of all the remarks. */
export function replayedTitles({ trace, plan }: ReturnType<typeof runToEnd>): string[] {
  const details = rowsOf(trace).map((row) => plan.replay(trace, row));
  expect(details.map(({ result }) => result)).toEqual(rowsOf(trace).map((row) => trace.vector(row)));
  return details.flatMap(({ remarks = [] }) => remarks.map(({ title }) => title));
}
