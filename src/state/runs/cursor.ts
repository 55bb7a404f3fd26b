import type { StepDetail } from '../../core/stepping/step-detail.ts';
import { fitsPage, isSmallSystem } from '../../core/studies/replay/cost.ts';
import { unpackDetail } from '../../core/studies/replay/packed-detail.ts';
import { setCursor } from '../../scene/edits.ts';
import type { Cursor } from '../../scene/schema.ts';
import { framesOf, type Frame } from './frames.ts';
import { rowWork } from './row-work.ts';
import { currentRuns, runStoreOf, useRuns, type RunView } from './runs.ts';
import { pageScene, storePerScene, useLiveScene, useScene, type LiveScene } from '../scene/scene-store.ts';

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

const lastMoments = new WeakMap<LiveScene, Moment>();

function momentAt(live: LiveScene, position: Position | undefined): Moment | undefined {
  const replay = position && replays.at(position.run, position.row);
  if (!position) lastMoments.delete(live);
  else if (replay)
    lastMoments.set(live, { ...position, ...replay, frame: replay.frames[position.frameIndex] });
  return lastMoments.get(live);
}

export const isReplayed = ({ run, row }: Position): boolean => replays.at(run, row) !== undefined;

const useCursor = () => useScene((scene) => scene.cursor);

export function usePosition(): Position | undefined {
  replays.useArrivals();
  return positionOf(useRuns(), useCursor());
}

/** Until the replay of the cursor's position arrives, the last moment stays, so that no picture blinks. */
export const useMoment = (): Moment | undefined => momentAt(useLiveScene(), usePosition());

/** The run that the cursor is on, even if it has no steps. */
export const useCursorRun = (): RunView | undefined => runAt(useRuns(), useCursor());

export const currentPosition = (live = pageScene): Position | undefined =>
  positionOf(currentRuns(live), live.currentScene().cursor);

export const momentOnShow = (): Moment | undefined => momentAt(pageScene, currentPosition());

/** Whether the replay of the attempt under the cursor is on its way. */
export function isReplaying(): boolean {
  const position = currentPosition();
  return position !== undefined && !isReplayed(position) && !replays.errorAt(position.run, position.row);
}

/** From now on the attempt under the cursor is replayed, however large its run. Returns the way to stop. */
export function followCursor(live: LiveScene): () => void {
  let stop: (() => void) | undefined;
  function follow(): void {
    const attempt = attemptAt(currentRuns(live), live.currentScene().cursor);
    stop?.();
    stop = attempt && replays.watch(attempt.run, [attempt.row]);
  }
  const subscriptions = [live.store.subscribe(follow), runStoreOf(live).subscribe(follow)];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    stop?.();
  };
}

export const moveCursor = ({ live, index }: RunView, place: Partial<Cursor>): void =>
  live.look(setCursor({ run: index, ...place }));

/** Goes to the next or previous frame, into the neighbouring attempt if need be. False at either end. */
export function moveByFrame(direction: 1 | -1, live = pageScene): boolean {
  const position = currentPosition(live);
  if (!position) return false;
  const { run, row, frameIndex } = position;
  const frame = frameIndex + direction;
  if (frame >= 0 && frame < framesInAttempt(run, row)) {
    moveCursor(run, { attempt: row, frame });
    return true;
  }
  const attempt = row + direction;
  if (attempt < 1 || attempt >= run.trace.rows) return false;
  if (direction > 0) moveCursor(run, { attempt, frame: 0 });
  else showAttempt(run, attempt);
  return true;
}

export const isAtLastFrame = ({ run, row, frameIndex }: Position): boolean =>
  frameIndex === framesInAttempt(run, row) - 1;

/** Shows an attempt complete, at its last frame. */
export function showAttempt(run: RunView, row: number): void {
  if (run.trace.rows < 2) return;
  const attempt = Math.min(Math.max(row, 1), run.trace.rows - 1);
  moveCursor(run, { attempt, frame: framesInAttempt(run, attempt) - 1 });
}

/** Goes to the same frame of the next or previous attempt; at either end of the run, to that end. */
export function moveByAttempt(direction: 1 | -1): void {
  const position = currentPosition();
  if (!position) return;
  const { run, row, frameIndex } = position;
  const attempt = row + direction;
  if (attempt < 1) rewind();
  else if (attempt >= run.trace.rows || isAtLastFrame(position)) showAttempt(run, attempt);
  else moveCursor(run, { attempt, frame: frameIndex });
}

export const rewind = (): void => pageScene.look(setCursor({ attempt: 1, frame: 0 }));

/** Moves the cursor to another run, at the same time. */
export function followRun(run: RunView): void {
  const position = currentPosition(run.live);
  const node = position ? run.trace.nodeAfter(position.t + position.h / 2) : 0;
  moveCursor(run, { attempt: Math.max(1, run.trace.rowOfNode(node)) });
}

/** The time that the pointer is over, in whichever panel. It is not part of the scene: it leaves with the mouse. */
const [hoverStoreOf, useHoverStore] = storePerScene<{ t?: number }>({});

export const useHoverTime = () => useHoverStore((state) => state.t);

export function useHoverAt(): (t: number | undefined) => void {
  const store = hoverStoreOf(useLiveScene());
  return (t) => store.setState({ t });
}
