import { useMemo } from 'react';
import { readProblem } from '../../core/expression/read-problem.ts';
import { componentOf } from '../../core/studies/error/fan-errors.ts';
import type { Fan } from '../../core/studies/error/fan.ts';
import { showAttempt, useCursorRun, useHoverTime, usePosition } from '../../state/runs/cursor.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { useComponent } from '../../panel-kit/components.tsx';
import { captionOf } from './caption.ts';
import { FanPlot } from './fan-plot.tsx';
import { isThin } from './shape.ts';

const NAME = 'How errors are carried';
const VIEWS = [
  { value: 'solutions', label: 'Solutions' },
  { value: 'errors', label: 'Minus true', help: 'The same curves, with the true solution subtracted' },
] as const;
const DELAYED =
  'With a delay, a point alone does not determine a solution: its past matters too. So there is no fan to draw.';
const UNMEASURABLE =
  'The errors of this run are too small to tell from those of the exact solutions as computed.';

/** The share whose steps pass over `t`, or −1. */
const shareAcross = ({ ribs, times }: Fan, t = NaN): number =>
  ribs.slice(1).findIndex(({ start }, j) => Math.sign(t - times[ribs[j].start]) * (times[start] - t) >= 0);

function ErrorFanPanel() {
  const run = useCursorRun();
  const position = usePosition();
  const hover = useHoverTime();
  const delayed = run?.problem.delays !== undefined;
  const { answers, busy, error } = useStudies('fan', run && !delayed ? [run.request] : []);
  const answer = answers.at(0);
  const fan = answer?.report;
  const problem = useMemo(() => answer && readProblem(answer.input.equations), [answer]);
  const [component, componentControl] = useComponent(problem);
  const errors = useMemo(() => fan && componentOf(fan, component), [fan, component]);
  const thin = useMemo(() => fan && errors && isThin(fan, errors), [fan, errors]);
  const [view, viewControl] = useSegments('view', 'View of the fan', VIEWS, thin ? 'errors' : 'solutions');

  if (!run || !fan || !problem || !errors || errors.shares.length === 0) {
    return (
      <Panel title={NAME} busy={busy}>
        <Blank>{delayed ? DELAYED : (error ?? (busy ? 'Computing…' : fan?.doubt))}</Blank>
      </Panel>
    );
  }

  const { shares } = errors;
  const pointed = shareAcross(fan, hover);
  const chosen = pointed >= 0 ? pointed : shares.findIndex(({ after }) => after.row >= (position?.row ?? 1));
  const empty = view === 'errors' && shares.every(({ local, carried }) => !local && !carried);
  const onPick = (t: number) => {
    const picked = shareAcross(fan, t);
    if (picked >= 0) showAttempt(run, shares[picked].after.row);
  };
  const tools = (
    <>
      {componentControl}
      {viewControl}
    </>
  );
  return (
    <Panel
      title={NAME}
      tools={tools}
      busy={busy}
      caption={empty ? fan.doubt : captionOf(fan, shares[chosen])}
    >
      {empty ? (
        <Blank>{UNMEASURABLE}</Blank>
      ) : (
        <FanPlot index={run.index} {...{ problem, fan, errors, component, view, chosen, onPick }} />
      )}
    </Panel>
  );
}

export const errorFanPanel: PanelEntry = {
  id: 'error-fan',
  name: NAME,
  columns: 2,
  height: 18,
  followsCursor: true,
  Component: ErrorFanPanel,
};
