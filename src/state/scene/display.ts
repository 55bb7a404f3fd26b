import type { Scene } from '../../scene/schema.ts';
import { useScene } from './scene-store.ts';

/** Outside the `lab`, the page fills its frame or the screen exactly, and nothing scrolls. */
export type Mode = 'lab' | 'embed' | 'present';

export const modeOf = ({ display }: Scene): Mode =>
  display.embed ? 'embed' : display.present ? 'present' : 'lab';

export const useMode = (): Mode => useScene(modeOf);

/** The panel that has the board to itself, if it is one of the scene's. */
export const enlargedIn = ({ panels, display }: Scene): string | undefined =>
  panels.find((id) => id === display.enlarged);

export const isShown = (scene: Scene, id: string): boolean =>
  scene.panels.includes(id) && (enlargedIn(scene) ?? id) === id;

/** Whether a control is on offer. Only an embed holds any back. */
export const useOffered = (control: Scene['display']['controls'][number]): boolean =>
  useScene(({ display }) => !display.embed || display.controls.includes(control));
