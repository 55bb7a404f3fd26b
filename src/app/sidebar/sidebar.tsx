import { LIMITS } from '../../core/base/limits.ts';
import { addRun } from '../../scene/edits.ts';
import type { Run } from '../../scene/schema.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { change } from '../page-scene.ts';
import { ProblemEditor } from './problem-editor.tsx';
import { RunCard } from './run-card.tsx';
import './sidebar.css';

/** A new run takes the first of these that the scene does not have yet. */
const SUGGESTIONS: Run[] = [
  { method: 'dormand-prince-5-4', scheme: 'adaptive' },
  { method: 'euler', scheme: 'fixed' },
  { method: 'rk4', scheme: 'fixed' },
  { method: 'midpoint', scheme: 'fixed' },
  { method: 'dop853', scheme: 'adaptive' },
];

export function Sidebar() {
  const runs = useScene((scene) => scene.runs);
  const next = SUGGESTIONS.find(({ method }) => runs.every((run) => run.method !== method)) ?? SUGGESTIONS[0];
  return (
    <aside className="sidebar" aria-label="Problem and runs">
      <h2 className="eyebrow">Problem</h2>
      <ProblemEditor />
      <h2 className="eyebrow">Runs</h2>
      {runs.map((run, index) => (
        <RunCard key={index} index={index} run={run} removable={runs.length > 1} />
      ))}
      {runs.length < LIMITS.runs ? (
        <Button icon="plus" onClick={() => change(addRun(next))}>
          Add a run
        </Button>
      ) : (
        <p className="muted">A scene holds at most {LIMITS.runs} runs.</p>
      )}
    </aside>
  );
}
