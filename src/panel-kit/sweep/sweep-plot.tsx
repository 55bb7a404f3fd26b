import type { ReactNode } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import type { Measure, Reading } from '../../core/studies/sweeps/sweep-point.ts';
import { fitLog } from '../../plot/axes/axis.ts';
import { Curve, Rule, ruleEnds } from '../../plot/marks/curve.tsx';
import { useViewport, type Viewport, type XY } from '../../plot/viewport.ts';
import { Labels, type Label } from '../../plot/marks/labels.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import type { RunView } from '../../state/runs/runs.ts';
import { MUTED, runColour } from '../../ui/theme/colours.ts';
import { RunKey, runMarker } from '../run-labels.tsx';
import { nearest } from '../nearest.ts';
import type { Rung } from './use-sweeps.ts';

/** A rung with its place along the horizontal axis, and a few words on its setting. */
export interface Dot extends Rung {
  run: RunView;
  x: number;
  text: string;
}

export const MEASURES = {
  largest: { label: 'Largest', help: 'The largest error at any node', tex: '\\text{largest error}' },
  end: { label: 'At the end', help: 'The error at the last node', tex: '\\text{error at the end}' },
  ratio: {
    label: 'Estimate',
    help: 'How far a run’s estimate of its error is from the truth, at the end',
    tex: '|\\text{estimate}/\\text{error} - 1|',
  },
};

/** Errors this many times the solution all say the same, and would squeeze the others. */
const WILD = 100;
/** The band under the floor holds its name. It gets this share of the decades above. */
const ROOM_UNDER_FLOOR = 0.16;
/** In em. */
const REACH = 2;

const valueOf = (reading: Reading) => ('value' in reading && reading.value > 0 ? reading.value : NaN);
export const pointOf = ({ x, reading }: Dot): XY => [x, valueOf(reading)];

/** A failed run has no error, and is marked along the top. */
export const placeOf = (dot: Dot, { y, em }: Viewport): XY =>
  dot.reading.kind === 'gap' ? [dot.x, y.invert(em * (0.5 + 0.25 * dot.run.index))] : pointOf(dot);

export function describe({ text, reading }: Dot): string {
  if (reading.kind === 'gap') return `${text}. ${reading.reason}`;
  if (reading.kind === 'unresolved') return `${text}: too small to measure`;
  return `${text}: ${formatNumber(reading.value, 3)}${reading.kind === 'rounding' ? ', mostly rounding' : ''}`;
}

function nearestDot(dots: Dot[], at: XY, viewport: Viewport): Dot | undefined {
  const placed = dots.map((dot) => ({ dot, at: placeOf(dot, viewport) }));
  return nearest(placed, at, viewport, REACH)?.dot;
}

/**
 * The level under which the sweeps tell nothing of the methods: the middle one of the points' own floors,
 * lowered if need be so that every measured point stands above it.
 */
function floorOf(dots: Dot[]): { level: number; text: string } | undefined {
  const low = dots.flatMap(({ reading }) => ('floor' in reading && reading.floor > 0 ? [reading] : []));
  if (low.length === 0) return undefined;
  const { floor, kind } = low.toSorted((a, b) => a.floor - b.floor)[low.length >> 1];
  const measured = dots.flatMap(({ reading }) => (reading.kind === 'measured' ? [reading.value / 2] : []));
  return {
    level: Math.min(floor, ...measured),
    text: kind === 'rounding' ? 'rounding floor' : 'limit of the reference solution',
  };
}

function Floor({ level }: { level: number }) {
  const { y, width, height } = useViewport();
  const top = Math.max(0, Math.min(height, y(level)));
  return (
    <>
      <rect y={top} width={width} height={height - top} style={{ fill: MUTED, opacity: 0.1 }} />
      <Rule y={level} colour={MUTED} dash="dotted" />
    </>
  );
}

