import { useState } from 'react';
import { runMarker, runName } from '../../panel-kit/run-labels.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { useProblemStore } from '../../state/scene/problem.ts';
import { useRuns, useRunStore } from '../../state/runs/runs.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { runStyle } from '../../ui/theme/colours.ts';
import { ParameterSliders } from '../sidebar/parameter-slider.tsx';
import { Echo } from '../sidebar/problem-editor.tsx';
import { Outcome } from '../sidebar/run-card.tsx';
import { RunOptions } from '../sidebar/run-options.tsx';
import { Sidebar } from '../sidebar/sidebar.tsx';

function Essentials() {
  const { good, error } = useProblemStore();
  const runs = useScene((scene) => scene.runs);
  const slots = useRunStore((state) => state.slots);
  const views = useRuns();
  return (
    <>
      {good && <Echo problem={good.problem} stale={error !== undefined} />}
      {error && <p className="message error">In the equations: {error.message}</p>}
      <ParameterSliders />
      {runs.map((run, index) => {
        const view = views.find((other) => other.index === index);
        return (
          <section key={index} className="bench-run" aria-label={`Run ${index + 1}`} style={runStyle(index)}>
            <Key marker={runMarker({ index })}>{view ? runName(view, views) : `Run ${index + 1}`}</Key>
            <RunOptions index={index} run={run} prominent />
            <Outcome index={index} slot={slots.at(index) ?? {}} />
          </section>
        );
      })}
    </>
  );
}

/** The few controls that a lesson needs. The fold puts the whole sidebar in their place. */
export function Bench() {
  const [open, setOpen] = useState(false);
  return (
    <section className="bench" aria-label="Controls of the lesson">
      {!open && <Essentials />}
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Edit the problem and the runs</summary>
        {open && <Sidebar />}
      </details>
    </section>
  );
}
