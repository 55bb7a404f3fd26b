import { followCursor } from '../runs/cursor.ts';
import { followRuns } from '../runs/runs.ts';
import { followPointer } from './dragging.ts';
import { followProblem, useProblemStore } from './problem.ts';
import { watchScene } from './scene-store.ts';
import { followWorkbench } from './workbench.ts';

/** Sets the data flowing: from now on every change of the scene is read and run. */
export function followScene(): void {
  followPointer();
  followCursor();
  watchScene((scene) => {
    followProblem(scene);
    followWorkbench(scene);
    const { good } = useProblemStore.getState();
    if (good) followRuns(good.equations, scene.runs);
  });
}
