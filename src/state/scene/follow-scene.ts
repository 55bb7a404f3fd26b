import { followCursor } from '../runs/cursor.ts';
import { runnerOf } from '../runs/runs.ts';
import { followProblem } from './problem.ts';
import type { LiveScene } from './scene-store.ts';
import { followWorkbench } from './workbench.ts';

/** Sets the data flowing: from now on every change of the scene is read and run. Returns the way to stop its work. */
export function followScene(live: LiveScene): () => void {
  const stopCursor = followCursor(live);
  const stopWatching = live.watchScene((scene) => {
    const good = followProblem(live);
    followWorkbench(live);
    if (good) runnerOf(live).follow(good.equations, scene.runs);
  });
  return () => {
    stopWatching();
    stopCursor();
    runnerOf(live).follow('', []);
  };
}
