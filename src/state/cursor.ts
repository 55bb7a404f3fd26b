import { create } from 'zustand';
import type { StepDetail } from '../core/stepping/step-detail.ts';
import { setCursor } from '../scene/edits.ts';
import type { Cursor } from '../scene/schema.ts';
import { framesOf, type Frame } from './frames.ts';
import { perRow } from './per-row.ts';
import { currentRuns, useRuns, type RunView } from './runs.ts';
import { currentScene, look, useScene } from './scene-store.ts';

/** What the scene's cursor points at, once it is brought within the run as it stands. */
export interface Moment {
  run: RunView;
  row: number;
  /** Counted from 1. A rejected attempt has the number of the step that it tried to be. */
  step: number;
  detail: StepDetail;
  frames: Frame[];
  frameIndex: number;
  frame: Frame;
}

const replay = perRow(({ plan, trace }, row) => {
  const detail = plan.replay(trace, row);
  return { detail, frames: framesOf(detail) };
});

export const framesInAttempt = (run: RunView, row: number): number => replay(run, row).frames.length;

const runAt = (runs: RunView[], cursor: Cursor): RunView | undefined =>
  runs.find(({ index }) => index === cursor.run) ?? runs.at(0);

function momentOf(runs: RunView[], cursor: Cursor): Moment | undefined {
  const run = runAt(runs, cursor);
  if (!run || run.trace.rows < 2) return undefined;
  const row = Math.min(cursor.attempt, run.trace.rows - 1);
  const { detail, frames } = replay(run, row);
  const frameIndex = Math.min(cursor.frame, frames.length - 1);
  return {
    run,
    row,
    step: run.trace.nodeBefore(row) + 1,
    detail,
    frames,
    frameIndex,
    frame: frames[frameIndex],
  };
}

const useCursor = () => useScene((scene) => scene.cursor);

export const useMoment = (): Moment | undefined => momentOf(useRuns(), useCursor());

/** The run that the cursor is on, even if it has no steps. */
export const useCursorRun = (): RunView | undefined => runAt(useRuns(), useCursor());

export const currentMoment = (): Moment | undefined => momentOf(currentRuns(), currentScene().cursor);

/** Goes to the next or previous frame, into the neighbouring attempt if need be. False at either end. */
export function moveByFrame(direction: 1 | -1): boolean {
  const moment = currentMoment();
  if (!moment) return false;
  const { run, row, frames, frameIndex } = moment;
  if (frames[frameIndex + direction]) {
    look(setCursor({ run: run.index, attempt: row, frame: frameIndex + direction }));
    return true;
  }
  const attempt = row + direction;
  if (attempt < 1 || attempt >= run.trace.rows) return false;
  look(
    setCursor({ run: run.index, attempt, frame: direction > 0 ? 0 : replay(run, attempt).frames.length - 1 }),
  );
  return true;
}

/** Shows an attempt complete, at its last frame. */
export function showAttempt(run: RunView, row: number): void {
  if (run.trace.rows < 2) return;
  const attempt = Math.min(Math.max(row, 1), run.trace.rows - 1);
  look(setCursor({ run: run.index, attempt, frame: replay(run, attempt).frames.length - 1 }));
}

/** Goes to the same frame of the next or previous attempt; at either end of the run, to that end. */
export function moveByAttempt(direction: 1 | -1): void {
  const moment = currentMoment();
  if (!moment) return;
  const { run, row, frames, frameIndex } = moment;
  const attempt = row + direction;
  if (attempt < 1) rewind();
  else if (attempt >= run.trace.rows || frameIndex === frames.length - 1) showAttempt(run, attempt);
  else look(setCursor({ run: run.index, attempt, frame: frameIndex }));
}

export const rewind = (): void => look(setCursor({ attempt: 1, frame: 0 }));

/** Moves the cursor to another run, at the same time. */
export function followRun(run: RunView): void {
  const detail = currentMoment()?.detail;
  const node = detail ? run.trace.nodeAfter(detail.t + detail.h / 2) : 0;
  look(setCursor({ run: run.index, attempt: Math.max(1, run.trace.rowOfNode(node)) }));
}

/** The time that the pointer is over, in whichever panel. It is not part of the scene: it leaves with the mouse. */
export const useHoverStore = create<{ t?: number }>(() => ({}));

export const useHoverTime = () => useHoverStore((state) => state.t);

export const hoverAt = (t: number | undefined): void => useHoverStore.setState({ t });
