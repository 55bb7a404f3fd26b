import { useMemo } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { runEquations, setsStart } from '../../scene/run-equations.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { useProblem, type ReadProblem } from '../../state/scene/problem.ts';
import { useRuns } from '../../state/runs/runs.ts';
import { doubtIn, useTruths } from '../../state/studies/truth.ts';
import { Menu } from '../../ui/overlays/menu.tsx';
import { useComponent, usePlane, useSuggestedPlane } from '../../panel-kit/components.tsx';
import { Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { useCheck, useSegments } from '../../panel-kit/controls.tsx';
import { furtherSolutions } from './curves.tsx';
import { SolutionPlot } from './solution-plot.tsx';

const VIEWS = [
  { value: 'time', label: 'Time' },
  { value: 'phase', label: 'Phase', help: 'One component against another' },
] as const;

const MOST_TOGETHER = 6;

/** The texts that the scene's runs solve. They are taken from the scene, since a run may be a moment behind. */
function useDistinctProblems(equations: string): string[] {
  const runs = useScene((scene) => scene.runs);
  return [...new Set(runs.map((run) => tryReading(() => runEquations(equations, run)).value ?? equations))];
}

function Solution(read: ReadProblem) {
  const { problem } = read;
  const count = problem.states.length;
  const allRuns = useRuns();
  // For a moment after an edit, a run may still be that of a problem with other unknowns.
  const runs = useMemo(() => allRuns.filter((run) => run.problem.states.length === count), [allRuns, count]);
  const { solutions, busy } = useTruths(useDistinctProblems(read.equations));
  const usual = useSuggestedPlane() ? 'phase' : 'time';
  const [mode, modeControl] = useSegments('view', 'View of the solution', VIEWS, usual);
  const [together, togetherCheck] = useCheck('together', 'All components', true);
  const [component, componentControl] = useComponent(problem);
  const [showField, showFieldCheck] = useCheck('field', 'Slope field', true);
  const [smooth, smoothCheck] = useCheck(
    'interpolant',
    'Interpolant between the nodes',
    true,
    'A method of order 1 is always drawn with straight lines.',
  );
  const [showFurther, showFurtherCheck] = useCheck(
    'further',
    'The other solutions that a scheme carries',
    true,
  );
  const { across, up, controls } = usePlane(problem);

  const hasHandle = !useScene((scene) => scene.runs.every(setsStart));
  const inPlane = mode === 'phase' && count > 1;
  const fitTogether = count > 1 && count <= MOST_TOGETHER;
  const all = together && fitTogether;
  const components = inPlane ? [across, up] : all ? [...problem.states.keys()] : [component];

  const tools = (
    <>
      {count > 1 && modeControl}
      <Menu icon="options" label="Options of the solution plot" look="quiet" small>
        {!inPlane && fitTogether && togetherCheck}
        {inPlane ? controls : !all && componentControl}
        {count === (inPlane ? 2 : 1) && !problem.delays && showFieldCheck}
        {smoothCheck}
        {runs.flatMap(furtherSolutions).length > 0 && showFurtherCheck}
      </Menu>
    </>
  );
  const hint = problem.delays
    ? 'With a delay the slope depends on the past, so there is no slope field. Click a step to look inside it.'
    : `${hasHandle ? 'Drag the ringed point to start elsewhere. ' : ''}Click a step to look inside it.`;
  const caption = doubtIn(solutions) ?? hint;
  return (
    <Panel title="Solution" tools={tools} caption={caption} busy={busy}>
      <SolutionPlot
        {...read}
        {...{ runs, solutions, components, inPlane, hasHandle, showField, smooth, showFurther }}
      />
    </Panel>
  );
}

function SolutionPanel() {
  const read = useProblem();
  return read ? <Solution {...read} /> : <Panel title="Solution" />;
}

export const solutionPanel: PanelEntry = {
  id: 'solution',
  name: 'Solution',
  columns: 1,
  height: 16.5,
  followsCursor: true,
  Component: SolutionPanel,
};
