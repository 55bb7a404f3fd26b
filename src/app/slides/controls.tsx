import { runMarker } from '../../panel-kit/run-labels.tsx';
import { Swatch } from '../../plot/marks/markers.tsx';
import { useOffered } from '../../state/scene/display.ts';
import { useProblemStore } from '../../state/scene/problem.ts';
import { useRunStore } from '../../state/runs/runs.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { runStyle } from '../../ui/theme/colours.ts';
import { ParameterSliders } from '../sidebar/parameter-slider.tsx';
import { ProblemEditor } from '../sidebar/problem-editor.tsx';
import { RunCard } from '../sidebar/run-card.tsx';
import { RunOptions } from '../sidebar/run-options.tsx';

/** The sliders of the problem's parameters and of each run. */
export function SliderStrip() {
  const runs = useScene((scene) => scene.runs);
  return (
    <div className="slider-strip" role="region" aria-label="Sliders">
      <ParameterSliders />
      {runs.map((run, index) => (
        <div
          key={index}
          className="run-sliders"
          role="group"
          aria-label={`Sliders of run ${index + 1}`}
          style={runStyle(index)}
        >
          <Swatch {...runMarker({ index })} />
          <RunOptions index={index} run={run} prominent />
        </div>
      ))}
    </div>
  );
}

/** The parts of the sidebar that the audience was given. */
export function Editors() {
  const runs = useScene((scene) => scene.runs);
  const [equations, pickers] = [useOffered('equations'), useOffered('runs')];
  return (
    <aside className="slide-editors" aria-label="Problem and runs">
      {equations && <ProblemEditor />}
      {pickers && runs.map((run, index) => <RunCard key={index} index={index} run={run} removable={false} />)}
    </aside>
  );
}

/** The first thing that is wrong with the scene, which the sidebar would have shown. */
export function SceneError() {
  const ofProblem = useProblemStore(({ error }) => error && `In the equations: ${error.message}`);
  const ofRun = useRunStore(({ slots }) =>
    slots
      .map(({ error, view }, index) => {
        const message = error ?? (view?.summary.status === 'failed' ? view.summary.message : undefined);
        return message && `Run ${index + 1}: ${message}`;
      })
      .find(Boolean),
  );
  const text = ofProblem ?? ofRun;
  if (!text) return null;
  return (
    <p className="message error scene-error" role="alert" title={text}>
      {text}
    </p>
  );
}
