import { useRuns } from '../../state/runs/runs.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { AttemptsPlot } from './attempts-plot.tsx';

const VIEWS = [
  { value: 'h', label: 'Size' },
  { value: 'err', label: 'Estimate', help: 'The error estimate of each attempt, over the tolerance' },
] as const;

function StepSizePanel() {
  const runs = useRuns().filter(({ trace }) => trace.rows > 1);
  const controlled = runs.filter(({ plan }) => plan.accuracy.kind === 'tolerance');
  const [chosen, quantityControl] = useSegments('view', 'Quantity', VIEWS);
  const quantity = controlled.length > 0 ? chosen : 'h';
  const caption =
    quantity === 'err'
      ? 'An attempt is kept if its estimate is under the tolerance, the dashed line.'
      : controlled.length > 0
        ? 'An adaptive run shortens its steps where the going is hard.'
        : 'The length of each step. Make a run adaptive to see it choose its own.';
  return (
    <Panel title="Step size" caption={caption} tools={controlled.length > 0 && quantityControl}>
      {runs.length > 0 ? (
        <AttemptsPlot runs={quantity === 'h' ? runs : controlled} quantity={quantity} />
      ) : (
        <Blank />
      )}
    </Panel>
  );
}

export const stepSizePanel: PanelEntry = {
  id: 'step-size',
  name: 'Step size',
  columns: 1,
  height: 16.5,
  followsCursor: true,
  Component: StepSizePanel,
};
