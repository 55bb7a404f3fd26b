import type { Kind } from '../../core/studies/interpolants/run-interpolants.ts';
import { changeRun } from '../../scene/edits.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Prose } from '../../ui/maths/tex.tsx';
import { LOOKS } from './looks.ts';

interface KindChoiceProps {
  offered: readonly Kind[];
  chosen: Kind[];
  onToggle: (kind: Kind) => void;
}

export function KindChoice({ offered, chosen, onToggle }: KindChoiceProps) {
  return (
    <div className="segments" role="group" aria-label="Interpolants to show">
      {offered.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-label={kind}
          title={LOOKS[kind].help}
          aria-pressed={chosen.includes(kind)}
          onClick={() => onToggle(kind)}
        >
          <Prose>{LOOKS[kind].name}</Prose>
        </button>
      ))}
    </div>
  );
}

const REASONS = {
  method: 'Higham’s smoother interpolants need the coefficients of Dormand–Prince 5(4).',
  steps: 'Higham’s smoother interpolants need one plain fifth-order step from node to node.',
};

/** Why the run cannot have Higham's interpolants, and a run of the same accuracy that can. */
export function HighamOffer({ run, obstacle }: { run: RunView; obstacle: keyof typeof REASONS }) {
  const { change } = useLiveScene();
  const { accuracy } = run.plan;
  const cleared = Object.fromEntries(Object.keys(run.request.run).map((name) => [name, undefined]));
  const pace =
    accuracy.kind === 'step'
      ? { scheme: 'fixed', h: accuracy.h }
      : { scheme: 'adaptive', rtol: accuracy.rtol, atol: accuracy.atol };
  const patch = { ...cleared, ...pace, maxSteps: run.request.run.maxSteps, method: 'dormand-prince-5-4' };
  return (
    <p className="interpolant-note" data-large-only>
      {REASONS[obstacle]}{' '}
      <Button small onClick={() => change(changeRun(run.index, patch))}>
        {obstacle === 'method' ? 'Use Dormand–Prince' : 'Use plain steps'}
      </Button>
    </p>
  );
}
