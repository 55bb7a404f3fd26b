import { trustPoints, type TrustPoint } from '../../core/studies/error/trust.ts';
import type { Truth } from '../../core/studies/reference/truth.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { BAD, GOOD, MUTED, stageColour } from '../../ui/theme/colours.ts';

/** In the order of `REGIONS`. */
export const REGION_COLOURS = [GOOD, stageColour(2), MUTED, stageColour(3), BAD];

const MOST_POINTS = 8000;

export interface Census {
  run: RunView;
  points: TrustPoint[];
  /** Those that have a true error to be judged by. */
  judged: TrustPoint[];
  /** Whether `points` come from only a sample of the nodes. */
  sampled: boolean;
}

export function censusOf(run: RunView, truth?: Truth): Census {
  const { nodes, layout } = run.trace;
  const stride = Math.ceil((nodes * layout.dimension) / MOST_POINTS);
  const points = trustPoints(run.trace, truth, stride);
  return { run, points, judged: points.filter(({ measurable }) => measurable), sampled: stride > 1 };
}
