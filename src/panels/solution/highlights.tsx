import { Curve } from '../../plot/marks/curve.tsx';
import { useViewport } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { useHoverTime, usePosition } from '../../state/runs/cursor.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { runColour } from '../../ui/theme/colours.ts';
import type { Projection } from '../../panel-kit/projection.ts';
import { rowAcross } from '../../panel-kit/trace-series.ts';
import { interpolants, nodeAt, stepChord, stepCurve } from './curves.tsx';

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
  const viewport = useViewport();
  const position = usePosition();
  interpolants.useArrivals();
  const hover = useHoverTime();
  const current =
    position && runs.includes(position.run) && position.run.trace.accepted(position.row)
      ? position
      : undefined;
  return (
    <>
      {current &&
        views.map((view, i) => (
          <Curve
            key={i}
            points={
              isSmooth(current.run, smooth)
                ? stepCurve(viewport, current.run, view, current.row)
                : stepChord(current.run, view, current.row)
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
