import { create } from 'zustand';
import type { Edit } from '../scene/edits.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import type { Scene } from '../scene/schema.ts';

const MOST_UNDO_STEPS = 200;
/** Changes by one control that follow each other this closely are undone together: a drag, or a typed word. */
const GESTURE_MS = 800;

interface SceneState {
  scene: Scene;
  past: Scene[];
  future: Scene[];
  gesture?: { name: string; at: number };
}

export const useSceneStore = create<SceneState>(() => ({ scene: OPENING_SCENE, past: [], future: [] }));

export const currentScene = (): Scene => useSceneStore.getState().scene;

export const useScene = <Part>(select: (scene: Scene) => Part): Part =>
  useSceneStore((state) => select(state.scene));

/** Calls `listener` now, and after every change of the scene. */
export function watchScene(listener: (scene: Scene) => void): () => void {
  listener(currentScene());
  return useSceneStore.subscribe((now, before) => now.scene !== before.scene && listener(now.scene));
}

/** Makes a change that can be undone. `gesture` names the control, if it changes the scene continuously. */
export function change(edit: Edit, gesture?: string): void {
  useSceneStore.setState((state) => {
    const scene = edit(state.scene);
    if (scene === state.scene) return state;
    const at = performance.now();
    const continues =
      gesture !== undefined && state.gesture?.name === gesture && at - state.gesture.at < GESTURE_MS;
    return {
      scene,
      past: continues ? state.past : [...state.past.slice(1 - MOST_UNDO_STEPS), state.scene],
      future: [],
      gesture: gesture === undefined ? undefined : { name: gesture, at },
    };
  });
}

/** Makes a change that only looks around, such as moving the cursor, and so is no undo step. */
export function look(edit: Edit): void {
  useSceneStore.setState((state) => ({ scene: edit(state.scene) }));
}

export function undo(): void {
  useSceneStore.setState((state) => {
    const scene = state.past.at(-1);
    if (!scene) return state;
    return {
      scene,
      past: state.past.slice(0, -1),
      future: [...state.future, state.scene],
      gesture: undefined,
    };
  });
}

export function redo(): void {
  useSceneStore.setState((state) => {
    const scene = state.future.at(-1);
    if (!scene) return state;
    return {
      scene,
      past: [...state.past, state.scene],
      future: state.future.slice(0, -1),
      gesture: undefined,
    };
  });
}
