import type { Problem } from '../../expression/problem.ts';
import { crossings, linePath } from './crossings.ts';

/** The interval is searched in this many parts, each with this patience, so that one crowded part hides no other. */
const PARTS = 64;
const PATIENCE = 512;

/** `count` equal steps from t0 to tEnd, with both ends. */
export const evenTimes = ({ t0, tEnd }: Problem, count: number): Float64Array =>
  Float64Array.from({ length: count + 1 }, (_, i) => (i === count ? tEnd : t0 + (i / count) * (tEnd - t0)));

/**
 * The times at which f changes its formula whatever y does, in rising order. The search ends once it has found `most`.
 * They are sought before any step is taken, since a step may pass over both edges of a pulse and see nothing.
 */
export function switchTimes(problem: Problem, most: number): number[] {
  const switches = problem.switches.filter(({ dependsOnState }) => !dependsOnState);
  if (switches.length === 0 || problem.t0 === problem.tEnd) return [];
  const ends = evenTimes(problem, PARTS);
  let found: number[] = [];
  for (let part = 0; part < PARTS && found.length < most; part++) {
    const [from, to] = [ends[part], ends[part + 1]].sort((a, b) => a - b);
    const path = { ...linePath(from, problem.y0, to - from), to };
    found = found.concat(
      switches.flatMap((each) => crossings(each, path, { patience: PATIENCE }).map(({ t }) => t)),
    );
  }
  return found.sort((a, b) => a - b);
}
