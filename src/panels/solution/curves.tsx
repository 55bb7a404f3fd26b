import { memo } from 'react';
import type { Problem } from '../../core/expression/problem.ts';
import { interpolantOf } from '../../core/stepping/dense/piece.ts';
import { stepEnd } from '../../core/stepping/trace/replay.ts';
import { COLUMN, extraColumn } from '../../core/stepping/trace/trace.ts';
import { fitsPage } from '../../core/studies/replay/cost.ts';
import type { Truth } from '../../core/studies/reference/truth.ts';
import { extent } from '../../plot/axes/axis.ts';
import { Curve, SeriesCurve } from '../../plot/marks/curve.tsx';
import { useViewport, type Viewport, type XY } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { evenly } from '../../plot/marks/sample.ts';
import { visibleRange } from '../../plot/marks/series.ts';
import { rowWork } from '../../state/runs/row-work.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { runColour } from '../../ui/theme/colours.ts';
import type { Projection } from '../../panel-kit/projection.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { componentSeries, nodeSeries } from '../../panel-kit/trace-series.ts';
import { sampleSolution, TRUTH_STROKE } from '../../panel-kit/truth-curve.ts';

/** With more steps in view than this, each is too short for its interpolant to differ from its chord. */
const MOST_INTERPOLATED = 500;
/** With more than this in the phase plane, a sample of the nodes is drawn as dots: its chords would be false. */
const MOST_CHORDS = 12_000;
const DOTS = 5000;
const RUN_WIDTH = 1.6;
const PIXELS_PER_NODE = 6;
const PIECES_PER_STEP = 3;
const MOST_TRUTH_KNOTS = 4000;
/** The steps of a reference solution are so short that this many together hide no feature. */
const STEPS_PER_KNOT = 4;

/** A curve is drawn once for a run, where a replay comes with every key: it may take this many times as long. */
const PATIENCE = 10;

export const interpolants = rowWork({
  kind: 'pieces',
  fitsPage: (run) => fitsPage(run, Math.min(run.trace.nodes, MOST_INTERPOLATED) / PATIENCE),
  onPage: ({ plan, trace }, row) => plan.interpolant(trace, row),
  fromWorker: (_, pieces) => interpolantOf(pieces),
  size: 2 * MOST_INTERPOLATED,
});

export const nodeAt = ({ trace }: RunView, view: Projection, row: number): XY =>
  view.point(trace.t(row), trace.vector(row));

export const stepChord = (run: RunView, view: Projection, row: number): XY[] =>
  [run.trace.startRow(row), row].map((end) => nodeAt(run, view, end));

/** The accepted step in `row`, as its interpolant. Until a worker has found that of a large run, as its chord. */
export function stepCurve(viewport: Viewport, run: RunView, view: Projection, row: number): XY[] {
  const interpolant = interpolants.at(run, row);
  if (!interpolant) return stepChord(run, view, row);
  const times = evenly(run.trace.t(run.trace.startRow(row)), run.trace.t(row), PIECES_PER_STEP);
  return sampleSolution(viewport, { at: interpolant }, run.problem.y0.length, view, times);
}

interface CurveProps {
  view: Projection;
  /** The component on the vertical axis, if the horizontal one is time. */
  component?: number;
}

function SmoothCurve({ run, view, rows }: { run: RunView; view: Projection; rows: number[] }) {
  const viewport = useViewport();
  // The rows of a run that is under way would change faster than a worker could answer.
  interpolants.useRows(run.summary.status === 'running' ? [] : [{ run, rows }]);
  const points = rows.flatMap((row) => stepCurve(viewport, run, view, row));
  return <Curve points={points} colour={runColour(run.index)} width={RUN_WIDTH} />;
}

