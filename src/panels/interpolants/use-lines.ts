import { formatCount } from '../../core/base/format.ts';
import { memoizeWeakly } from '../../core/base/memo.ts';
import type { CurveRequest, InterpolantCurve } from '../../core/studies/interpolants/interpolant-curves.ts';
import type { Smoothness } from '../../core/studies/interpolants/interpolant-jumps.ts';
import {
  GENERAL_KINDS,
  highamObstacle,
  type Kind,
} from '../../core/studies/interpolants/run-interpolants.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { runColour } from '../../ui/theme/colours.ts';
import { runMarker, runName } from '../../panel-kit/run-labels.tsx';
import { LOOKS, type Look } from './looks.ts';

/** One interpolant of one run. */
export interface Line extends InterpolantCurve {
  id: string;
  run: RunView;
  look: Look;
  /** Where runs are compared. It may be a user's text. */
  runName?: string;
  smoothness?: Smoothness;
}

export const obstacleOf = memoizeWeakly(highamObstacle);

const DASHES = [undefined, 'dashed', 'dotted'] as const;

/** Among several runs, colour and shape tell the run, and the dashes tell its interpolants apart. */
const lookAmongRuns = (run: RunView, kind: Kind, place: number): Look => ({
  name: LOOKS[kind].name,
  stroke: { colour: runColour(run.index), dash: DASHES[place % DASHES.length] },
  marker: { ...runMarker(run), hollow: place % 2 === 1 },
});

/** The lines of the runs, as the worker delivers them, and sentences on what they leave out. */
export function useLines(runs: RunView[], request: CurveRequest) {
  const { kinds, fallBack, quantity, component } = request;
  const kindsOf = (run: RunView) =>
    obstacleOf(run) ? GENERAL_KINDS.filter((kind) => kinds.includes(kind)) : kinds;
  const curves = useStudies(
    'interpolantCurves',
    runs.map((run) => ({ ...run.request, ...request, kinds: kindsOf(run) })),
  );
  const jumps = useStudies(
    'interpolantJumps',
    runs.map((run) => ({ ...run.request, kinds: kindsOf(run), fallBack })),
  );
  // An old answer may stand in for the next, but not under the name of another quantity.
  const reports = curves.answers.map((answer) =>
    answer?.input.quantity === quantity && answer.input.component === component ? answer.report : undefined,
  );

  const lines = runs.flatMap((run, i) =>
    kindsOf(run).map((kind): Line => ({
      kind,
      points: [],
      jumps: [],
      ...reports[i]?.curves.find((curve) => curve.kind === kind),
      id: `${run.index} ${kind}`,
      run,
      look: LOOKS[kind],
      smoothness: jumps.answers[i]?.report.find((found) => found.kind === kind),
      ...(runs.length > 1 && {
        look: lookAmongRuns(run, kind, kinds.indexOf(kind)),
        runName: runName(run, runs),
      }),
    })),
  );

  const thinned = reports.find((report) => report && report.stepsDrawn < report.stepsInView);
  const remarks = [
    curves.error ?? jumps.error,
    thinned &&
      `Only ${thinned.stepsDrawn} of the ${formatCount(thinned.stepsInView)} steps in view are drawn: zoom in for the rest.`,
    quantity.endsWith('error') &&
      reports.some((report) => report?.unmeasured) &&
      'The error is left out where the true solution is not known well enough to measure it.',
  ].filter((remark) => typeof remark === 'string');
  return { lines, remarks, busy: curves.busy || jumps.busy };
}
