import { memo } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import type { Mark } from '../../core/stepping/trace/trace.ts';
import { extent, fit, fitLog, type Axis } from '../../plot/axes/axis.ts';
import { Rule, SeriesCurve } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Plot } from '../../plot/plot.tsx';
import { earlyPeak, extentOf, pointAt } from '../../plot/marks/series.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { MUTED } from '../../ui/theme/colours.ts';
import { MarkLabels, RunMarks } from '../../panel-kit/run-marks.tsx';
import {
  pickNearest,
  stepsAcross,
  timeAxis,
  TimeCursor,
  useHoverInTime,
} from '../../panel-kit/time-cursor.tsx';
import type { ErrorView, EstimateLine } from './lines.ts';

/** A ratio has a pole wherever the error crosses zero, so its axis reaches no further than this. */
const WIDEST_RATIOS = [-1, 3];
/** The axis of sizes reaches this far below the lowest peak. */
const DECADES_BELOW = 2.5;

function verticalAxis(lines: EstimateLine[], view: ErrorView, of: string): Axis {
  const extents = lines.map(({ series }) => extentOf(series));
  const values = extents.flat().filter(Number.isFinite);
  if (view === 'signed') return { domain: fit([0, ...values]), label: `\\text{error in }${of}` };
  if (view === 'ratio') {
    const within = values.map((ratio) => Math.max(WIDEST_RATIOS[0], Math.min(WIDEST_RATIOS[1], ratio)));
    return { domain: fit([0.9, 1.1, ...within]), label: '\\text{estimate}/\\text{error}' };
  }
  // An error that grows by many decades keeps its early part in view.
  const earlyPeaks = lines.map(({ series }) => earlyPeak(series, 1 / 4));
  const floor = Math.min(
    extent(extents.map(([, peak]) => peak))[0] / 10 ** DECADES_BELOW,
    extent(earlyPeaks.filter((_, i) => lines[i].role === 'true'))[0] / 10,
  );
  const label = lines.some(({ run }) => run.plan.globalNorm) ? '\\text{scaled error}' : '|\\text{error}|';
  return { domain: fitLog(values.map((size) => Math.max(floor, size))), log: true, label };
}

interface EstimatePlotProps {
  lines: EstimateLine[];
  view: ErrorView;
  component: number;
}

export const EstimatePlot = memo(function EstimatePlot({ lines, view, component }: EstimatePlotProps) {
  const runs = [...new Set(lines.map(({ run }) => run))];
  const { problem } = runs[0];
  const keys = lines.filter((line, i) => lines.findIndex(({ label }) => label === line.label) === i);
  const keyStroke = ({ stroke, label }: EstimateLine) =>
    lines.filter((line) => line.label === label).length > 1 ? { ...stroke, colour: MUTED } : stroke;

  const firstLineOf = (run: RunView) => lines.find((line) => line.run === run) ?? lines[0];
  const placeOn = (run: RunView) => (mark: Mark) => pointAt(firstLineOf(run).series, mark.t);
  const targets = (t: number) =>
    stepsAcross(runs, t).map((step) => ({ ...step, at: pointAt(firstLineOf(step.run).series, t) }));

  function readout([t]: XY) {
    const known = lines.filter((line) => !Number.isNaN(pointAt(line.series, t)[1]));
    if (known.length === 0) return undefined;
    return known.map((line, i) => (
      <Key key={i} stroke={line.stroke}>
        {line.label}: {formatNumber(pointAt(line.series, t)[1])} at {problem.time.text} ={' '}
        {formatNumber(pointAt(line.series, t)[0], 3)}
      </Key>
    ));
  }

  const lastValues = lines.map(
    ({ label, end }) =>
      `${label} ${Number.isNaN(end) ? 'is not known at the end' : `ends at ${formatNumber(end, 3)}`}`,
  );
  return (
    <Plot
      x={timeAxis(...runs.map((run) => run.problem))}
      y={verticalAxis(lines, view, problem.states[component].tex)}
      subject={`${view} ${component}`}
      summary={`The global error and its estimates against time: ${lastValues.join('; ')}.`}
      legend={keys.map((line) => (
        <Key key={line.label} stroke={keyStroke(line)}>
          {line.label}
        </Key>
      ))}
      readout={readout}
      onHover={useHoverInTime()}
      onPick={(at, viewport) => pickNearest(targets(at[0]), at, viewport)}
    >
      <TimeCursor />
      {view !== 'size' && <Rule y={view === 'ratio' ? 1 : 0} colour={MUTED} />}
      {lines.map(({ run, role, series, stroke }, i) => (
        <g key={i} data-run={run.index} data-role={role}>
          <SeriesCurve series={series} {...stroke} />
        </g>
      ))}
      {runs.map((run) => (
        <RunMarks key={run.index} run={run} place={placeOn(run)} />
      ))}
      <MarkLabels runs={runs} placeOn={placeOn} />
    </Plot>
  );
});