function Line({ dots }: { dots: Dot[] }) {
  const viewport = useViewport();
  const { run } = dots[0];
  const colour = runColour(run.index);
  const places = (kind: Reading['kind']) =>
    dots.filter(({ reading }) => reading.kind === kind).map((dot) => placeOf(dot, viewport));
  const measured = dots.map((dot): XY => (dot.reading.kind === 'measured' ? pointOf(dot) : [NaN, NaN]));
  return (
    <g data-run={run.index}>
      <Curve points={dots.map(pointOf)} colour={colour} width={1} opacity={0.35} />
      <Curve points={measured} colour={colour} />
      <Markers points={places('measured')} {...runMarker(run)} />
      <Markers points={places('rounding')} {...runMarker(run)} hollow opacity={0.6} size={0.18} />
      <Markers points={places('gap')} colour={colour} shape="cross" />
    </g>
  );
}

function Captions({ labels, lines }: { labels: Label[]; lines: Dot[][] }) {
  const viewport = useViewport();
  const { x, y, width, height, em } = viewport;
  const floor = floorOf(lines.flat());
  const corner = (level: number): XY => [
    x.invert(lines.some((dots) => dots[0].x > dots[dots.length - 1].x) ? width - em : em / 2),
    y.invert(Math.min(height - 0.7 * em, y(level) + 0.7 * em)),
  ];
  const named = floor ? [{ at: corner(floor.level), text: floor.text, colour: MUTED, optional: true }] : [];
  const rule = floor ? ruleEnds(viewport, { y: floor.level }) : [];
  return <Labels labels={[...labels, ...named]} avoid={[rule, ...lines.map((dots) => dots.map(pointOf))]} />;
}

interface SweepPlotProps {
  /** The dots of each run. */
  lines: Dot[][];
  /** Dots on no line, which must be in view too. */
  others?: Dot[];
  measure: Measure;
  xLabel: string;
  summary: string;
  labels?: Label[];
  legend?: ReactNode;
  onPick?: (dot: Dot) => void;
  children?: ReactNode;
}

/** Errors against some measure of effort, on logarithmic axes, with the floor and the gaps. */
export function SweepPlot({ measure, xLabel, others = [], labels = [], onPick, ...props }: SweepPlotProps) {
  const lines = props.lines.filter((line) => line.length > 0);
  const dots = [...lines.flat(), ...others];
  const floor = floorOf(lines.flat());
  const drawn = dots.filter(({ reading }) => reading.kind !== 'unresolved');
  const values = dots.map((dot) => pointOf(dot)[1]).filter(Number.isFinite);
  const size = measure === 'ratio' ? 1 : Math.max(0, ...dots.map(({ point }) => point?.size ?? 0));
  const ceiling = WILD * Math.max(size, Math.min(...values));
  const shown = values.map((value) => Math.min(value, ceiling));
  if (floor) shown.push(floor.level / Math.max(5, (Math.max(0, ...shown) / floor.level) ** ROOM_UNDER_FLOOR));

  function readout(at: XY, viewport: Viewport) {
    const dot = nearestDot(dots, at, viewport);
    return (
      dot && (
        <RunKey run={dot.run}>
          <span className="sweep-readout">{describe(dot)}</span>
        </RunKey>
      )
    );
  }

  return (
    <Plot
      x={{ domain: fitLog((drawn.length > 0 ? drawn : dots).map(({ x }) => x)), log: true, label: xLabel }}
      y={{ domain: fitLog(shown), log: true, label: MEASURES[measure].tex }}
      subject={`${measure} ${xLabel}`}
      summary={props.summary}
      legend={
        <>
          {dots.some(({ reading }) => reading.kind === 'gap') && (
            <Key marker={{ colour: MUTED, shape: 'cross' }}>no result</Key>
          )}
          {props.legend}
        </>
      }
      readout={readout}
      onPick={(at, viewport) => {
        const dot = nearestDot(dots, at, viewport);
        if (dot) onPick?.(dot);
      }}
    >
      {floor && <Floor level={floor.level} />}
      {lines.map((line) => (
        <Line key={line[0].run.index} dots={line} />
      ))}
      {props.children}
      <Captions labels={labels} lines={lines} />
    </Plot>
  );
}
