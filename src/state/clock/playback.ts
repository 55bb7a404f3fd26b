import { create } from 'zustand';
import { currentPosition, isAtLastFrame, isReplaying, moveByFrame, rewind } from '../runs/cursor.ts';

/** Long enough for a stage to be drawn and its sentence read, at normal speed. */
const FRAME_MS = 1600;

export const SPEEDS = [1, 2, 4, 16];

export const usePlayback = create(() => ({ playing: false, speed: SPEEDS[0] }));

let timer: ReturnType<typeof setTimeout> | undefined;

function tick(): void {
  if (isReplaying() || moveByFrame(1)) timer = setTimeout(tick, FRAME_MS / usePlayback.getState().speed);
  else pause();
}

export function pause(): void {
  clearTimeout(timer);
  usePlayback.setState({ playing: false });
}

export function togglePlay(): void {
  if (usePlayback.getState().playing) return pause();
  const position = currentPosition();
  if (!position) return;
  usePlayback.setState({ playing: true });
  const atEnd = position.row === position.run.trace.rows - 1 && isAtLastFrame(position);
  if (!atEnd) return tick();
  rewind();
  timer = setTimeout(tick, FRAME_MS);
}

export function cycleSpeed(): void {
  usePlayback.setState(({ speed }) => ({ speed: SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] }));
}
