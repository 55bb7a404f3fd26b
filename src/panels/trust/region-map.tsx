import { memo } from 'react';
import {
  GOOD,
  regionOf,
  REGIONS,
  ROUGHLY_RIGHT,
  TRUSTED,
  type Range,
} from '../../core/schemes/three-grids/regions.ts';
import type { TrustPoint } from '../../core/studies/error/trust.ts';
import { useViewport, type Viewport, type XY } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { useHoverAt, showAttempt, useHoverTime, useMoment } from '../../state/runs/cursor.ts';
import { INK, MUTED } from '../../ui/theme/colours.ts';
import { rowAcross } from '../../panel-kit/trace-series.ts';
import { nearest } from '../../panel-kit/nearest.ts';
import { Area } from './area.tsx';
import { REGION_COLOURS, type Census } from './census.ts';
import { R_EST, R_TRUE, Readout } from './readout.tsx';

const ACROSS: Range = [1 / 9, 9];
const UP: Range = [-0.1, 2.1];
/** Points beyond these, negative ones too, are pinned to them. */
const RIM = { across: [1 / 8, 8], up: [0, 2] } as const;

const mirrored = ([low, high]: Range): Range[] => [
  [low, high],
  [1 / high, 1 / low],
];
/** The rectangles of each region. */
const SHAPES = [
  [{ x: GOOD, y: TRUSTED }],
  [[UP[0], TRUSTED[0]] as const, [TRUSTED[1], UP[1]] as const].map((y) => ({ x: GOOD, y })),
  [],
  mirrored([GOOD[1], ROUGHLY_RIGHT[1]]).map((x) => ({ x, y: TRUSTED })),
  mirrored([ROUGHLY_RIGHT[1], ACROSS[1]]).map((x) => ({ x, y: TRUSTED })),
];
/** Where each region's numeral stands. */
const NUMERALS: XY[][] = [
  [[0.82, 0.72]],
  [
    [0.82, 0.25],
    [0.82, 1.8],
  ],
  [
    [0.3, 0.25],
    [3.3, 0.25],
    [0.3, 1.8],
    [3.3, 1.8],
  ],
  [
    [0.42, 0.72],
    [2.4, 0.72],
  ],
  [
    [0.17, 0.72],
    [5.9, 0.72],
  ],
];

const pinned = (ratio: number, [low, high]: Range) => Math.min(high, Math.max(low, ratio || 0));
const placeOf = ({ rTrue, rEst }: TrustPoint): XY => [pinned(rTrue, RIM.across), pinned(rEst, RIM.up)];

const Regions = memo(function Regions({ points }: { points: TrustPoint[] }) {
  const viewport = useViewport();
  return REGIONS.map(({ numeral }, region) => (
    <g key={numeral}>
      {SHAPES[region].map((shape, i) => (
        <Area key={i} {...shape} colour={REGION_COLOURS[region]} opacity={numeral === 'IV' ? 0.09 : 0.17} />
      ))}
      {NUMERALS[region].map(([x, y], i) => (
        <text
          key={i}
          className="trust-numeral"
          x={viewport.x(x)}
          y={viewport.y(y)}
          dy="0.35em"
          style={{ fill: REGION_COLOURS[region] }}
        >
          {numeral}
        </text>
      ))}
      <Markers
        points={points.filter(({ rTrue, rEst }) => regionOf(rTrue, rEst) === region).map(placeOf)}
        size={0.16}
        colour={REGION_COLOURS[region]}
      />
    </g>
  ));
});

/** Rings the points of the step under the cursor, and of the time that is being pointed at. */
function Rings({ census: { run, judged } }: { census: Census }) {
  const moment = useMoment();
  const hover = useHoverTime();
  const placesIn = (row?: number) => judged.filter((point) => point.row === row).map(placeOf);
  return (
    <>
      {hover !== undefined && (
        <Markers points={placesIn(rowAcross(run.trace, hover))} size={0.4} colour={MUTED} hollow />
      )}
      {moment?.run.index === run.index && (
        <Markers points={placesIn(moment.row)} size={0.4} colour={INK} hollow />
      )}
    </>
  );
}

/** Every component at every node, placed by how good its estimate is and by whether it was trusted. */
export function RegionMap({ census }: { census: Census }) {
  const hoverAt = useHoverAt();
  const { run, judged } = census;
  function pointNear(at: XY, viewport: Viewport): TrustPoint {
    const placed = judged.map((point) => ({ point, at: placeOf(point) }));
    return nearest(placed, at, viewport)?.point ?? judged[0];
  }
  const counts = REGIONS.map(
    ({ name }, region) =>
      `${judged.filter(({ rTrue, rEst }) => regionOf(rTrue, rEst) === region).length} ${name}`,
  );
  return (
    <Plot
      name="zoomMap"
      x={{ domain: [...ACROSS], log: true, label: R_TRUE }}
      y={{ domain: [...UP], label: R_EST }}
      summary={`The map of the five regions, with a dot for each component at each node: ${counts.join(', ')}.`}
      legend="far-off dots are held at the edge"
      readout={(at, viewport) => <Readout run={run} point={pointNear(at, viewport)} />}
      onHover={(at, viewport) => hoverAt(at && pointNear(at, viewport).t)}
      onPick={(at, viewport) => showAttempt(run, pointNear(at, viewport).row)}
    >
      <Regions points={judged} />
      <Rings census={census} />
    </Plot>
  );
}
