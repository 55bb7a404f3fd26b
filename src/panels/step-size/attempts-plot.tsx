import { formatNumber, numberTex } from '../../core/base/format.ts';
import { COLUMN, type Mark } from '../../core/stepping/trace/trace.ts';
import { fitLog } from '../../plot/axes/axis.ts';
import { Curve, Rule, SeriesCurve } from '../../plot/marks/curve.tsx';
import { useViewport, type XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { extentOf, thinned } from '../../plot/marks/series.ts';
import { usePosition } from '../../state/runs/cursor.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { plainName, RunKey } from '../../panel-kit/run-labels.tsx';
import { MarkLabels, RunMarks } from '../../panel-kit/run-marks.tsx';
import {
  pickNearest,
  stepsAcross,
  timeAxis,
  TimeCursor,
  useHoverInTime,
  type Target,
} from '../../panel-kit/time-cursor.tsx';
import { rejectedSeries, staircaseSeries } from '../../panel-kit/trace-series.ts';

const QUANTITIES = {
  h: { column: COLUMN.h, tex: 'h', name: 'step size' },
  err: { column: COLUMN.err, tex: '\\text{estimate}/\\text{tol}', name: 'error estimate over the tolerance' },
};

/** Estimates further from the tolerance than this all say the same, and would squeeze the others. */
const TELLING_ERR = [1e-5, 1e4];

/** An accepted attempt is drawn across its step, and a rejected one where it set out. */
function placeOf({ trace }: RunView, column: number, row: number): XY {
  const start = trace.t(trace.startRow(row));
  return [trace.accepted(row) ? (start + trace.t(row)) / 2 : start, Math.abs(trace.value(column, row))];
}

/** With more attempts than this, a line across each rejected one would only blur the picture. */
const MOST_REACHES = 300;

/** How far each rejected attempt got, in a run where some are given up before their end. */
function reachesOf(run: RunView, column: number): XY[][] {
  const { trace } = run;
  if (trace.rows > MOST_REACHES) return [];
  if (!trace.marks.some(({ row, stepEnd }) => stepEnd !== undefined && !trace.accepted(row))) return [];
  const rejected = Array.from({ length: trace.rows }, (_, row) => row).filter((row) => !trace.accepted(row));
  return rejected.map((row) => {
    const start = placeOf(run, column, row);
    return [start, [trace.t(row), start[1]]];
  });
}

function Attempts({ run, column }: { run: RunView; column: number }) {
  const colour = runColour(run.index);
  return (
    <g data-run={run.index}>
      {reachesOf(run, column).map((points, i) => (
        <Curve key={i} points={points} colour={colour} width={1} opacity={0.55} />
      ))}
      <SeriesCurve series={staircaseSeries(run.trace, column)} colour={colour} />
      <Markers
        points={thinned(rejectedSeries(run.trace, column), useViewport())}
        colour={colour}
        shape="cross"
        size={0.19}
      />
    </g>
  );
}

function CursorRing({ column }: { column: number }) {
  const position = usePosition();
  return (
    position && (
      <Markers points={[placeOf(position.run, column, position.row)]} colour={INK} hollow size={0.4} />
    )
  );
}

/** The step size or the error estimate of every attempt, against time. */
export function AttemptsPlot({ runs, quantity }: { runs: RunView[]; quantity: keyof typeof QUANTITIES }) {
  const { column, tex, name } = QUANTITIES[quantity];
  const extents = runs.map(({ trace }) => extentOf(staircaseSeries(trace, column)));
  const sizes = [...extents, ...runs.map(({ trace }) => extentOf(rejectedSeries(trace, column)))]
    .flat()
    .filter(Number.isFinite);
  const shown =
    quantity === 'h'
      ? sizes
      : [1, ...sizes.map((err) => Math.max(TELLING_ERR[0], Math.min(TELLING_ERR[1], err)))];

  /** The steps at time t, and the rejected attempts at either end of them. */
  const targets = (t: number): Target[] =>
    stepsAcross(runs, t).flatMap(({ run, row }) => {
      const { trace } = run;
      const found: Target[] = [{ run, row, at: [t, Math.abs(trace.value(column, row))] }];
      for (
        let other = trace.startRow(row) + 1;
        other < trace.rows && (other <= row || !trace.accepted(other));
        other++
      ) {
        if (other !== row) found.push({ run, row: other, at: placeOf(run, column, other) });
      }
      return found;
    });

  function readout([t]: XY) {
    const steps = stepsAcross(runs, t);
    if (steps.length === 0) return undefined;
    return steps.map(({ run, row }) => (
      <RunKey key={run.index} run={run}>
        step {run.trace.nodeBefore(row) + 1}:{' '}
        <Tex>{`${tex} = ${numberTex(run.trace.value(column, row), 3)}`}</Tex>
      </RunKey>
    ));
  }

  const placeOn =
    (run: RunView) =>
    (mark: Mark): XY => [mark.t, Math.abs(run.trace.value(column, mark.row))];
  const ranges = runs.map(
    (run, i) => `${plainName(run)}: from ${extents[i].map((end) => formatNumber(end, 3)).join(' to ')}.`,
  );
  return (
    <Plot
      x={timeAxis(...runs.map(({ problem }) => problem))}
      y={{
        domain: fitLog(shown),
        log: true,
        label: quantity === 'h' && runs[0].problem.tEnd < runs[0].problem.t0 ? '|h|' : tex,
      }}
      name={`zoom-${quantity}`}
      zoomAxes="x"
      summary={`The ${name} against time. ${ranges.join(' ')}`}
      legend={
        runs.some(({ summary }) => summary.rejected > 0) && (
          <Key marker={{ colour: MUTED, shape: 'cross' }}>rejected</Key>
        )
      }
      readout={readout}
      onHover={useHoverInTime()}
      onPick={(at, viewport) => pickNearest(targets(at[0]), at, viewport)}
    >
      <TimeCursor />
      {quantity === 'err' && <Rule y={1} colour={INK} dash="dashed" />}
      {runs.map((run) => (
        <Attempts key={run.index} run={run} column={column} />
      ))}
      {quantity === 'h' && runs.map((run) => <RunMarks key={run.index} run={run} place={placeOn(run)} />)}
      {quantity === 'h' && <MarkLabels runs={runs} placeOn={placeOn} />}
      <CursorRing column={column} />
    </Plot>
  );
}
