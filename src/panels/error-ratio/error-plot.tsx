import { formatNumber, numberTex } from '../../core/base/format.ts';
import type { Problem } from '../../core/expression/problem.ts';
import { extent, fit, fitLog, type Axis } from '../../plot/axes/axis.ts';
import { SeriesCurve, type Stroke } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { earlyPeak, extentOf, pointAt, type Series } from '../../plot/marks/series.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import {
  pickNearest,
  stepsAcross,
  timeAxis,
  TimeCursor,
  useHoverInTime,
} from '../../panel-kit/time-cursor.tsx';

export interface ErrorLine {
  run: RunView;
  problem: Problem;
  name: string;
  series: Series;
  stroke: Stroke;
}

/** Curves whose peaks differ more than this, or that end up this far above their middles, need a log axis. */
const WIDE_RANGE = 40;
/** The axis reaches this far below the lowest curve's first half, and no further: errors pass through zero. */
const DECADES_BELOW = 3;
const MOST_DECADES = 13;
const MOST_MARKED = 24;

function verticalAxis(lines: ErrorLine[], label: string, alwaysLog: boolean): Axis {
  const extents = lines.map(({ series }) => extentOf(series));
  const peaks = extents.map(([, high]) => high);
  const [lowestPeak, peak] = extent(peaks);
  const earlyPeaks = lines.map(({ series }) => earlyPeak(series, 1 / 2));
  if (!alwaysLog && peak < WIDE_RANGE * Math.min(lowestPeak, extent(earlyPeaks)[1]))
    return { domain: [0, fit([0, peak])[1]], label };
  const floor = Math.min(lowestPeak, extent(earlyPeaks)[0]) / 10 ** DECADES_BELOW;
  // A run that diverges leaves through the top, so that the others can still be read.
  const ceiling = floor * 10 ** MOST_DECADES;
  const values = extents.flat().filter(Number.isFinite);
  return {
    domain: fitLog(values.map((value) => Math.max(floor, Math.min(ceiling, value)))),
    log: true,
    label,
  };
}

interface ErrorPlotProps {
  lines: ErrorLine[];
  label: string;
  alwaysLog: boolean;
}

export function ErrorPlot({ lines, label, alwaysLog }: ErrorPlotProps) {
  function readout([t]: XY) {
    const known = lines.filter((line) => !Number.isNaN(pointAt(line.series, t)[1]));
    if (known.length === 0) return undefined;
    return known.map((line, i) => (
      <Key key={i} stroke={line.stroke}>
        {line.name}:{' '}
        <Tex>{`${numberTex(pointAt(line.series, t)[1], 3)} \\text{ at } ${line.problem.time.tex} = ${numberTex(pointAt(line.series, t)[0], 3)}`}</Tex>
      </Key>
    ));
  }

  const targets = (t: number) =>
    lines.flatMap(({ run, series }) =>
      stepsAcross([run], t).map((step) => ({ ...step, at: pointAt(series, t) })),
    );

  return (
    <Plot
      x={timeAxis(...lines.map(({ problem }) => problem))}
      y={verticalAxis(lines, label, alwaysLog)}
      zoomAxes="x"
      summary={`Global error against time. ${lines.map(({ name, series }) => `${name}: at most ${formatNumber(extentOf(series)[1], 3)}.`).join(' ')}`}
      legend={lines.map(({ name, stroke }, i) => (
        <Key key={i} stroke={stroke}>
          {name}
        </Key>
      ))}
      readout={readout}
      onHover={useHoverInTime()}
      onPick={(at, viewport) => pickNearest(targets(at[0]), at, viewport)}
    >
      <TimeCursor />
      {lines.map(({ run, series, stroke }, i) => (
        <g key={i} data-run={run.index}>
          <SeriesCurve series={series} {...stroke} />
          {series.length <= MOST_MARKED && (
            <Markers
              points={Array.from({ length: series.length }, (_, j) => [series.x(j), series.y(j)])}
              size={0.18}
              {...runMarker(run)}
              colour={stroke.colour}
            />
          )}
        </g>
      ))}
    </Plot>
  );
}
