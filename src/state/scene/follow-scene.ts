import { shallow } from 'zustand/shallow';
import { followCursor } from '../runs/cursor.ts';
import { followPointer, isDragging } from './dragging.ts';
import { showWaiting } from '../clock/next-frame.ts';
import { followProblem, showProblem, useProblemStore } from './problem.ts';
import { noteChange } from '../clock/rest.ts';
import { followRuns, isAnyBusy, useRunStore, viewsIn } from '../runs/runs.ts';
import { watchScene } from './scene-store.ts';
import { followWorkbench } from './workbench.ts';

/** In a drag the panels get a new problem together with its runs, and so draw once, unless the runs take this long. */
const WAIT_FOR_RUNS_MS = 30;

/** Sets the data flowing: from now on every change of the scene is read and run. */
export function followScene(): void {
  followPointer();
  followCursor();

  let timer: ReturnType<typeof setTimeout> | undefined;
  function stopWaiting(): void {
    clearTimeout(timer);
    timer = undefined;
    showProblem();
  }
  useRunStore.subscribe(({ slots }, before) => {
    if (!isAnyBusy(slots) || !shallow(viewsIn(slots), viewsIn(before.slots))) stopWaiting();
  });

  watchScene((scene) => {
    noteChange();
    // Results of the last move go out first, beside the problem that they belong to.
    showWaiting();
    followProblem(scene);
    followWorkbench(scene);
    const { good } = useProblemStore.getState();
    if (good) followRuns(good.equations, scene.runs);
    if (isDragging() && isAnyBusy(useRunStore.getState().slots))
      timer ??= setTimeout(stopWaiting, WAIT_FOR_RUNS_MS);
    else stopWaiting();
  });
}
