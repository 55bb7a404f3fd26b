import { setCursor } from '../../scene/edits.ts';
import type { Scene } from '../../scene/schema.ts';
import { pause } from '../../state/clock/playback.ts';
import { currentScene, look } from '../page-scene.ts';
import { compare } from './range.ts';

let opening: Scene | undefined;

/** The scene as the embed received it. */
export const openingScene = (): Scene => opening ?? currentScene();

export function reset(): void {
  pause();
  look(openingScene);
}

/** Shows a scene and makes it the one to go back to. An embed whose cursor lies outside its range opens at the start of that. */
export function openScene(scene: Scene): void {
  const { embed, range } = scene.display;
  const outside =
    embed && range && (compare(scene.cursor, range.from) < 0 || compare(scene.cursor, range.to) > 0);
  opening = outside ? setCursor(range.from)(scene) : scene;
  if (opening !== currentScene()) reset();
}
