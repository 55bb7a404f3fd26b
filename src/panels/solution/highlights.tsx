import { Curve } from '../../plot/curve.tsx';
import { useFrame, type Point } from '../../plot/frame.ts';
import { Markers } from '../../plot/markers.tsx';
import { useHoverTime, useMoment } from '../../state/cursor.ts';
import type { RunView } from '../../state/runs.ts';
import { runColour } from '../../ui/colours.ts';
import type { Projection } from '../shared/projection.ts';
import { rowAcross } from '../shared/trace-series.ts';
import { stepCurve } from './curves.tsx';

export const nodeAt = (run: RunView, view: Projection, row: number): Point =>
  view.point(run.trace.t(row), run.trace.vector(row));

/** The natural interpolant of a method of order 1 is its chord. */
export const isSmooth = (run: RunView, wanted: boolean) => wanted && run.method.order > 1;

/** The step under the cursor, drawn thick, and the nodes at the time that is being pointed at. */
export function Highlights({
  runs,
  views,
  smooth,
}: {
  runs: RunView[];
  views: Projection[];
  smooth: boolean;
}) {
  const frame = useFrame();
  const moment = useMoment();
  const hover = useHoverTime();
  const current =
    moment && runs.includes(moment.run) && moment.run.trace.accepted(moment.row) ? moment : undefined;
  return (
    <>
      {current &&
        views.map((view, i) => (
          <Curve
            key={i}
            points={
              isSmooth(current.run, smooth)
                ? stepCurve(frame, current.run, view, current.row)
                : [current.run.trace.startRow(current.row), current.row].map((row) =>
                    nodeAt(current.run, view, row),
                  )
            }
            colour={runColour(current.run.index)}
            width={7}
            opacity={0.25}
          />
        ))}
      {runs.map((run) => {
        const row = hover === undefined ? undefined : rowAcross(run.trace, hover);
        const points = row === undefined ? [] : views.map((view) => nodeAt(run, view, row));
        return <Markers key={run.index} points={points} colour={runColour(run.index)} hollow size={0.45} />;
      })}
    </>
  );
}
