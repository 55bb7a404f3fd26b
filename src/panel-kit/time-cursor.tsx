import type { Problem } from '../core/expression/problem.ts';
import { fit, type Axis } from '../plot/axes/axis.ts';
import { Band, Rule } from '../plot/marks/curve.tsx';
import type { Viewport, XY } from '../plot/viewport.ts';
import { showAttempt, useHoverAt, useHoverTime, usePosition } from '../state/runs/cursor.ts';
import type { RunView } from '../state/runs/runs.ts';
import { MUTED, runColour } from '../ui/theme/colours.ts';
import { nearest } from './nearest.ts';
import { rowAcross } from './trace-series.ts';

/** It holds the intervals of all the problems, which a run can set apart by a parameter. */
export const timeAxis = (...problems: Problem[]): Axis => ({
  domain: fit(
    problems.flatMap(({ t0, tEnd }) => [t0, tEnd]),
    0.03,
  ),
  label: problems[0].time.tex,
});

/** What every plot against time shares: the step under the cursor, and the time that is being pointed at. */
export function TimeCursor() {
  const position = usePosition();
  const hover = useHoverTime();
  return (
    <>
      {position && (
        <Band from={position.t} to={position.t + position.h} colour={runColour(position.run.index)} />
      )}
      {hover !== undefined && <Rule x={hover} colour={MUTED} />}
    </>
  );
}

export function useHoverInTime(): (at: XY | undefined) => void {
  const hoverAt = useHoverAt();
  return (at) => hoverAt(at?.[0]);
}

/** An attempt, and where a plot shows it. */
export interface Target {
  run: RunView;
  row: number;
  at: XY;
}

/** The step of each run that spans `t`. */
export const stepsAcross = (runs: RunView[], t: number) =>
  runs.flatMap((run) => {
    const row = rowAcross(run.trace, t);
    return row === undefined ? [] : [{ run, row }];
  });

/** Moves the cursor to the target nearest a click. */
export function pickNearest(targets: Target[], at: XY, viewport: Viewport): void {
  const target = nearest(targets, at, viewport);
  if (target) showAttempt(target.run, target.row);
}
