import { formatNumber } from '../../core/base/format.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useIndex } from '../../state/scene/settings.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { CANCELLED } from '../../state/studies/study-store.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { SweepNotes } from '../../panel-kit/sweep/sweep-notes.tsx';
import { useSegments, useSelect } from '../../panel-kit/controls.tsx';
import { DriftPlot } from './drift-plot.tsx';
import { Invitation } from './invitation.tsx';

const LENGTHS = ['1', '10', '100', '1000'].map((value) => ({ value, label: `${value} × interval` }));
const SCALES = [
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Log' },
] as const;

function DriftPanel() {
  const runs = useRuns();
  const invariants = runs.find(({ problem }) => problem.invariants.length > 0)?.problem.invariants ?? [];
  const [invariant, setInvariant] = useIndex('invariant', Math.max(1, invariants.length));
  const [length, lengthControl] = useSelect('times', 'Length of the run', LENGTHS, '10');
  const [scale, scaleControl] = useSegments('scale', 'Scale', SCALES);
  const times = Number(length);
  // With a run's own parameters, such as some damping, the quantity may be no invariant.
  const placeIn = ({ problem }: RunView) =>
    problem.invariants.findIndex(({ name }) => name.text === invariants[invariant].name.text);
  const followed = runs.filter((run) => placeIn(run) >= 0);
  const { answers, errors, busy } = useStudies(
    'drift',
    followed.map(({ request }) => ({ ...request, times })),
  );

  const notes = followed.map((run, i) => {
    const reason = errors[i] === CANCELLED ? undefined : (errors[i] ?? answers[i]?.report.message);
    return { run, text: reason && 'stopped early', gaps: reason ? [reason] : [] };
  });
  const lines = followed.flatMap((run, i) => {
    const curve = answers[i]?.report.curves.at(placeIn(run));
    return curve ? [{ run, curve, stopped: notes[i].gaps.length > 0 }] : [];
  });

  const unkept = lines.find(({ curve }) => curve.unkeptAt !== undefined);
  const caption = unkept
    ? `The equations themselves change $${invariants.at(invariant)?.name.tex}$ where a run passes at $${unkept.run.problem.time.tex}$ = ${formatNumber(unkept.curve.unkeptAt ?? 0, 3)}, so this may be no invariant, and the method not to blame.`
    : 'The true solution keeps an invariant constant, so all change is the method’s doing.';

  const tools = (
    <>
      {invariants.length > 1 && (
        <Select
          small
          label="Invariant"
          choices={invariants.map(({ name }, value) => ({ value, label: name.text }))}
          value={invariant}
          onChange={setInvariant}
        />
      )}
      {lengthControl}
      {scaleControl}
    </>
  );
  return (
    <Panel
      title="Drift of invariants"
      caption={lines.length > 0 ? caption : undefined}
      busy={busy}
      tools={invariants.length > 0 && tools}
    >
      {lines.length > 0 ? (
        <DriftPlot lines={lines} invariant={placeIn(lines[0].run)} times={times} log={scale === 'log'} />
      ) : runs.length > 0 && invariants.length === 0 ? (
        <Invitation runs={runs} />
      ) : (
        <Blank>{busy ? 'Computing…' : undefined}</Blank>
      )}
      <SweepNotes notes={notes} cancelled={errors.includes(CANCELLED)} />
    </Panel>
  );
}

export const driftPanel: PanelEntry = {
  id: 'drift',
  name: 'Drift of invariants',
  columns: 2,
  height: 23,
  followsCursor: false,
  Component: DriftPanel,
};
