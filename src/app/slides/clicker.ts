import { setCursor } from '../../scene/edits.ts';
import { currentPosition, framesInAttempt, isReplaying } from '../../state/runs/cursor.ts';
import { pause } from '../../state/clock/playback.ts';
import { runStoreOf } from '../../state/runs/runs.ts';
import { pageScene } from '../../state/scene/scene-store.ts';
import { currentScene, look } from '../page-scene.ts';
import { openingScene } from './opening.ts';
import { placeAfter, rangeOf, type Direction, type Place } from './range.ts';

const currentRange = () => rangeOf(currentScene(), openingScene());

/** Whether the run has yet to reach the steps that a press may lead to, or the frames of this step have yet to be counted. */
function isEarly(): boolean {
  const { slots } = runStoreOf(pageScene).getState();
  const { run, attempt } = currentScene().cursor;
  const { progress, view } = slots.at(run) ?? slots.at(0) ?? {};
  const range = currentRange();
  if (!range) return false;
  if (isReplaying()) return true;
  return progress !== undefined && (view?.trace.rows ?? 0) <= Math.max(attempt + 1, range.from.attempt);
}

function destination(direction: Direction): Place | undefined {
  const [position, range] = [currentPosition(), currentRange()];
  if (!position || !range) return undefined;
  const { run, row: attempt, frameIndex: frame } = position;
  return placeAfter({ attempt, frame }, direction, range, run.trace.rows - 1, (row) =>
    framesInAttempt(run, row),
  );
}

/** Until the run is there to tell, the answer is yes: a press will wait for it. */
export const canGo = (direction: Direction): boolean => isEarly() || destination(direction) !== undefined;

const presses: { direction: Direction; done: (moved: boolean) => void }[] = [];

export function takeUpPresses(): void {
  while (presses.length > 0 && !isEarly()) {
    const [{ direction, done }] = presses.splice(0, 1);
    const place = destination(direction);
    pause();
    if (place) look(setCursor(place));
    done(place !== undefined);
  }
}

/** One press of the clicker. `done` hears whether it moved the cursor. */
export function press(direction: Direction, done: (moved: boolean) => void): void {
  presses.push({ direction, done });
  takeUpPresses();
}
