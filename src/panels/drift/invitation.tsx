import { chooseProblem, type Edit } from '../../scene/edits.ts';
import { schemeOf } from '../../scene/resolve.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import './drift.css';

const OFFERS = [
  { problem: 'pendulum', label: 'Try the pendulum' },
  { problem: 'kepler', label: 'Try a planet’s orbit' },
];
/** Enough equal steps to follow either of them. */
const STEPS = 200;

function tryProblem(problem: string, views: RunView[]): Edit {
  const stepped = views.filter(({ plan }) => plan.accuracy.kind === 'step').map(({ index }) => index);
  return (before) => {
    const scene = chooseProblem(problem)(before);
    const runs = scene.runs.map((run, i) =>
      stepped.includes(i) ? { ...run, scheme: schemeOf(run).id, steps: STEPS } : run,
    );
    return { ...scene, runs };
  };
}

/** What stands in for the plot while the problem names no invariant. */
export function Invitation({ runs }: { runs: RunView[] }) {
  const { change } = useLiveScene();
  const refused = runs[0].problem.warnings.filter((warning) => warning.startsWith('The invariant'));
  return (
    <div className="drift-invitation">
      <p>
        {refused.join(' ') || 'This problem names no invariant.'} If yours keeps something constant, such as
        an energy, add a line like the last one here.
      </p>
      <pre>
        {"x'' = -x\nx(0) = 1, x'(0) = 0\n"}
        <strong>{"invariant E = (x'^2 + x^2)/2"}</strong>
      </pre>
      <div>
        {OFFERS.map(({ problem, label }) => (
          <Button key={problem} small onClick={() => change(tryProblem(problem, runs))}>
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}
