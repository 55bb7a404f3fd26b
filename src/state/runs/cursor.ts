import { create } from 'zustand';
import type { StepDetail } from '../../core/stepping/step-detail.ts';
import { fitsPage, isSmallSystem } from '../../core/studies/replay/cost.ts';
import { unpackDetail } from '../../core/studies/replay/packed-detail.ts';
import { setCursor } from '../../scene/edits.ts';
import type { Cursor } from '../../scene/schema.ts';
import { framesOf, type Frame } from './frames.ts';
import { rowWork } from './row-work.ts';
import { currentRuns, useRuns, useRunStore, type RunView } from './runs.ts';
import { currentScene, look, useScene, useSceneStore } from '../scene/scene-store.ts';

/** What the scene's cursor points at, once it is brought within the run as it stands. It is known at once. */
export interface Position {
  run: RunView;
  row: number;
  /** Counted from 1. A rejected attempt has the number of the step that it tried to be. */
  step: number;
  /** The start and the length of the attempt. */
  t: number;
  h: number;
  frameIndex: number;
}

/** A position together with its replay, for which a large run has to wait. */
export interface Moment extends Position {
  detail: StepDetail;
  frames: Frame[];
  frame: Frame;
}

const withFrames = (detail: StepDetail) => ({ detail, frames: framesOf(detail) });

export const replays = rowWork({
  kind: 'details',
  fitsPage: (run) => fitsPage(run) && isSmallSystem(run),
  onPage: ({ plan, trace }, row) => withFrames(plan.replay(trace, row)),
  fromWorker: (run, packed) => withFrames(unpackDetail(run, packed)),
});

/** More than any attempt has. A cursor beyond an attempt's frames shows the last, so this will do until they are known. */
const UNCOUNTED_FRAMES = 10_000;

export const framesInAttempt = (run: RunView, row: number): number =>
  replays.at(run, row)?.frames.length ?? UNCOUNTED_FRAMES;

const runAt = (runs: RunView[], cursor: Cursor): RunView | undefined =>
  runs.find(({ index }) => index === cursor.run) ?? runs.at(0);

function attemptAt(runs: RunView[], cursor: Cursor): { run: RunView; row: number } | undefined {
  const run = runAt(runs, cursor);
  return run && run.trace.rows > 1 ? { run, row: Math.min(cursor.attempt, run.trace.rows - 1) } : undefined;
}

function positionOf(runs: RunView[], cursor: Cursor): Position | undefined {
  const attempt = attemptAt(runs, cursor);
  if (!attempt) return undefined;
  const { run, row } = attempt;
  const { trace } = run;
  const { t, h } = replays.at(run, row)?.detail ?? { t: trace.t(trace.startRow(row)), h: trace.h(row) };
  const frameIndex = Math.min(cursor.frame, framesInAttempt(run, row) - 1);
  return { run, row, step: trace.nodeBefore(row) + 1, t, h, frameIndex };
}

let lastMoment: Moment | undefined;

function momentAt(position: Position | undefined): Moment | undefined {
  const replay = position && replays.at(position.run, position.row);
  if (!position) lastMoment = undefined;
  else if (replay) lastMoment = { ...position, ...replay, frame: replay.frames[position.frameIndex] };
  return lastMoment;
}

export const isReplayed = ({ run, row }: Position): boolean => replays.at(run, row) !== undefined;

const useCursor = () => useScene((scene) => scene.cursor);

export function usePosition(): Position | undefined {
  replays.useArrivals();
  return positionOf(useRuns(), useCursor());
}

/** Until the replay of the cursor's position arrives, the last moment stays, so that no picture blinks. */
export const useMoment = (): Moment | undefined => momentAt(usePosition());

/** The run that the cursor is on, even if it has no steps. */
export const useCursorRun = (): RunView | undefined => runAt(useRuns(), useCursor());

export const currentPosition = (): Position | undefined => positionOf(currentRuns(), currentScene().cursor);

/** The keys need no replay, and must work before the first has arrived. */
export { currentPosition as currentMoment };

export const momentOnShow = (): Moment | undefined => momentAt(currentPosition());

/** Whether the replay of the attempt under the cursor is on its way. */
export function isReplaying(): boolean {
  const position = currentPosition();
  return position !== undefined && !isReplayed(position) && !replays.errorAt(position.run, position.row);
}

/** From now on the attempt under the cursor is replayed, however large its run. */
export function followCursor(): void {
  let stop: (() => void) | undefined;
  function follow(): void {
    const attempt = attemptAt(currentRuns(), currentScene().cursor);
    stop?.();
    stop = attempt && replays.watch(attempt.run, [attempt.row]);
  }
  useSceneStore.subscribe(follow);
  useRunStore.subscribe(follow);
}

/** Goes to the next or previous frame, into the neighbouring attempt if need be. False at either end. */
export function moveByFrame(direction: 1 | -1): boolean {
  const position = currentPosition();
  if (!position) return false;
  const { run, row, frameIndex } = position;
  const frame = frameIndex + direction;
  if (frame >= 0 && frame < framesInAttempt(run, row)) {
    look(setCursor({ run: run.index, attempt: row, frame }));
    return true;
  }
  const attempt = row + direction;
  if (attempt < 1 || attempt >= run.trace.rows) return false;
  if (direction > 0) look(setCursor({ run: run.index, attempt, frame: 0 }));
  else showAttempt(run, attempt);
  return true;
}

export const isAtLastFrame = ({ run, row, frameIndex }: Position): boolean =>
  frameIndex === framesInAttempt(run, row) - 1;

/** Shows an attempt complete, at its last frame. */
export function showAttempt(run: RunView, row: number): void {
  if (run.trace.rows < 2) return;
  const attempt = Math.min(Math.max(row, 1), run.trace.rows - 1);
  look(setCursor({ run: run.index, attempt, frame: framesInAttempt(run, attempt) - 1 }));
}

/** Goes to the same frame of the next or previous attempt; at either end of the run, to that end. */
export function moveByAttempt(direction: 1 | -1): void {
  const position = currentPosition();
  if (!position) return;
  const { run, row, frameIndex } = position;
  const attempt = row + direction;
  if (attempt < 1) rewind();
  else if (attempt >= run.trace.rows || isAtLastFrame(position)) showAttempt(run, attempt);
  else look(setCursor({ run: run.index, attempt, frame: frameIndex }));
}

export const rewind = (): void => look(setCursor({ attempt: 1, frame: 0 }));

/** Moves the cursor to another run, at the same time. */
export function followRun(run: RunView): void {
  const position = currentPosition();
  const node = position ? run.trace.nodeAfter(position.t + position.h / 2) : 0;
  look(setCursor({ run: run.index, attempt: Math.max(1, run.trace.rowOfNode(node)) }));
}

/** The time that the pointer is over, in whichever panel. It is not part of the scene: it leaves with the mouse. */
export const useHoverStore = create<{ t?: number }>(() => ({}));

export const useHoverTime = () => useHoverStore((state) => state.t);

export const hoverAt = (t: number | undefined): void => useHoverStore.setState({ t });
