import { isRungeKutta, tableauIn } from '../../core/methods/method.ts';
import { LIMITS } from '../../core/base/limits.ts';
import type { Yardstick } from '../../core/studies/sweeps/block-comparison.ts';
import { addRun, changeRun } from '../../scene/edits.ts';
import { useRuns, useRunsBusy, type RunView } from '../../state/runs/runs.ts';
import { useLiveScene, useScene } from '../../state/scene/scene-store.ts';
import { useChoice, useIndex } from '../../state/scene/settings.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Select } from '../../ui/controls/choices.tsx';
import { runColour } from '../../ui/theme/colours.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { runName } from '../../panel-kit/run-labels.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { sentences } from '../../panel-kit/sentences.ts';
import { ComparisonTable } from './comparison-table.tsx';
import { InterpolantPlot } from './interpolant-plot.tsx';
import { RegionsPlot } from './regions-plot.tsx';
import './block.css';

const TITLE = 'Block against two steps';
const OFFERED = { scheme: 'fixed', method: 'vieira-block-4-3-s8' };

const SCALES = [
  { value: 'evaluation', label: 'Per evaluation', help: 'Divides each region by its evaluations of f' },
  { value: 'block', label: 'Per block', help: 'The regions as they are, with h the whole block' },
] as const;

const YARDSTICKS: Record<Yardstick, { label: string; phrase: string }> = {
  midpoint: { label: '÷ midpoint', phrase: 'the midpoint’s' },
  block: { label: '÷ embedded block', phrase: 'that of the block’s embedded formula' },
  twice: { label: '÷ embedded steps', phrase: 'that of two embedded half steps' },
};

function NoBlock() {
  const { change } = useLiveScene();
  const count = useScene(({ runs }) => runs.length);
  const busy = useRunsBusy();
  const full = count >= LIMITS.runs;
  if (busy) return <Panel title={TITLE} />;
  return (
    <Panel title={TITLE}>
      <Blank>
        No run uses a block formula, which takes two steps at once.{' '}
        <Button
          onClick={() => change(full ? changeRun(count - 1, { method: OFFERED.method }) : addRun(OFFERED))}
        >
          {full ? 'Use one in the last run' : 'Add one'}
        </Button>
      </Blank>
    </Panel>
  );
}

function Comparison({ runs }: { runs: RunView[] }) {
  const [chosen, choose] = useIndex('run', runs.length);
  const [scale, scaleControl] = useSegments('scale', 'Scale of the regions', SCALES);
  const [wanted, setYardstick] = useChoice('yardstick', ['midpoint', 'block', 'twice']);
  const run = runs[chosen];
  const method = run.request.run.method ?? run.scheme.defaultMethod;
  const { answers, busy, error } = useStudies('blockComparison', [{ method }]);
  const comparison =
    JSON.stringify(answers[0]?.input.method) === JSON.stringify(method) ? answers[0]?.report : undefined;
  const { norms = [], yardsticks = [], order } = comparison?.interpolant ?? {};
  const yardstick = yardsticks.find(({ kind }) => kind === wanted) ?? yardsticks.at(0);
  const colour = runColour(run.index);

  const caption = sentences(
    'A block against two steps of its own first half. Where accuracy limits the step, a larger region does not make it cheaper.',
    yardstick &&
      `The curve is the error of its order-${order} interpolant at $t + \\theta h$ over ${YARDSTICKS[yardstick.kind].phrase}, in the weighted norm.`,
    comparison && !tableauIn(run.method).dense && 'This formula has no interpolant of its own.',
  );
  const tools = (
    <>
      {runs.length > 1 && (
        <Select
          small
          label="Block formula"
          choices={runs.map((each, value) => ({ value, label: runName(each, runs) }))}
          value={chosen}
          onChange={choose}
        />
      )}
      {scaleControl}
      {yardstick && yardsticks.length > 1 && (
        <Select
          small
          label="What the interpolant is compared with"
          choices={yardsticks.map(({ kind }) => ({ value: kind, label: YARDSTICKS[kind].label }))}
          value={yardstick.kind}
          onChange={setYardstick}
        />
      )}
    </>
  );
  return (
    <Panel title={TITLE} tools={tools} caption={caption} busy={busy}>
      {comparison ? (
        <div className="block-parts">
          <RegionsPlot
            method={tableauIn(run.method)}
            comparison={comparison}
            scaled={scale === 'evaluation'}
            colour={colour}
          />
          <ComparisonTable comparison={comparison} />
          {yardstick && (
            <InterpolantPlot ratios={norms.map((norm) => norm / yardstick.norm)} colour={colour} />
          )}
        </div>
      ) : (
        <Blank>{error ?? 'Computing…'}</Blank>
      )}
    </Panel>
  );
}

function BlockPanel() {
  const runs = useRuns().filter(({ method }) => isRungeKutta(method) && method.block);
  return runs.length > 0 ? <Comparison runs={runs} /> : <NoBlock />;
}

export const blockPanel: PanelEntry = {
  id: 'block',
  name: TITLE,
  columns: 4,
  height: 22,
  followsCursor: false,
  Component: BlockPanel,
};
