import { followProblem, useProblemStore } from './problem.ts';
import { followRuns } from './runs.ts';
import { watchScene } from './scene-store.ts';
import { followWorkbench } from './workbench.ts';

/** Sets the data flowing: from now on every change of the scene is read and run. */
export function followScene(): () => void {
  return watchScene((scene) => {
    followProblem(scene);
    followWorkbench(scene);
    const { good } = useProblemStore.getState();
    if (good) followRuns(good.equations, scene.runs);
  });
}
