import { formatNumber } from '../../core/base/format.ts';
import { memoizeWeakly } from '../../core/base/memo.ts';
import type { Drift } from '../../core/studies/error/drift.ts';
import { fit, fitLog } from '../../plot/axes/axis.ts';
import { Rule, SeriesCurve } from '../../plot/marks/curve.tsx';
import { pulledIn, useViewport, type XY } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { extentOf, indexAt, seriesOf, type Series } from '../../plot/marks/series.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { MUTED, runColour } from '../../ui/theme/colours.ts';
import { plainName, RunKey, runMarker } from '../../panel-kit/run-labels.tsx';

export interface DriftLine {
  run: RunView;
  curve: Drift['curves'][number];
  stopped: boolean;
}

const signed = memoizeWeakly(({ t, change }: DriftLine['curve']) => seriesOf(t, change));
const sizes = memoizeWeakly(({ t, change }: DriftLine['curve']) =>
  seriesOf(
    t,
    change.map((value) => Math.abs(value) || NaN),
  ),
);

/** A curve dips towards 0 wherever it changes sign. The axis follows it only this far below its peak. */
const DEEPEST_DIP = 1e-4;

function End({ series, line }: { series: Series; line: DriftLine }) {
  const viewport = useViewport();
  const last: XY = [series.x(series.length - 1), series.y(series.length - 1)];
  return line.stopped ? (
    <Markers
      points={[pulledIn(viewport, last)]}
      colour={runColour(line.run.index)}
      shape="cross"
      size={0.35}
    />
  ) : (
    <Markers points={[last]} {...runMarker(line.run)} size={0.28} />
  );
}

export function DriftPlot({
  lines,
  invariant,
  times,
  log,
}: {
  lines: DriftLine[];
  invariant: number;
  times: number;
  log: boolean;
}) {
  const { t0, tEnd, time, invariants } = lines[0].run.problem;
  const { tex, text } = invariants[invariant].name;
  const series = lines.map(({ curve }) => (log ? sizes : signed)(curve));
  const extents = series.map((one) => extentOf(one));
  const peaks = lines.map(
    ({ run, curve }) =>
      `${plainName(run)}: up to ${formatNumber(Math.max(0, extentOf(sizes(curve))[1]), 3)}.`,
  );

  const readout = ([t]: XY) =>
    lines.map(({ run, curve }) => {
      const value = curve.change.at(indexAt(signed(curve), t));
      return (
        <RunKey key={run.index} run={run}>
          {value === undefined ? 'not reached' : formatNumber(value, 3)}
        </RunKey>
      );
    });

  return (
    <Plot
      x={{ domain: fit([t0, t0 + times * (tEnd - t0)], 0.03), label: time.tex }}
      y={
        log
          ? {
              domain: fitLog(extents.flatMap(([low, high]) => [Math.max(low, DEEPEST_DIP * high), high])),
              log,
              label: `|\\Delta ${tex}|`,
            }
          : { domain: fit([0, ...extents.flat()]), label: `\\Delta ${tex}` }
      }
      subject={`${invariant} ${times} ${log}`}
      summary={`The change in ${text} against time. ${peaks.join(' ')}`}
      readout={readout}
    >
      {!log && <Rule y={0} colour={MUTED} />}
      {lines.map((line, i) => (
        <g key={line.run.index} data-run={line.run.index}>
          <SeriesCurve series={series[i]} colour={runColour(line.run.index)} width={1.4} opacity={0.85} />
          <End series={series[i]} line={line} />
        </g>
      ))}
    </Plot>
  );
}
