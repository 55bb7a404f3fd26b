import { setDisplay } from '../scene/edits.ts';
import { currentPosition, moveByAttempt, moveByFrame, rewind, showAttempt } from '../state/runs/cursor.ts';
import { modeOf } from '../state/scene/display.ts';
import { pause, togglePlay } from '../state/clock/playback.ts';
import { currentScene, look, redo, undo } from './page-scene.ts';

function toEnd(): void {
  const position = currentPosition();
  if (position) showAttempt(position.run, Infinity);
}

const MOVES: Record<string, ((event: KeyboardEvent) => void) | undefined> = {
  ArrowRight: ({ shiftKey }) => (shiftKey ? moveByAttempt : moveByFrame)(1),
  ArrowLeft: ({ shiftKey }) => (shiftKey ? moveByAttempt : moveByFrame)(-1),
  Home: rewind,
  End: toEnd,
};

/** Fields whose text is part of the scene, and so of its undo. The entries of a tableau are among them. */
const SCENE_FIELDS = '[data-scene], [data-entry]';
/** Fields that keep what they hold to themselves, such as an answer. The browser's undo serves them. */
const OTHER_FIELDS = `:is(textarea, input:not([type=range], [type=checkbox])):not(${SCENE_FIELDS})`;

/** When a field has nothing left to undo, the browser goes on to the one that was edited before it. */
function keepUndoInItsField(event: InputEvent): void {
  if (event.inputType.startsWith('history') && event.target !== document.activeElement)
    event.preventDefault();
}

function onKeyDown(event: KeyboardEvent): void {
  const within = (selector: string) =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  if (event.defaultPrevented || event.altKey || within('dialog')) return;

  if (event.ctrlKey || event.metaKey) {
    const key = event.key.toLowerCase();
    if ((key !== 'z' && key !== 'y') || within(OTHER_FIELDS)) return;
    event.preventDefault();
    return key === 'y' || event.shiftKey ? redo() : undo();
  }
  if (within('input, textarea, select')) return;

  const scene = currentScene();
  // A page has no cursor, and needs these keys for scrolling.
  if (scene.page) return;
  const leavesEnlarged = event.key === 'Escape' && modeOf(scene) === 'lab' && scene.display.enlarged;
  if (leavesEnlarged && !document.querySelector(':popover-open')) look(setDisplay({ enlarged: undefined }));

  const move = MOVES[event.key];
  if (move) {
    event.preventDefault();
    pause();
    move(event);
  } else if (event.key === ' ' && !within('button, summary, a')) {
    event.preventDefault();
    togglePlay();
  }
}

export function listenForKeys(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('beforeinput', keepUndoInItsField);
}
