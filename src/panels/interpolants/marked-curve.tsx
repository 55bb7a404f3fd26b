import { Curve } from '../../plot/marks/curve.tsx';
import { useViewport, type XY } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { indexAt, type Series } from '../../plot/marks/series.ts';
import type { Look } from './looks.ts';

const MARKER_SPACING_EM = 9;

export const seriesThrough = (points: XY[]): Series => ({
  length: points.length,
  x: (i) => points[i][0],
  y: (i) => points[i][1],
});

/** A line with its marker here and there. `phase`, from 0 to 1, staggers the markers of lines that coincide. */
export function MarkedCurve({ points, look, phase }: { points: XY[]; look: Look; phase: number }) {
  const { x, width, em } = useViewport();
  const count = Math.ceil(width / (MARKER_SPACING_EM * em));
  const series = seriesThrough(points);
  const marked = Array.from({ length: count }, (_, i) =>
    indexAt(series, x.invert(((i + phase) * width) / count)),
  );
  return (
    <>
      <Curve points={points} {...look.stroke} />
      <Markers
        points={marked.filter((i) => i > 0 && i < points.length).map((i) => points[i])}
        {...look.marker}
        size={0.27}
      />
    </>
  );
}
