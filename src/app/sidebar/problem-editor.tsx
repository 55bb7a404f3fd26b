import { useRef } from 'react';
import { PROBLEMS } from '../../catalog/problems.ts';
import { tryReading } from '../../core/base/input-error.ts';
import type { Problem } from '../../core/expression/problem.ts';
import { chooseProblem, setEquations } from '../../scene/edits.ts';
import { catalogEntryOf, equationsOf, idleStepWarnings } from '../../scene/resolve.ts';
import { useProblemStore, type ReadProblem } from '../../state/scene/problem.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { AfterPicture } from '../../ui/after-picture.tsx';
import { CodeField } from '../../ui/controls/code-field.tsx';
import { Picker } from '../../ui/overlays/picker.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { change } from '../page-scene.ts';
import { useSeen } from '../papers/use-seen.ts';
import { ParameterSliders } from './parameter-slider.tsx';

const ITEMS = PROBLEMS.map(({ id, name, group, teaches }) => ({ id, name, group, description: teaches }));

/** Typesetting 200 equations takes a second, so further lines wait until they are scrolled to. */
const LINES_AT_ONCE = 30;

function LaterLines({ lines }: { lines: Problem['echo'] }) {
  const [ref, seen] = useSeen();
  return seen ? <EchoLines lines={lines} /> : <span ref={ref}>…</span>;
}

function EchoLines({ lines }: { lines: Problem['echo'] }) {
  return (
    <>
      {lines.slice(0, LINES_AT_ONCE).map(({ kind, tex }, i) => (
        <div key={i} data-kind={kind}>
          <Tex>{tex}</Tex>
        </div>
      ))}
      {lines.length > LINES_AT_ONCE && <LaterLines lines={lines.slice(LINES_AT_ONCE)} />}
    </>
  );
}

/** How the text was read. Parameters are left to their sliders. */
export function Echo({ problem, stale }: { problem: Problem; stale: boolean }) {
  return (
    <div
      className="echo"
      role="group"
      aria-label="The problem as it was read"
      data-stale={stale}
      tabIndex={0}
    >
      <EchoLines lines={problem.echo.filter(({ kind }) => kind !== 'parameter')} />
    </div>
  );
}

/** What became of a step that is typed with the problem. */
function StepNote({ equations, problem: { step } }: ReadProblem) {
  const runs = useScene((scene) => scene.runs);
  const [warning] = idleStepWarnings(equations, runs);
  if (warning) return <p className="message">{warning}</p>;
  return <p className="small-print">{step?.text} sets the step of fixed runs.</p>;
}

export function ProblemEditor() {
  const source = useScene((scene) => scene.problem);
  const { good, error } = useProblemStore();
  const text = tryReading(() => equationsOf(source)).value ?? '';
  const entry = catalogEntryOf(source);
  const untouched = typeof source === 'string';
  const lastEdit = useRef<{ typed: string; of?: Problem }>(undefined);
  function type(typed: string): void {
    // If the text came unreadable with a scene, the last good problem is another scene's.
    const ofUnreadable = lastEdit.current?.typed === text ? lastEdit.current.of : undefined;
    lastEdit.current = { typed, of: error ? ofUnreadable : good?.problem };
    change(setEquations(typed, lastEdit.current.of), 'equations');
  }
  return (
    <>
      <Picker
        noun="problem"
        items={ITEMS}
        value={entry?.id}
        text={entry ? `${entry.name}${untouched ? '' : ', edited'}` : 'Your own equation'}
        onPick={(id) => change(chooseProblem(id))}
      />
      <AfterPicture>
        <CodeField label="Equations" text={text} error={error} onChange={type} />
        {good && <Echo problem={good.problem} stale={error !== undefined} />}
      </AfterPicture>
      {good?.problem.warnings.map((warning) => (
        <p key={warning} className="message">
          {warning}
        </p>
      ))}
      {good?.problem.step && <StepNote {...good} />}
      <ParameterSliders />
      {entry && untouched && <p className="teaches">{entry.teaches}</p>}
    </>
  );
}
