import { useMemo } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import type { Problem } from '../../core/expression/problem.ts';
import type { FanComponent } from '../../core/studies/error/fan-errors.ts';
import type { Fan } from '../../core/studies/error/fan.ts';
import { extent, fit, type Interval } from '../../plot/axes/axis.ts';
import { Curve } from '../../plot/marks/curve.tsx';
import { useViewport, type XY } from '../../plot/viewport.ts';
import { Labels, type Label } from '../../plot/marks/labels.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { coordinates } from '../../plot/marks/path.ts';
import { Plot } from '../../plot/plot.tsx';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { useHoverInTime } from '../../panel-kit/time-cursor.tsx';
import { TRUTH_STROKE } from '../../panel-kit/truth-curve.ts';
import { shapeOf, type FanView } from './shape.ts';
import { MARGIN, Tally } from './tally.tsx';

/** Browsers draw a shape badly if it reaches further than this many pixels. */
const FAR = 1e5;

/** The area between two curves over the same times. */
function Wedge({ sides }: { sides: [XY[], XY[]] }) {
  const viewport = useViewport();
  const near = (pixel: number) => Math.max(-FAR, Math.min(FAR, pixel));
  const [one, other] = sides.map((side) =>
    side
      .filter((_, i) => Number.isFinite(sides[0][i][1] + sides[1][i][1]))
      .map(([t, y]) => coordinates([near(viewport.x(t)), near(viewport.y(y))])),
  );
  if (one.length === 0) return null;
  const outline = `M${[...one, ...other.toReversed()].join('L')}z`;
  return <path d={outline} style={{ fill: INK, fillOpacity: 0.2, pointerEvents: 'none' }} />;
}

/** The share of the fan's height that the name of the global error needs, on a phone. */
const ROOM_FOR_NAME = 0.24;

function withRoomBeyond(end: number, values: number[]): Interval {
  const [low, high] = extent(values);
  const side = end - low > high - end ? 1 : -1;
  return fit([low, high, end + side * ROOM_FOR_NAME * (high - low)], 0.08);
}

interface FanPlotProps {
  /** The run's place in the scene. */
  index: number;
  problem: Problem;
  fan: Fan;
  errors: FanComponent;
  component: number;
  view: FanView;
  /** The share to highlight, or −1. */
  chosen: number;
  onPick: (t: number) => void;
}

export function FanPlot({ index, problem, fan, errors, component, view, chosen, onPick }: FanPlotProps) {
  const { point, curve, curves, ends, range } = useMemo(
    () => shapeOf(fan, errors, view),
    [fan, errors, view],
  );
  const { ribs, times } = fan;
  const { shares, globalError } = errors;
  const [t0, tEnd] = [times[0], times[times.length - 1]];
  const beyond = (share: number) => tEnd + share * (tEnd - t0);
  const colour = runColour(index);
  const ribStroke = { colour, width: 1, opacity: 0.65 };
  const share = chosen < 0 ? undefined : shares[chosen];
  const name = problem.states[component].tex;

  const total = `global error ${formatNumber(globalError, 3)}`;
  const measured = !Number.isNaN(globalError);
  const labels: Label[] = measured
    ? [{ at: [beyond(MARGIN.bracket), ends[ends.length - 1]], text: total, colour: INK }]
    : [];
  return (
    <Plot
      x={{ domain: fit([t0, beyond(MARGIN.edge)], 0.02), label: problem.time.tex }}
      y={{
        domain: withRoomBeyond(ends[ends.length - 1], range),
        label: view === 'solutions' ? name : `${name} - \\text{true}`,
      }}
      subject={`${view} ${component}`}
      summary={`The exact solutions through ${shares.length} numerical points${measured ? `, whose gaps at the end add up to the ${total}` : ''}.`}
      legend={
        <>
          <Key stroke={TRUTH_STROKE}>true</Key>
          <Key stroke={{ colour, width: 2.8 }}>local error</Key>
          <Key stroke={ribStroke}>exact from there</Key>
        </>
      }
      onHover={useHoverInTime()}
      onPick={([t]) => onPick(t)}
    >
      <Curve points={range.map((y) => [tEnd, y])} colour={MUTED} width={1} dash="dotted" />
      {share && <Wedge sides={[curve(share.before, share.after.start), curves[chosen + 1]]} />}
      <Curve points={curves[0]} {...TRUTH_STROKE} />
      <g data-role="ribs">
        {curves.slice(1, -1).map((points, j) => (
          <Curve key={j} points={points} {...ribStroke} />
        ))}
      </g>
      {share &&
        [curves[chosen], curves[chosen + 1]].map((points, j) => (
          <Curve key={j} points={points} colour={INK} width={1.4} />
        ))}
      {shares.map(({ before, after }, j) => (
        <Curve
          key={j}
          points={[point(before, after.start), point(after)]}
          colour={j === chosen ? INK : colour}
          width={j === chosen ? 4 : 2.8}
        />
      ))}
      <Markers
        points={ribs.map((rib) => point(rib))}
        size={ribs.length > 24 ? 0.16 : 0.24}
        {...runMarker({ index })}
      />
      <Tally {...{ ends, beyond, chosen, colour }} />
      <Labels
        labels={labels}
        avoid={[
          ...[tEnd, beyond(MARGIN.last / 2), beyond(MARGIN.bracket)].map((t) =>
            extent(ends).map((y): XY => [t, y]),
          ),
          ...curves,
          ribs.map((rib) => point(rib)),
        ]}
      />
    </Plot>
  );
}
