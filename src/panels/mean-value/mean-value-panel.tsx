import { objectionTo } from '../../core/schemes/taylor-lagrange/settings.ts';
import { extraColumn } from '../../core/stepping/trace/trace.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { useRuns, useRunsBusy, type RunView } from '../../state/runs/runs.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { RunOffer } from '../../panel-kit/run-offer.tsx';
import { ChordPlot } from './chord-plot.tsx';

const followsMu = ({ trace }: RunView): boolean =>
  trace.nodes > 1 && extraColumn(trace.layout, 'mu') !== undefined;

function Invitation() {
  const problem = useProblem()?.problem;
  const objection = problem && objectionTo(problem);
  return (
    <RunOffer
      suits={!objection}
      run={{ scheme: 'taylor-lagrange', method: 'euler' }}
      example="moving-mean-value"
    >
      This picture needs a Taylor–Lagrange run. {objection}
    </RunOffer>
  );
}

function MeanValuePanel() {
  const runs = useRuns().filter(followsMu);
  const current = useCursorRun();
  const busy = useRunsBusy();
  const run = runs.find(({ index }) => index === current?.index) ?? runs.at(0);
  return (
    <Panel
      title="Mean value theorem"
      tools={runs.length > 1 && <RunSelect />}
      caption="Somewhere between the ends of a chord, the solution runs parallel to it. Its height there is $\mu$, so the chord has the slope $f(\mu)$."
    >
      {run ? <ChordPlot run={run} /> : busy ? <Blank /> : <Invitation />}
    </Panel>
  );
}

export const meanValuePanel: PanelEntry = {
  id: 'mean-value',
  name: 'Mean value theorem',
  columns: 2,
  height: 18,
  followsCursor: true,
  Component: MeanValuePanel,
};
