import { createContext, useContext } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { memoizeWeakly } from '../../core/base/memo.ts';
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
  isVisit: boolean;
}

/** All that happens while a pointer is held is one undo step, however long it rests. The next press starts another. */
function continues(last: Gesture | undefined, next: Gesture): boolean {
  if (last?.press !== next.press) return false;
  if (last.isDrag && next.isDrag) return true;
  return next.control !== undefined && next.control === last.control && next.at - last.at < GESTURE_MS;
}

export interface SceneState {
  scene: Scene;
  past: Scene[];
  future: Scene[];
  gesture?: Gesture;
}

const pastWith = ({ past, scene }: SceneState): Scene[] => [...past.slice(1 - MOST_UNDO_STEPS), scene];

/** What is typed into one field: a single undo step, which can be taken back without a trace. */
export interface Typing {
  /** Makes the changes that `action` makes part of it. */
  add(action: () => void): void;
  takeBack(): void;
  /** Whether it is still the last thing done, so that neither an undo nor another control has overtaken it. */
  isLatest(): boolean;
}

/**
 * A scene that can be changed, with its undo. Its problem, runs, workbench and hover are kept by their own modules,
 * one for each live scene, and go when it does.
 */
export class LiveScene {
  readonly store: StoreApi<SceneState>;

  constructor(scene: Scene) {
    this.store = createStore<SceneState>(() => ({ scene, past: [], future: [] }));
  }

  currentScene = (): Scene => this.store.getState().scene;

  /** Calls `listener` now, and after every change of the scene. Returns the way to stop. */
  watchScene = (listener: (scene: Scene) => void): (() => void) => {
    listener(this.currentScene());
    return this.store.subscribe((now, before) => now.scene !== before.scene && listener(now.scene));
  };

  /** Makes a change that can be undone. `control` names the control, if it changes the scene continuously. */
  change = (edit: Edit, control?: string, isVisit = false): void =>
    this.store.setState((state) => {
      const scene = edit(state.scene);
      if (scene === state.scene) return state;
      const gesture = { control, at: performance.now(), press: pressCount(), isDrag: isDragging(), isVisit };
      const past = continues(state.gesture, gesture) ? state.past : pastWith(state);
      return { scene, past, future: [], gesture };
    });

  /** Makes a change that the browser's Back button undoes too, such as opening an example or a file. */
  visit = (edit: Edit): void => this.change(edit, undefined, true);

  /** Makes a change that only looks around, such as moving the cursor, and so is no undo step. */
  look = (edit: Edit): void => this.store.setState((state) => ({ scene: edit(state.scene) }));

  private travel(scene: Scene, past: Scene[], future: Scene[]): void {
    this.store.setState({ scene, past, future, gesture: undefined });
  }

  undo = (): void => {
    const { scene, past, future } = this.store.getState();
    const last = past.at(-1);
    if (last) this.travel(last, past.slice(0, -1), [...future, scene]);
  };

  redo = (): void => {
    const { scene, past, future } = this.store.getState();
    const next = future.at(-1);
    if (next) this.travel(next, [...past, scene], future.slice(0, -1));
  };

  startTyping = (): Typing => {
    const { store, currentScene } = this;
    const before = store.getState();
    const withStep = pastWith(before);
    let { past } = before;
    return {
      add(action) {
        const scene = currentScene();
        action();
        if (currentScene() === scene) return;
        past = withStep;
        store.setState({ past, gesture: undefined });
      },
      takeBack() {
        past = before.past;
        store.setState({ ...before, gesture: undefined });
      },
      isLatest: () => store.getState().past === past,
    };
  };
}

/** The scene that is in the address, and that the sidebar, the keys and the clicker act on. */
export const pageScene = new LiveScene(OPENING_SCENE);

export const LiveSceneContext = createContext(pageScene);

/** The scene that a component is drawn in, and to which its edits go. */
export const useLiveScene = (): LiveScene => useContext(LiveSceneContext);

export const useSceneStore = <Part>(select: (state: SceneState) => Part): Part =>
  useStore(useLiveScene().store, select);

export const useScene = <Part>(select: (scene: Scene) => Part): Part =>
  useSceneStore((state) => select(state.scene));

/** Gives each live scene a store of its own. Returns the way to find a scene's, and a hook that reads it. */
export function storePerScene<State>(first: State) {
  const storeOf = memoizeWeakly<LiveScene, StoreApi<State>>(() => createStore(() => first));
  const usePart = <Part = State>(select = (state: State) => state as unknown as Part): Part =>
    useStore(storeOf(useLiveScene()), select);
  return [storeOf, usePart] as const;
}
