import { formatNumber, plural } from '../../core/base/format.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { changeRun, setCursor } from '../../scene/edits.ts';
import { accuracyLadder } from '../../jobs/ladders.ts';
import { useRuns } from '../../state/runs/runs.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { CANCELLED } from '../../state/studies/study-store.ts';
import { INK } from '../../ui/theme/colours.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { runMarker, runName } from '../../panel-kit/run-labels.tsx';
import { doubtOf, gapsOf, settingText, SweepNotes } from '../../panel-kit/sweep/sweep-notes.tsx';
import { describe, MEASURES, pointOf, SweepPlot, type Dot } from '../../panel-kit/sweep/sweep-plot.tsx';
import { useSweeps, type Rung, type Sweep } from '../../panel-kit/sweep/use-sweeps.ts';
import { useSegments, useSelect } from '../../panel-kit/controls.tsx';
import type { RunInput } from '../../jobs/runs.ts';
import { memoizeWeakly } from '../../core/base/memo.ts';
import { DotPicker } from './dot-picker.tsx';

const ladderOf = memoizeWeakly(accuracyLadder);
const asItStands = ({ run }: RunInput) => ({ rungs: [run] });

const ERRORS = (['largest', 'end'] as const).map((value) => ({ value, ...MEASURES[value] }));
const COSTS = [
  {
    value: 'evaluations',
    label: 'Evaluations',
    help: 'Calls of f. Jacobians and linear algebra are not counted.',
  },
  { value: 'time', label: 'Time', help: 'Measured on this machine, one run at a time' },
] as const;
const RING = { colour: INK, hollow: true };

function open({ run, input }: Dot): void {
  const edit = changeRun(run.index, { h: undefined, steps: undefined, ...input.run });
  run.live.change((scene) => setCursor({ run: run.index, attempt: 1, frame: 0 })(edit(scene)));
}

/** Times the runs that have an error to show. */
function useSeconds(sweeps: Sweep[]) {
  const inputs = sweeps
    .flatMap(({ rungs }) => rungs)
    .filter(({ reading, stale }) => 'value' in reading && !stale)
    .toSorted((a, b) => (a.point?.evaluations ?? 0) - (b.point?.evaluations ?? 0))
    .map(({ input }) => input);
  const { answers, pending, busy, errors } = useStudies('timing', inputs);
  const seconds = new Map(inputs.map((input, i) => [input, pending[i] ? undefined : answers[i]?.report]));
  return { of: ({ input }: Rung) => seconds.get(input), busy, cancelled: errors.includes(CANCELLED) };
}

function WorkPrecisionPanel() {
  const runs = useRuns();
  const [measure, measureControl] = useSelect('measure', 'Error', ERRORS);
  const [cost, costControl] = useSegments('cost', 'Cost', COSTS);
  const swept = useSweeps(runs, ladderOf, measure);
  const present = useSweeps(runs, asItStands, measure);
  const timed = cost === 'time';
  const seconds = useSeconds(timed ? [...swept.sweeps, ...present.sweeps] : []);
  const studies = [swept, present, seconds];
  const busy = studies.some((study) => study.busy);

  const dotsOf = ({ run, rungs }: Sweep, setting?: string): Dot[] =>
    rungs.flatMap((rung) => {
      const x = timed ? seconds.of(rung) : rung.point?.evaluations;
      if (!x) return [];
      const price = timed ? `${formatNumber(1000 * x, 2)} ms` : plural(x, 'evaluation');
      return [{ ...rung, run, x, text: `${setting ?? settingText(rung.input.run)}, ${price}` }];
    });
  const lines = swept.sweeps.map((sweep) => dotsOf(sweep));
  const marked = present.sweeps.flatMap((sweep) => dotsOf(sweep, 'As set now'));

  return (
    <Panel
      title="Work and precision"
      caption={`Lower and further left is better. Click a point to open that run.${
        timed ? ' Times are this machine’s, from repeated runs.' : ''
      }${doubtOf(swept.sweeps)}`}
      busy={busy}
      tools={
        <>
          {measureControl}
          {costControl}
        </>
      }
    >
      {lines.some((dots) => dots.length > 0) ? (
        <SweepPlot
          lines={lines}
          others={marked}
          measure={measure}
          xLabel={timed ? '\\text{seconds}' : '\\text{evaluations}'}
          summary={`Error against ${cost}, as each run’s tolerance or step is swept. ${marked.map((dot) => `${runName(dot.run, runs)}. ${describe(dot)}.`).join(' ')}`}
          legend={<Key marker={RING}>as set now</Key>}
          onPick={(dot) => marked.includes(dot) || open(dot)}
        >
          {marked.map((dot) => (
            <Markers key={dot.run.index} points={[pointOf(dot)]} {...runMarker(dot.run)} />
          ))}
          <Markers points={marked.map(pointOf)} {...RING} size={0.48} />
          {lines.map((dots, i) => (
            <DotPicker key={runs[i].index} dots={dots} onPick={open} />
          ))}
        </SweepPlot>
      ) : (
        <Blank>{busy ? 'Computing…' : undefined}</Blank>
      )}
      <SweepNotes
        notes={swept.sweeps.map((sweep) => ({
          run: sweep.run,
          text: sweep.refusal ?? (sweep.run.plan.accuracy.kind === 'step' ? 'by step' : 'by tolerance'),
          gaps: gapsOf(sweep),
        }))}
        cancelled={studies.some(({ cancelled }) => cancelled)}
      />
    </Panel>
  );
}

export const workPrecisionPanel: PanelEntry = {
  id: 'work-precision',
  name: 'Work and precision',
  columns: 2,
  height: 23,
  followsCursor: false,
  Component: WorkPrecisionPanel,
};
