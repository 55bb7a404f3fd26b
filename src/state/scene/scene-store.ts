import { create } from 'zustand';
import type { Edit } from '../../scene/edits.ts';
import { OPENING_SCENE } from '../../scene/opening.ts';
import type { Scene } from '../../scene/schema.ts';
import { isDragging, pressCount } from './dragging.ts';

const MOST_UNDO_STEPS = 200;
/** Changes by one control that follow each other this closely are undone together: a typed word, or a turn of the wheel. */
const GESTURE_MS = 800;

/** How a change was made. */
interface Gesture {
  control?: string;
  at: number;
  press: number;
  isDrag: boolean;
}

/** All that happens while a pointer is held is one undo step, however long it rests. The next press starts another. */
function continues(last: Gesture | undefined, next: Gesture): boolean {
  if (last?.press !== next.press) return false;
  if (last.isDrag && next.isDrag) return true;
  return next.control !== undefined && next.control === last.control && next.at - last.at < GESTURE_MS;
}

interface SceneState {
  scene: Scene;
  past: Scene[];
  future: Scene[];
  gesture?: Gesture;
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

const pastWith = ({ past, scene }: SceneState): Scene[] => [...past.slice(1 - MOST_UNDO_STEPS), scene];

/** Makes a change that can be undone. `control` names the control, if it changes the scene continuously. */
export function change(edit: Edit, control?: string): void {
  useSceneStore.setState((state) => {
    const scene = edit(state.scene);
    if (scene === state.scene) return state;
    const gesture = { control, at: performance.now(), press: pressCount(), isDrag: isDragging() };
    const past = continues(state.gesture, gesture) ? state.past : pastWith(state);
    return { scene, past, future: [], gesture };
  });
}

/** What is typed into one field: a single undo step, which can be taken back without a trace. */
export interface Typing {
  /** Makes the changes that `action` makes part of it. */
  add(action: () => void): void;
  takeBack(): void;
  /** Whether it is still the last thing done, so that neither an undo nor another control has overtaken it. */
  isLatest(): boolean;
}

export function startTyping(): Typing {
  const before = useSceneStore.getState();
  const withStep = pastWith(before);
  let { past } = before;
  return {
    add(action) {
      const scene = currentScene();
      action();
      if (currentScene() === scene) return;
      past = withStep;
      useSceneStore.setState({ past, gesture: undefined });
    },
    takeBack() {
      past = before.past;
      useSceneStore.setState({ ...before, gesture: undefined });
    },
    isLatest: () => useSceneStore.getState().past === past,
  };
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
