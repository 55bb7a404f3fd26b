import { useState, type ComponentProps, type KeyboardEvent, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { entryKey, type Entry } from '../../core/methods/runge-kutta/entries/entries.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import type { Drafts } from './use-drafts.ts';
import { stepped, type Scrub } from './use-scrub.ts';

const PIXELS_PER_STEP = 4;
/** A pointer that moves less than this has clicked. */
const DRAG_THRESHOLD = 5;

const MOVES: Record<string, [down: number, right: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Whether a sideways arrow has no more to do inside the text. */
function leavesText({ selectionStart, selectionEnd, value }: HTMLInputElement, right: number): boolean {
  const [atStart, atEnd] = [selectionStart === 0, selectionEnd === value.length];
  return (
    right === 0 || (atStart && atEnd) || (selectionStart === selectionEnd && (right < 0 ? atStart : atEnd))
  );
}

export interface GridParts {
  method: RungeKutta;
  drafts: Drafts;
  scrub: Scrub;
  selected: Entry;
  onSelect: (entry: Entry) => void;
}

/** Typing, arrow keys and dragging, for a grid with these rows. The rows of weights have nothing under c. */
export function useGridControls(
  rows: (Entry | undefined)[][],
  { method, drafts, scrub, selected, onSelect }: GridParts,
): ComponentProps<'table'> {
  const [press, setPress] = useState<{ entry: Entry; x: number; value: number; steps?: number }>();

  /** Calls `handle` if the event is of a cell. */
  const inCell =
    <Event extends SyntheticEvent>(handle: (entry: Entry, input: HTMLInputElement, event: Event) => void) =>
    (event: Event) => {
      const input = event.target;
      if (!(input instanceof HTMLInputElement)) return;
      const entry = rows.flat().find((other) => other && entryKey(other) === input.dataset.entry);
      if (entry) handle(entry, input, event);
    };

  function onKeyDown(entry: Entry, input: HTMLInputElement, event: KeyboardEvent): void {
    const draft = drafts.byKey.get(entryKey(entry));
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    // Text that cannot be read is not in the scene, so the scene's undo would take back something else.
    if (draft && (event.key === 'Escape' || (isUndo && draft.complaint))) {
      event.preventDefault();
      flushSync(() => drafts.cancel(entry));
      return input.select();
    }
    if (isUndo) drafts.tidy();
    const [down, right] = MOVES[event.key] ?? [0, 0];
    if (event.shiftKey && event.key.startsWith('Arrow') && down !== 0) {
      event.preventDefault();
      scrub.to(entry, stepped(scrub.valueOf(method, entry), -down));
    } else if (MOVES[event.key] && !event.shiftKey && !event.altKey && leavesText(input, right)) {
      event.preventDefault();
      const i = rows.findIndex((row) => row.includes(entry));
      const next = rows[i + down]?.[rows[i].indexOf(entry) + right];
      if (next)
        input
          .closest('table')
          ?.querySelector<HTMLElement>(`[data-entry="${entryKey(next)}"]`)
          ?.focus();
    }
  }

  function endPress(): void {
    setPress(undefined);
    scrub.release();
  }

  return {
    onChange: inCell((entry, input) => drafts.type(entry, input.value)),
    onFocus: inCell(onSelect),
    onBlur: drafts.tidy,
    onKeyDown: inCell(onKeyDown),
    onPointerDown: inCell((entry, input, event) => {
      // A finger scrolls the grid, except on the selected cell. A mouse selects text that has just been typed.
      const [isTouch, hasFocus] = [event.pointerType === 'touch', input.matches(':focus')];
      const isTyping = hasFocus && drafts.byKey.has(entryKey(entry));
      if (event.button !== 0 || (isTouch ? entryKey(entry) !== entryKey(selected) : isTyping)) return;
      // A second click still places the caret.
      if (isTouch || !hasFocus) event.preventDefault();
      input.setPointerCapture(event.pointerId);
      setPress({ entry, x: event.clientX, value: scrub.valueOf(method, entry) });
    }),
    onPointerMove({ clientX }) {
      if (!press) return;
      const { entry, x, value, steps: before } = press;
      if (before === undefined) {
        if (Math.abs(clientX - x) < DRAG_THRESHOLD) return;
        onSelect(entry);
        scrub.grab(entry);
      }
      const steps = Math.round((clientX - x) / PIXELS_PER_STEP);
      if (steps === before) return;
      setPress({ ...press, steps });
      scrub.to(entry, steps === 0 ? value : stepped(value, steps));
    },
    onPointerUp: inCell((_, input, { currentTarget }) => {
      // The keys go to the selected cell, so the focus does not stay behind in another.
      const hasKeys = currentTarget.querySelector(':focus') !== null;
      if (press && (press.steps === undefined || hasKeys)) input.focus();
      if (press?.steps !== undefined && hasKeys) input.select();
      endPress();
    }),
    // The browser would carry the selected text off to another cell.
    onDragStart: (event) => event.preventDefault(),
    onPointerCancel: endPress,
  };
}
