import type { Problem } from '../../core/expression/problem.ts';
import { fit, type Axis } from '../../plot/axis.ts';
import { Band, Rule } from '../../plot/curve.tsx';
import { toPixels, type Frame, type Point } from '../../plot/frame.ts';
import { hoverAt, showAttempt, useHoverTime, usePosition } from '../../state/cursor.ts';
import type { RunView } from '../../state/runs.ts';
import { MUTED, runColour } from '../../ui/colours.ts';

export const timeAxis = ({ t0, tEnd, time }: Problem): Axis => ({
  domain: fit([t0, tEnd], 0.03),
  label: time.tex,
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

export const hoverInTime = (at: Point | undefined): void => hoverAt(at?.[0]);

/** An attempt, and where a plot shows it. */
export interface Target {
  run: RunView;
  row: number;
  at: Point;
}

export function nearestTarget(targets: Target[], at: Point, frame: Frame): Target | undefined {
  const [x, y] = toPixels(frame, at);
  const distance = (target: Target) => Math.hypot(frame.x(target.at[0]) - x, frame.y(target.at[1]) - y);
  return targets
    .filter((target) => !Number.isNaN(distance(target)))
    .reduce<Target | undefined>(
      (best, target) => (best && distance(best) <= distance(target) ? best : target),
      undefined,
    );
}

/** Moves the cursor to the target nearest a click. */
export function pickNearest(targets: Target[], at: Point, frame: Frame): void {
  const target = nearestTarget(targets, at, frame);
  if (target) showAttempt(target.run, target.row);
}
