import { useState } from 'react';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { formatNumber } from '../../core/base/format.ts';
import { moveFreely } from '../../core/methods/runge-kutta/design/editing.ts';
import { entryAt, entryKey, entryName, type Entry } from '../../core/methods/runge-kutta/entries/entries.ts';
import { entryFor, holdOf, type Hold } from '../../core/methods/runge-kutta/design/hold-order.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { writeTableau } from '../../core/methods/runge-kutta/formats/write-tableau.ts';
import type { Edit } from '../../scene/edits.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { useLiveScene, type LiveScene } from '../../state/scene/scene-store.ts';
import { setBenchMethod, useWorkbench, workbenchOf } from '../../state/scene/workbench.ts';
import { submit } from '../../worker/submit.ts';
import { withRuledText } from './edits.ts';

/** Written entries are rounded, by far less than this. */
const ARRIVED = 1e-9;

/** One drag, or one press of a key. */
interface Gesture {
  entry: Entry;
  start: { ref: MethodRef; method: RungeKutta };
  hold?: Hold;
  isDrag: boolean;
  hasMoved: boolean;
}

interface ScrubState {
  /** Where the hand is, until the tableau has caught up. */
  wanted?: { gesture: Gesture; target: number };
  drag?: Gesture;
  /** Why the last move fell short. It is true of the method `ref` only. */
  notice?: { ref: MethodRef; text: string };
}

/** A hundredth, or coarser for an entry of 10 and more. */
export const stepFor = (value: number): number =>
  10 ** (Math.floor(Math.log10(Math.max(1, Math.abs(value)))) - 2);

/** The multiple of `step` that lies `count` steps from `value`. */
export const stepped = (value: number, count: number, step = stepFor(value)): number =>
  Number(((Math.round(value / step) + count) * step).toPrecision(12));

/** A drag is one undo step however long it rests. Presses of a key are one while they follow each other. */
function apply({ change, look }: LiveScene, gesture: Gesture, edit: Edit): void {
  if (!gesture.isDrag) change(edit, `tableau.scrub ${entryKey(gesture.entry)}`);
  else (gesture.hasMoved ? look : change)(edit);
  gesture.hasMoved = true;
}

function shortfall({ entry, hold, start }: Gesture, target: number, now: RungeKutta): string | undefined {
  const [name, value] = [entryName(entry), entryAt(now, entry)];
  if (Math.abs(target - value) > ARRIVED) {
    const where = value === entryAt(start.method, entry) ? 'that way' : `past ${formatNumber(value)}`;
    return `No path of order ${hold?.orders[0]} was found that takes ${name} ${where}.`;
  }
  const hasLetGo = (now.embeddedOrder ?? 0) < (hold?.orders[1] ?? 0);
  return hasLetGo ? `${name} cannot move with both orders held, so only that of b was kept.` : undefined;
}

/** Held moves are solved off the page, one at a time, and always for the latest place of the hand. */
function createScrubber(live: LiveScene) {
  const store = createStore<ScrubState>(() => ({}));
  let isSolving = false;

  function solve(): void {
    const { wanted } = store.getState();
    const hold = wanted?.gesture.hold;
    if (isSolving || !wanted || !hold) return;
    const { gesture, target } = wanted;
    const { ref, index } = workbenchOf(live);
    isSolving = true;
    submit({ kind: 'heldMove', input: { method: ref, hold, entry: gesture.entry, target } }, (news) => {
      if (news.type !== 'done' && news.type !== 'failed') return;
      isSolving = false;
      const bench = workbenchOf(live);
      const isCurrent = bench.ref === ref && bench.index === index;
      const ruled = news.type === 'done' ? news.report : null;
      if (isCurrent && ruled) apply(live, gesture, withRuledText(live, ruled));
      if (store.getState().wanted !== wanted) return solve();
      const { good } = workbenchOf(live);
      const text = isCurrent && good ? shortfall(gesture, target, good.method) : undefined;
      store.setState({ wanted: undefined, notice: good && text ? { ref: good.ref, text } : undefined });
    });
  }

  function gestureOn(entry: Entry, locked: string[] | undefined, isDrag: boolean): Gesture | undefined {
    const { good: start } = workbenchOf(live);
    return start && { entry, start, hold: locked && holdOf(start.method, locked), isDrag, hasMoved: false };
  }

  function moveTo(gesture: Gesture | undefined, target: number): void {
    if (!gesture) return;
    const { entry, start, hold, hasMoved } = gesture;
    const isBack = hasMoved && target === entryAt(start.method, entry);
    store.setState({ notice: undefined, wanted: hold && !isBack ? { gesture, target } : undefined });
    if (isBack) apply(live, gesture, setBenchMethod(start.ref));
    else if (hold) solve();
    else
      apply(
        live,
        gesture,
        withRuledText(live, writeTableau(moveFreely(start.method.tableau, entry, entryFor(target)))),
      );
  }

  return { store, gestureOn, moveTo };
}

export type Scrub = ReturnType<typeof useScrub>;

/** Moves entries by hand. `locked` is given while the order is held. */
export function useScrub(locked: string[] | undefined) {
  const live = useLiveScene();
  const [{ store, gestureOn, moveTo }] = useState(() => createScrubber(live));
  const { wanted, drag, notice } = useStore(store);
  const ref = useWorkbench((bench) => bench.ref);
  return {
    isDragging: drag !== undefined,
    isSolving: wanted !== undefined,
    notice: notice?.ref === ref ? notice.text : undefined,
    /** The value that an entry has, or is on its way to. */
    valueOf: (method: RungeKutta, entry: Entry) =>
      wanted && entryKey(wanted.gesture.entry) === entryKey(entry) ? wanted.target : entryAt(method, entry),
    grab: (entry: Entry) => store.setState({ drag: gestureOn(entry, locked, true) }),
    release: () => store.setState({ drag: undefined }),
    to: (entry: Entry, target: number) =>
      moveTo(store.getState().drag ?? gestureOn(entry, locked, false), target),
  };
}