export const RunCurve = memo(function RunCurve({
  run,
  view,
  component,
  smooth,
}: CurveProps & { run: RunView; smooth: boolean }) {
  const viewport = useViewport();
  const { trace } = run;
  const colour = runColour(run.index);
  const series = component === undefined ? undefined : componentSeries(trace, component);
  const [from, to] = series ? visibleRange(series, viewport) : [0, trace.nodes];
  if (series && to - from > MOST_INTERPOLATED) return <SeriesCurve series={series} colour={colour} />;

  const stride = to - from > MOST_CHORDS ? Math.ceil((to - from) / DOTS) : 1;
  const rows = Array.from({ length: Math.ceil((to - from) / stride) }, (_, i) =>
    trace.rowOfNode(from + i * stride),
  );
  const nodes = rows.map((row) => nodeAt(run, view, row));
  if (stride > 1) return <Markers points={nodes} colour={colour} shape="dot" hollow />;

  const interpolated = smooth && rows.length <= MOST_INTERPOLATED;
  const roomForNodes =
    rows.length * PIXELS_PER_NODE <= (series ? viewport.width : 2 * (viewport.width + viewport.height));
  return (
    <>
      {interpolated ? (
        <SmoothCurve run={run} view={view} rows={rows.slice(1)} />
      ) : (
        <Curve points={nodes} colour={colour} width={RUN_WIDTH} />
      )}
      {roomForNodes && <Markers points={nodes} size={rows.length > 24 ? 0.16 : 0.22} {...runMarker(run)} />}
    </>
  );
});

/** The true solution, as a broad pale line for the runs to lie on. It ends where it can no longer be trusted. */

export const TruthCurve = memo(function TruthCurve({
  problem,
  truth,
  view,
  component,
}: CurveProps & { problem: Problem; truth: Truth }) {
  const viewport = useViewport();
  const trusted = extent([problem.t0, truth.trustedUntil]);
  const shown = component === undefined ? trusted : extent(viewport.x.domain());
  const [from, to] = [Math.max(trusted[0], shown[0]), Math.min(trusted[1], shown[1])];
  if (!(from < to)) return null;
  const features = truth.mesh.filter((t) => t > from && t < to);
  const stride = Math.max(STEPS_PER_KNOT, Math.ceil(features.length / MOST_TRUTH_KNOTS));
  const knots = [...evenly(from, to, 32), ...features.filter((_, i) => i % stride === 0)].sort(
    (a, b) => a - b,
  );
  return <Curve points={sampleSolution(viewport, truth, problem.y0.length, view, knots)} {...TRUTH_STROKE} />;
});

const FURTHER_DASHES = ['dashed', 'dotted'] as const;

/** The solutions that a scheme carries beside the one that it reports. */
export const furtherSolutions = ({ index, trace: { layout } }: RunView) =>
  layout.extras
    .filter(({ shown }) => shown?.as === 'solution')
    .map(({ name, shown }, i) => ({
      label: shown?.label,
      column: extraColumn(layout, name) ?? COLUMN.y,
      stroke: { colour: runColour(index), width: 1.2, dash: FURTHER_DASHES[i % FURTHER_DASHES.length] },
    }));

export function FurtherCurves({ run, view, component }: CurveProps & { run: RunView }) {
  const { trace } = run;
  return furtherSolutions(run).map(({ column, stroke }) => {
    if (component !== undefined)
      return <SeriesCurve key={column} series={nodeSeries(trace, column + component)} {...stroke} />;
    const rows = Array.from({ length: trace.nodes > MOST_CHORDS ? 0 : trace.nodes }, (_, node) =>
      trace.rowOfNode(node),
    );
    return (
      <Curve
        key={column}
        points={rows.map((row) => view.point(trace.t(row), trace.vector(row, column)))}
        {...stroke}
      />
    );
  });
}

export const midpointMarker = ({ index }: RunView) => ({ colour: runColour(index), hollow: true });

/** The column of the values that a scheme computes half way through its steps, if it has one. */
export function midpointsOf({ trace: { layout } }: RunView) {
  const extra = layout.extras.find(({ shown }) => shown?.as === 'midpoint');
  return extra && { label: extra.shown?.label, column: extraColumn(layout, extra.name) };
}

export function Midpoints({ run, view, component }: CurveProps & { run: RunView }) {
  const viewport = useViewport();
  const { trace } = run;
  const midpoints = midpointsOf(run);
  if (!midpoints) return null;
  const [from, to] =
    component === undefined ? [0, trace.nodes] : visibleRange(componentSeries(trace, component), viewport);
  const room = component === undefined ? 2 * (viewport.width + viewport.height) : viewport.width;
  if (2 * (to - from) * PIXELS_PER_NODE > room) return null;
  const rows = Array.from({ length: Math.max(0, to - from - 1) }, (_, i) => trace.rowOfNode(from + i + 1));
  const points = rows
    .filter((row) => stepEnd(trace, row) === trace.t(row))
    .map((row) => view.point(trace.t(row) - trace.h(row) / 2, trace.vector(row, midpoints.column)));
  return <Markers points={points} size={rows.length > 24 ? 0.13 : 0.19} {...midpointMarker(run)} />;
}
