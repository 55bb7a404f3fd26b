import * as v from 'valibot';
import { isSmooth, SMOOTH_KINDS } from '../../core/stepping/dense/smooth-interpolants.ts';
import { orderShown, type Quantity } from '../../core/studies/interpolants/interpolant-curves.ts';
import { GENERAL_KINDS, KINDS, type Kind } from '../../core/studies/interpolants/run-interpolants.ts';
import { useZoomedAxes } from '../../plot/interaction/use-zoom.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useSetting } from '../../state/scene/settings.ts';
import { Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { timeAxis } from '../../panel-kit/time-cursor.tsx';
import { useCheck, useSegments, useSelect } from '../../panel-kit/controls.tsx';
import { useComponent } from '../../panel-kit/components.tsx';
import { HighamOffer, KindChoice } from './choices.tsx';
import { Facts } from './facts.tsx';
import { RatioPlot } from './ratio-plot.tsx';
import { TimePlot } from './time-plot.tsx';
import { obstacleOf, useLines } from './use-lines.ts';
import { quantityTex, VIEW_IDS, VIEWS } from './views.ts';
import './interpolants.css';

const TITLE = 'Interpolants';
const VIEW_CHOICES = VIEW_IDS.map((value) => ({ value, label: VIEWS[value].label }));
const SCALES = [
  { value: 'log', label: 'Log' },
  { value: 'signed', label: 'Signed' },
] as const;
const NORMS = [
  { value: 'euclidean', label: '2-norm' },
  { value: 'max', label: 'Max norm' },
] as const;
const KindsSchema = v.optional(v.array(v.picklist(KINDS)));

/** The chosen interpolants among those on offer. If the choice holds none of them, the `usual` ones. */
function useKinds(offered: readonly Kind[], usual: Kind[]) {
  const [stored = [], store] = useSetting('kinds', KindsSchema, undefined);
  const wanted = offered.filter((kind) => stored.includes(kind));
  const kinds = wanted.length > 0 ? wanted : usual;
  function toggle(kind: Kind): void {
    const next = kinds.includes(kind) ? kinds.filter((other) => other !== kind) : [...kinds, kind];
    if (next.length > 0) store([...stored.filter((other) => !offered.includes(other)), ...next]);
  }
  return { kinds, choice: <KindChoice offered={offered} chosen={kinds} onToggle={toggle} /> };
}

function RatioView() {
  const { kinds, choice } = useKinds(SMOOTH_KINDS, SMOOTH_KINDS);
  const [norm, normControl] = useSegments('norm', 'Norm', NORMS);
  const [beyond, beyondCheck] = useCheck(
    'extrapolate',
    'Extrapolate',
    false,
    'Measures the error over this step and one more',
  );
  return (
    <>
      <div className="interpolant-choices">
        {choice}
        {normControl}
        {beyondCheck}
      </div>
      <RatioPlot kinds={kinds.filter(isSmooth)} settings={{ norm, tauMax: beyond ? 2 : 1 }} />
    </>
  );
}

function RunPanel({ run }: { run: RunView }) {
  const runs = useRuns().filter(({ trace }) => trace.nodes > 1);
  const obstacle = obstacleOf(run);
  const [view, viewControl] = useSelect('view', 'Quantity', VIEW_CHOICES, 'second');
  const [component, componentControl] = useComponent(run.problem);
  const [scale, scaleControl] = useSegments('scale', 'Scale', SCALES);
  const [fallBack, fallBackCheck] = useCheck(
    'fallBack',
    'Fall back on p',
    false,
    'Uses p instead of q where the step before was over 4 times (p₅) or twice (p₆) as long',
  );
  const [allRuns, allRunsCheck] = useCheck(
    'allRuns',
    'All runs',
    false,
    'Shows the chosen interpolants for every run that can have them',
  );
  const { label, caption, small = false, smoothOnly = false } = VIEWS[view];

  const comparable = runs.length > 1 && !smoothOnly;
  const comparing = comparable && allRuns;
  const { kinds, choice } = useKinds(
    smoothOnly ? SMOOTH_KINDS : obstacle ? GENERAL_KINDS : KINDS,
    smoothOnly ? ['q66', 'q67', 'q68'] : comparing ? ['own'] : obstacle ? ['hermite', 'own'] : ['p5', 'q57'],
  );
  const quantity: Quantity | undefined = view === 'ratio' || (smoothOnly && obstacle) ? undefined : view;
  const axis = timeAxis(run.problem);
  const { lines, remarks, busy } = useLines(!quantity ? [] : comparing ? runs : [run], {
    kinds,
    quantity: quantity ?? 'value',
    component,
    window: useZoomedAxes('zoom', '', axis, axis).x.domain,
    fallBack,
  });

  const tools = (
    <>
      <RunSelect />
      {viewControl}
      {quantity && view !== 'jumps' && componentControl}
      {small && view !== 'jumps' && scaleControl}
    </>
  );
  return (
    <Panel title={TITLE} caption={[caption, ...remarks].join(' ')} tools={tools} busy={busy}>
      {view === 'ratio' && <RatioView />}
      {quantity && (
        <>
          <div className="interpolant-choices">
            {choice}
            {kinds.some(isSmooth) && fallBackCheck}
            {comparable && allRunsCheck}
          </div>
          <TimePlot
            run={run}
            lines={lines}
            name={label}
            tex={quantityTex(quantity, run.problem.states[component].tex)}
            log={view === 'jumps' || (small && scale === 'log')}
          />
          <Facts lines={lines} order={orderShown(quantity)} />
        </>
      )}
      {obstacle && !comparing && <HighamOffer run={run} obstacle={obstacle} />}
    </Panel>
  );
}

function InterpolantsPanel() {
  const run = useCursorRun();
  return run && run.trace.nodes > 1 ? <RunPanel run={run} /> : <Panel title={TITLE} />;
}

export const interpolantsPanel: PanelEntry = {
  id: 'interpolants',
  name: TITLE,
  columns: 2,
  height: 32,
  followsCursor: true,
  Component: InterpolantsPanel,
};
