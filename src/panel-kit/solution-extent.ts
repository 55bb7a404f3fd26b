import type { Problem } from '../core/expression/problem.ts';
import type { Truth } from '../core/studies/reference/truth.ts';
import { extent, fit, type Interval } from '../plot/axes/axis.ts';
import { evenly } from '../plot/marks/sample.ts';
import { extentOf } from '../plot/marks/series.ts';
import type { RunView } from '../state/runs/runs.ts';
import { componentSeries } from './trace-series.ts';

/** The true solution is looked at in so many places on its own mesh, and so many more at even spaces. */
const SAMPLES = 200;
const EVEN_SAMPLES = 50;
/** A solution that ends early may be blowing up, so the last part of it does not set the scale. */
const BEFORE_THE_END = 0.95;
/** A run may widen the picture by this share of the height of the true solution, on either side. */
const MOST_WIDENING = 0.4;

function truthValues(problem: Problem, truth: Truth, components: number[]): number[] {
  const { t0, y0 } = problem;
  const y = y0.slice();
  const end = truth.doubt ? t0 + BEFORE_THE_END * (truth.trustedUntil - t0) : truth.trustedUntil;
  const stride = Math.ceil(truth.mesh.length / SAMPLES);
  const features = truth.mesh.filter((t, i) => i % stride === 0 && (end - t) * (end - t0) >= 0);
  const values: number[] = [];
  for (const t of [...evenly(t0, end, EVEN_SAMPLES), ...features]) {
    truth.at(t, y);
    for (const i of components) values.push(y[i]);
  }
  return values;
}

/** The range to show of some components. It follows the true solution, so a run that diverges flattens nothing. */
export function solutionDomain(
  problem: Problem,
  runs: RunView[],
  truth: Truth | undefined,
  components: number[],
): Interval {
  const ofRuns = runs.flatMap(({ trace }) => components.flatMap((i) => extentOf(componentSeries(trace, i))));
  const [low, high] = extent(truth ? truthValues(problem, truth, components) : []);
  if (!(low < high)) return fit([...ofRuns, ...components.map((i) => problem.y0[i])], 0.1);
  const room = MOST_WIDENING * (high - low);
  return fit(
    [low, high, ...ofRuns.filter(Number.isFinite).map((y) => Math.max(low - room, Math.min(high + room, y)))],
    0.1,
  );
}
