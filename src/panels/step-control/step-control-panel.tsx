import { isRungeKutta } from '../../core/methods/method.ts';
import type { CSSProperties } from 'react';
import { numberTex } from '../../core/base/format.ts';
import { LIMITS } from '../../core/base/limits.ts';
import { fateOf } from '../../core/stability/step-control.ts';
import { addRun, changeRun } from '../../scene/edits.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useLiveScene, useScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { runColour } from '../../ui/theme/colours.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { useSpectra } from '../../panel-kit/complex-plane/spectrum.ts';
import { GainControls } from './gains.tsx';
import { BoundaryPlot, RadiusPlot, type Reading } from './plots.tsx';
import { positionAmong, sampleAt, subjectOf } from './subject.ts';
import './step-control.css';

const TITLE = 'Step-control stability';
const REAL_AXIS = 180;
const OFFERED = { method: 'dormand-prince-5-4', scheme: 'adaptive', rtol: 1e-3 };

function verdictOf({ subject, position, edge }: Reading): string {
  const { name } = subject.run.method;
  if (!edge)
    return 'In this direction there is no boundary with an error estimate for the controller to rest on.';
  const fate = fateOf(edge.rho);
  const digits = fate !== 'marginal' && Math.abs(edge.rho - 1) < 0.005 ? 7 : 3;
  const where = `$\\varphi = \\arg\\lambda = ${numberTex(edge.degrees, 3)}^\\circ$`;
  const rho = `$\\rho = ${numberTex(edge.rho, digits)}$`;
  const outcome = {
    settles: 'dies away',
    marginal: 'neither grows nor dies away, to first order',
    swings: 'grows',
  }[fate];
  // A typed name could hold dollar signs, which a caption would take for mathematics.
  const whose = name.includes('$') ? 'this run' : name;
  if (subject.run.problem.delays)
    return `This theory does not cover delays. Without one, at ${where}, ${whose} has ${rho}: a small swing of $h$ ${outcome}.`;
  if (!position?.nearEdge)
    return `Stability does not limit this step. Where it does, at ${where}, ${whose} has ${rho}: a small swing of $h$ ${outcome}.`;
  const sequel = {
    settles: ', so the controller can settle',
    marginal: '',
    swings: ', so the controller cannot settle',
  }[fate];
  return `At ${where}, ${whose} has ${rho}: a small swing of $h$ about the boundary ${outcome}${sequel}.`;
}

function obstacle({ method, plan }: RunView): string {
  if (plan.accuracy.kind === 'step') return 'A run with fixed steps has no controller.';
  if (!isRungeKutta(method))
    return 'The theory covers one-step methods, and this is a two-step method with a rule of its own.';
  if (!method.explicit)
    return 'The theory covers explicit methods, whose steps are held at the edge of a small region.';
  return 'This run has no stability boundary on which an error estimate could hold its steps.';
}

function Offer({ run }: { run: RunView }) {
  const { change } = useLiveScene();
  const full = useScene((scene) => scene.runs.length >= LIMITS.runs);
  return (
    <Blank>
      This panel shows whether a step-size controller settles on a stiff problem. {obstacle(run)}
      <Button
        className="blank-offer"
        onClick={() => change(full ? changeRun(run.index, OFFERED) : addRun(OFFERED))}
      >
        {full ? 'Switch to' : 'Add'} an adaptive Dormand–Prince run
      </Button>
    </Blank>
  );
}

function StepControlPanel() {
  const runs = useRuns();
  const cursorRun = useCursorRun();
  const subjects = runs.flatMap((run) => subjectOf(run) ?? []);
  const found = useSpectra(subjects.map(({ run }) => run));
  const readings = subjects.map((subject, i): Reading => {
    const position = positionAmong(subject, found[i]?.points ?? []);
    return { subject, position, edge: sampleAt(subject, position?.degrees ?? REAL_AXIS) };
  });
  const chosen = readings.find(({ subject }) => subject.run === cursorRun) ?? readings.at(0);
  if (!chosen) return <Panel title={TITLE}>{cursorRun ? <Offer run={cursorRun} /> : <Blank />}</Panel>;

  const degrees = chosen.position?.degrees ?? REAL_AXIS;
  return (
    <Panel title={TITLE} caption={verdictOf(chosen)} tools={readings.length > 1 && <RunSelect />}>
      <div
        className="step-control"
        style={{ '--colour': runColour(chosen.subject.run.index) } as CSSProperties}
      >
        <div className="plots">
          <BoundaryPlot chosen={chosen.subject} readings={readings} degrees={degrees} />
          <RadiusPlot readings={readings} degrees={degrees} />
        </div>
        <GainControls subject={chosen.subject} />
      </div>
    </Panel>
  );
}

export const stepControlPanel: PanelEntry = {
  id: 'step-control',
  name: TITLE,
  columns: 1,
  height: 23,
  followsCursor: true,
  Component: StepControlPanel,
};
