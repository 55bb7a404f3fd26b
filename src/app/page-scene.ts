import { pageScene } from '../state/scene/scene-store.ts';

/** The app around the board acts on the page's scene. A panel may be drawn in another, and asks `useLiveScene`. */
export const { currentScene, watchScene, change, visit, look, undo, redo } = pageScene;
