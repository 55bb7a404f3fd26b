import { showWaiting } from './next-frame.ts';
import { followProblem, useProblemStore } from './problem.ts';
import { followRuns } from './runs.ts';
import { watchScene } from './scene-store.ts';
import { followWorkbench } from './workbench.ts';

/** Sets the data flowing: from now on every change of the scene is read and run. */
export function followScene(): () => void {
  return watchScene((scene) => {
    // The panels are about to draw anyway, so in a drag each frame draws them once.
    showWaiting();
    followProblem(scene);
    followWorkbench(scene);
    const { good } = useProblemStore.getState();
    if (good) followRuns(good.equations, scene.runs);
  });
}
