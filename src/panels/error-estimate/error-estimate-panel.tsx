import { useMemo, useState } from 'react';
import { changeRun, type Edit } from '../../scene/edits.ts';
import { schemeOf } from '../../scene/resolve.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { doubtIn, useTruths } from '../../state/studies/truth.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { SweepNotes } from '../../panel-kit/sweep/sweep-notes.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { useComponent } from '../../panel-kit/components.tsx';
import { captionOf, comparisonOf, has } from './caption.ts';
import { errorTable } from './error-table.ts';
import { EstimatePlot } from './estimate-plot.tsx';
import { linesOf } from './lines.ts';

const VIEWS = [
  { value: 'size', label: 'Size' },
  { value: 'signed', label: 'Signed' },
  { value: 'ratio', label: 'Ratio', help: 'The estimate over the true error' },
] as const;

/** The tables of the runs. While the truth is being worked out for a new problem, the last ones stay. */
function useErrorTables() {
  const runs = useRuns();
  const { solutions, busy } = useTruths(runs.map(({ request }) => request.equations));
  const fresh = useMemo(() => {
    if (solutions.some(({ isStale }) => isStale)) return undefined;
    return solutions.flatMap(({ truth }, i) =>
      truth && runs[i].trace.nodes > 1 ? errorTable(runs[i], truth, runs) : [],
    );
  }, [runs, solutions]);
  const [kept, keep] = useState(fresh ?? []);
  if (fresh && fresh !== kept) keep(fresh);
  return { tables: fresh ?? kept, doubt: doubtIn(solutions), busy };
}

/** What the old scheme left open is written out, so that the run keeps its method and its kind of steps. */
const estimateIt =
  ({ index, plan }: RunView): Edit =>
  (scene) =>
    changeRun(index, {
      method: scene.runs[index].method ?? schemeOf(scene.runs[index]).defaultMethod,
      scheme: 'correction',
      pace: plan.accuracy.kind === 'step' ? 'equal' : 'adaptive',
      ...(plan.effective.code !== undefined && { control: 'block' }),
    })(scene);

function ErrorEstimatePanel() {
  const { change } = useLiveScene();
  const { tables, doubt, busy } = useErrorTables();
  const current = useCursorRun();
  const problem = tables.at(0)?.run.problem;
  const estimated = has(tables, 'estimate');
  const controlled = has(tables, 'tolerance');
  const views = VIEWS.filter(({ value }) => value !== 'ratio' || estimated);
  const usual = estimated && !controlled ? 'signed' : 'size';
  const [view, viewControl] = useSegments('view', 'View of the estimate', views, usual);
  const [component, componentControl] = useComponent(problem);
  const lines = useMemo(
    () => tables.flatMap((table) => linesOf(table, view, component)),
    [tables, view, component],
  );

  const tools = (
    <>
      {current && !estimated && !controlled && (
        <Button small onClick={() => change(estimateIt(current))}>
          Estimate it
        </Button>
      )}
      {view !== 'size' && componentControl}
      {viewControl}
    </>
  );
  const sampled = tables.some((table) => table.sampled) ? ' A sample of the nodes is shown.' : '';
  // These stand apart from the caption, which a crowded slide leaves out.
  const verdicts = useMemo(
    () =>
      tables
        .map((table) => ({ run: table.run, text: comparisonOf(table), gaps: [] }))
        .filter(({ text }) => text),
    [tables],
  );
  return (
    <Panel
      title="Error and estimate"
      tools={tools}
      busy={busy}
      caption={(doubt ?? captionOf(tables, view)) + sampled}
    >
      {lines.length > 0 ? <EstimatePlot lines={lines} view={view} component={component} /> : <Blank />}
      {verdicts.length > 0 && <SweepNotes notes={verdicts} cancelled={false} />}
    </Panel>
  );
}

export const errorEstimatePanel: PanelEntry = {
  id: 'error-estimate',
  name: 'Error and estimate',
  columns: 2,
  height: 16.5,
  followsCursor: true,
  Component: ErrorEstimatePanel,
};
