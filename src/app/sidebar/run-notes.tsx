// What a run's card says so that nothing about the run is a surprise.
import { useMemo } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { replaceRun, withoutOwnStep } from '../../scene/edits.ts';
import { hasOwnStep } from '../../scene/resolve.ts';
import { lastSwap, type Swap } from '../../scene/scheme-change.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { pageScene, useSceneStore } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { change, currentScene } from '../page-scene.ts';

export function swapOf(index: number, past = pageScene.store.getState().past): Swap | undefined {
  return tryReading(() => lastSwap([...past, currentScene()], index)).value;
}

export function SwapNote({ index }: { index: number }) {
  // A method or a scheme changes only with an undo step, so a drag need not look again.
  const past = useSceneStore((state) => state.past);
  const swap = useMemo(() => swapOf(index, past), [index, past]);
  return swap ? <p className="message">{swap.note}</p> : null;
}

/** Where the problem's text gives one step and the run takes another. */
export function OwnStepNote({ view: { index, problem, plan, request } }: { view: RunView }) {
  const { step, t0, tEnd } = problem;
  if (!step || plan.accuracy.kind !== 'step' || !hasOwnStep(request.run)) return null;
  const length = Math.abs(tEnd - t0);
  const sizeOf = ({ h, steps }: Record<string, unknown>) => Math.abs(Number(h ?? length / Number(steps)));
  if (sizeOf(request.run) === sizeOf(step.options)) return null;
  const adopt = replaceRun(index, (run) => withoutOwnStep(request.equations, run));
  return (
    <p className="small-print">
      This run has its own step.{' '}
      <Button small onClick={() => change(adopt)}>
        Use {step.text}
      </Button>
    </p>
  );
}
