import { setDisplay, setPage } from '../../scene/edits.ts';
import { currentScene, look } from '../page-scene.ts';

export function startPresenting(): void {
  look((scene) => setDisplay({ present: true })(setPage(undefined)(scene)));
  // Where full screen is refused, presenting fills the window.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export function stopPresenting(): void {
  if (currentScene().display.present) look(setDisplay({ present: false }));
  if (document.fullscreenElement) void document.exitFullscreen();
}
