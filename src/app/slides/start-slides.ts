import { useRowStore } from '../../state/runs/row-work.ts';
import { runStoreOf } from '../../state/runs/runs.ts';
import { pageScene } from '../../state/scene/scene-store.ts';
import { currentScene } from '../page-scene.ts';
import { takeUpPresses } from './clicker.ts';
import { talkToParent } from './messages.ts';
import { openScene } from './opening.ts';
import { stopPresenting } from './present.ts';
import { listenForClicker } from './slide-keys.ts';

/** Sets up what embedding and presenting need, once the scene has been read and its runs asked for. */
export function startSlides(): void {
  openScene(currentScene());
  addEventListener('hashchange', () => openScene(currentScene()));
  runStoreOf(pageScene).subscribe(takeUpPresses);
  useRowStore.subscribe(takeUpPresses);
  listenForClicker();
  talkToParent();
  // In full screen the browser keeps Escape to itself.
  document.addEventListener('fullscreenchange', () => !document.fullscreenElement && stopPresenting());
}
