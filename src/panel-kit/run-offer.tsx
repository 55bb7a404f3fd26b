import type { ReactNode } from 'react';
import { LIMITS } from '../core/base/limits.ts';
import { exampleScene } from '../content/examples/index.ts';
import { addRun, setCursor } from '../scene/edits.ts';
import type { Run } from '../scene/schema.ts';
import { useLiveScene, useScene } from '../state/scene/scene-store.ts';
import { Button } from '../ui/controls/button.tsx';
import { Blank } from './panel.tsx';

interface RunOfferProps {
  /** What kind of run the panel needs. */
  children: ReactNode;
  /** Whether such a run could solve the present problem. */
  suits: boolean;
  run: Run;
  /** The id of the example that is offered where no run can be added. */
  example: string;
}

/** Stands in for a picture that no run of the scene can give, and offers one that can. */
export function RunOffer({ children, suits, run, example }: RunOfferProps) {
  const { change } = useLiveScene();
  const full = useScene(({ runs }) => runs.length >= LIMITS.runs);
  const add = () => change((scene) => setCursor({ run: scene.runs.length })(addRun(run)(scene)));
  const openExample = () => change(({ display }) => ({ ...exampleScene(example), display }));
  return (
    <Blank>
      {children}
      <br />
      <br />
      {suits && !full ? (
        <Button onClick={add}>Add one</Button>
      ) : (
        <Button onClick={openExample}>Open an example</Button>
      )}
    </Blank>
  );
}
