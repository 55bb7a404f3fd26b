import { create } from 'zustand';
import { currentPosition, isAtLastFrame, isReplaying, moveByFrame, rewind } from '../runs/cursor.ts';
import { everyFrame } from './clock.ts';

/** Long enough for a stage to be drawn and its sentence read, at normal speed. */
const FRAME_MS = 1600;

const SPEEDS = [1, 2, 4, 16];

export const usePlayback = create(() => ({ playing: false, speed: SPEEDS[0] }));

let stop: (() => void) | undefined;
/** How long the cursor's frame has been on show, at normal speed. */
let shownFor = 0;

function advance(elapsed: number): void {
  if (isReplaying()) return;
  shownFor += elapsed * usePlayback.getState().speed;
  if (shownFor < FRAME_MS) return;
  shownFor %= FRAME_MS;
  if (!moveByFrame(1)) pause();
}

export function pause(): void {
  stop?.();
  usePlayback.setState({ playing: false });
}

export function togglePlay(): void {
  if (usePlayback.getState().playing) return pause();
  const position = currentPosition();
  if (!position) return;
  usePlayback.setState({ playing: true });
  const atEnd = position.row === position.run.trace.rows - 1 && isAtLastFrame(position);
  if (atEnd) rewind();
  else if (!isReplaying()) moveByFrame(1);
  shownFor = 0;
  stop = everyFrame(advance);
}

export function cycleSpeed(): void {
  usePlayback.setState(({ speed }) => ({ speed: SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] }));
}
