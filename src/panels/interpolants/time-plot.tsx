import { formatNumber } from '../../core/base/format.ts';
import type { Trace } from '../../core/stepping/trace/trace.ts';
import { extent, fit, fitLog, type Axis } from '../../plot/axes/axis.ts';
import { Curve, Rule } from '../../plot/marks/curve.tsx';
import { useViewport, type XY } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { indexAt } from '../../plot/marks/series.ts';
import { showAttempt } from '../../state/runs/cursor.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { MUTED } from '../../ui/theme/colours.ts';
import { spokenProse } from '../../ui/maths/spoken.ts';
import { Prose } from '../../ui/maths/tex.tsx';
import { useHoverInTime, timeAxis, TimeCursor } from '../../panel-kit/time-cursor.tsx';
import { rowAcross } from '../../panel-kit/trace-series.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { MarkedCurve, seriesThrough } from './marked-curve.tsx';
import type { Line } from './use-lines.ts';

/** A logarithmic axis leaves out this share of the sizes at the bottom: they are the dips where a sign changes. */
const DIPS = 0.03;
const LEAST_NODE_SPACING_EM = 1.5;
/** A jump that is smaller on the screen than this, in em, gets its bar but no dots. */
const LEAST_DOTTED_EM = 0.4;

export function LineKey({ line, children }: { line: Line; children?: string }) {
  return (
    <Key marker={line.look.marker}>
      <Prose>{line.look.name}</Prose>
      {line.runName && `, ${line.runName}`}
      {children}
    </Key>
  );
}

/** A faint line at each mesh point, if there is room for them. */
function Mesh({ trace }: { trace: Trace }) {
  const { x, y, width, em } = useViewport();
  const [first, last] = extent(x.domain().map((t) => trace.nodeAfter(t)));
  if (last - first > width / (LEAST_NODE_SPACING_EM * em)) return null;
  const times = Array.from({ length: last - first + 2 }, (_, i) => trace.t(trace.rowOfNode(first - 1 + i)));
  const points = times.flatMap((t) => [...y.domain(), NaN].map((end): XY => [t, end]));
  return <Curve points={points} colour={MUTED} width={1} dash="dotted" opacity={0.7} />;
}

function Jumps({ line: { jumps, look } }: { line: Line }) {
  const { y, em } = useViewport();
  const { colour } = look.stroke;
  const bars = jumps.flatMap(({ t, left, right }) => [left, right, NaN].map((end): XY => [t, end]));
  const dots = jumps
    .filter(({ left, right }) => Math.abs(y(left) - y(right)) > LEAST_DOTTED_EM * em)
    .flatMap(({ t, left, right }) => [left, right].map((end): XY => [t, end]));
  return (
    <g data-jumps={jumps.length}>
      <Curve points={bars} colour={colour} width={5} opacity={0.4} />
      <Markers points={dots} colour={colour} size={0.17} />
    </g>
  );
}

function sizeDomain(curves: XY[][]): Axis['domain'] {
  return fitLog(
    curves.flatMap((points) => {
      const sizes = Float64Array.from(
        points.filter(([, size]) => size > 0),
        ([, size]) => size,
      ).sort();
      return [sizes[Math.floor(DIPS * sizes.length)], sizes[sizes.length - 1]];
    }),
  );
}

function peakOf({ look, runName, points }: Line): string {
  const peak = points.reduce((most, [, value]) => Math.max(most, Math.abs(value) || 0), 0);
  return `${spokenProse(look.name)}${runName ? `, ${runName}` : ''}: at most ${formatNumber(peak, 3)} in size.`;
}

interface TimePlotProps {
  /** The run under the cursor. */
  run: RunView;
  lines: Line[];
  /** The quantity, in words and in TeX. */
  name: string;
  tex: string;
  log: boolean;
}

export function TimePlot({ run, lines, name, tex, log }: TimePlotProps) {
  const curves = lines.map(({ points }) =>
    log ? points.map(([t, value]): XY => [t, Math.abs(value)]) : points,
  );
  const domain = log ? sizeDomain(curves) : fit(curves.flat().map(([, value]) => value));

  function readout([t]: XY) {
    const keys = lines.flatMap((line) => {
      const i = indexAt(seriesThrough(line.points), t);
      const value = i > 0 ? line.points.at(i)?.[1] : undefined;
      if (value === undefined || Number.isNaN(value)) return [];
      return <LineKey key={line.id} line={line}>{`: ${formatNumber(value, 4)}`}</LineKey>;
    });
    return keys.length > 0 ? keys : undefined;
  }

  function pick([t]: XY): void {
    const row = rowAcross(run.trace, t);
    if (row !== undefined) showAttempt(run, row);
  }

  return (
    <Plot
      x={timeAxis(run.problem)}
      y={{ domain, log, label: log ? `|${tex}|` : tex }}
      zoomAxes="x"
      summary={`${name} of the chosen interpolants, against time. ${lines.map(peakOf).join(' ')}`}
      legend={lines.map((line) => (
        <LineKey key={line.id} line={line} />
      ))}
      readout={readout}
      onHover={useHoverInTime()}
      onPick={pick}
    >
      <TimeCursor />
      <Mesh trace={run.trace} />
      {!log && <Rule y={0} colour={MUTED} opacity={0.5} />}
      {lines.map((line, i) => (
        <g key={line.id} data-interpolant={line.kind}>
          <MarkedCurve points={curves[i]} look={line.look} phase={(i + 0.5) / lines.length} />
          <Jumps line={line} />
        </g>
      ))}
    </Plot>
  );
}
