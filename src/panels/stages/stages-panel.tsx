import { memo, useMemo } from 'react';
import { Point } from '../../core/stepping/point.ts';
import {
  isReplayed,
  replays,
  useCursorRun,
  useMoment,
  usePosition,
  type Moment,
  type Position,
} from '../../state/runs/cursor.ts';
import { useMode } from '../../state/scene/display.ts';
import { AfterPicture } from '../../ui/after-picture.tsx';
import { useComponent, usePlane } from '../../panel-kit/components.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { againstTime, lessLine, phasePlane } from '../../panel-kit/projection.ts';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { useCheck, useSegments } from '../../panel-kit/controls.tsx';
import { Explanation } from './explanation/explanation.tsx';
import { Overview } from './picture/overview.tsx';
import { usePractice } from './practice/use-practice.ts';
import { StepPlot } from './picture/step-plot.tsx';
import './stages.css';
import './fitted.css';

const VIEWS = [
  { value: 'time', label: 'Step', help: 'The step against time' },
  {
    value: 'bend',
    label: 'Magnified',
    help: 'Takes away the first tangent, to spread out the stages of a short step',
  },
  { value: 'phase', label: 'Phase plane', help: 'One component against another' },
] as const;

/** A first attempt is numbered only if it fails, which in practice would give the verdict away. */
function titleOf({ run: { trace }, row, step }: Moment, practising: boolean): string {
  const attempt = row - trace.startRow(row);
  return `Inside step ${step}${attempt > 1 || (!practising && !trace.accepted(row)) ? `, attempt ${attempt}` : ''}`;
}

function Stages({ moment, note }: { moment: Moment; note?: string }) {
  const { problem } = moment.run;
  const { detail } = moment;
  const views = VIEWS.filter(({ value }) => value !== 'phase' || problem.states.length > 1);
  const usual = detail.passes.at(0)?.crowded ? 'bend' : 'time';
  const [mode, modeControl] = useSegments('view', 'View of the step', views, usual);
  const [component, componentControl] = useComponent(problem);
  const { across, up, controls } = usePlane(problem);
  const onSlide = useMode() !== 'lab';
  const explained = mode === 'phase' ? across : component;
  const [practising, practisingCheck] = useCheck(
    'practice',
    'Practise',
    false,
    'Predict each number, then see it',
  );
  const practice = usePractice(practising, moment, explained);

  const view = useMemo(() => {
    const equation = detail.ordinary ?? problem;
    if (mode === 'phase') return phasePlane(equation, across, up, detail.t);
    const slope = new Point(equation, detail.t, detail.y).slope()[component];
    if (mode === 'bend' && Number.isFinite(slope))
      return lessLine(equation, component, detail.t, detail.y[component], slope);
    return againstTime(equation, component);
  }, [problem, mode, component, across, up, detail]);

  const tools = (
    <>
      {practisingCheck}
      <RunSelect />
      {mode === 'phase' ? controls : componentControl}
      {modeControl}
    </>
  );
  return (
    <Panel title={titleOf(moment, practising)} tools={tools} caption={note}>
      <div className="stages">
        <StepPlot
          moment={moment}
          view={view}
          component={mode === 'phase' ? undefined : component}
          withheld={practice?.question?.withheld}
        />
        <AfterPicture>
          <Explanation moment={moment} component={explained} practice={practice} />
        </AfterPicture>
        {onSlide && <Overview moment={moment} component={explained} />}
      </div>
    </Panel>
  );
}

/** A run that grows changes nothing in its earlier attempts, and `detail` is then the same object. */
const SteadyStages = memo(
  Stages,
  (a, b) =>
    a.moment.detail === b.moment.detail && a.moment.frameIndex === b.moment.frameIndex && a.note === b.note,
);

/** Why the attempt under the cursor is not the one on show. */
function noteOn(position: Position | undefined): string | undefined {
  if (!position || isReplayed(position)) return undefined;
  return replays.errorAt(position.run, position.row) ?? `Computing the inside of step ${position.step}…`;
}

function StagesPanel() {
  const note = noteOn(usePosition());
  const moment = useMoment();
  const message = useCursorRun()?.summary.message;
  if (moment) return <SteadyStages moment={moment} note={note} />;
  return (
    <Panel title="Inside a step" tools={<RunSelect />}>
      <Blank>{note ?? message}</Blank>
    </Panel>
  );
}

export const stagesPanel: PanelEntry = {
  id: 'stages',
  name: 'Inside a step',
  columns: 4,
  height: 30,
  followsCursor: true,
  leads: true,
  Component: StagesPanel,
};
