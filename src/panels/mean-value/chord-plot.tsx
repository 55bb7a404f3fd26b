import { formatNumber, numberTex } from '../../core/base/format.ts';
import { meanValueAt, type MeanValue } from '../../core/schemes/taylor-lagrange/mean-value.ts';
import { readState } from '../../core/schemes/taylor-lagrange/state.ts';
import { COLUMN, extraColumn } from '../../core/stepping/trace/trace.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Curve, SeriesCurve, type Stroke } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Labels, type Label } from '../../plot/marks/labels.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { extentOf } from '../../plot/marks/series.ts';
import { showAttempt, useHoverTime, usePosition } from '../../state/runs/cursor.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { useHoverInTime, timeAxis } from '../../panel-kit/time-cursor.tsx';
import { atNodes } from '../../panel-kit/trace-series.ts';

/** The tangent reaches this share of the chord's length to either side, and at least this share of the interval. */
const REACH = { ofChord: 0.4, ofInterval: 0.08 };

/** The Taylor values, which are the run's best idea of the solution, and μ with a gap at each reboot. */
function curvesOf({ problem, trace }: RunView) {
  const first = readState(problem, trace, 0);
  const [taylorValue, mu, origin] = (['taylorValue', 'mu', 'originT'] as const).map((name) => {
    const column = extraColumn(trace.layout, name) ?? COLUMN.y;
    return (node: number) => (node > 0 ? trace.value(column, trace.rowOfNode(node)) : first[name]);
  });
  return {
    solution: atNodes(trace, 'Taylor values', taylorValue),
    mu: atNodes(trace, 'μ', (node) => (origin(node) === origin(node - 1) ? mu(node) : NaN)),
  };
}

/** The node at the pointer, or else at the cursor, whichever run that is on. */
function useRow({ trace, index }: RunView): number {
  const hover = useHoverTime();
  const position = usePosition();
  if (hover === undefined && position?.run.index === index)
    return trace.rowOfNode(Math.min(position.step, trace.nodes - 1));
  const t = hover ?? (position ? position.t + position.h : trace.t(trace.rows - 1));
  return trace.rowOfNode(trace.nodeAfter(t));
}

function geometryOf({ origin, end, xi, mu, slope }: MeanValue, interval: number) {
  const reach = Math.max(REACH.ofChord * Math.abs(end[0] - origin[0]), REACH.ofInterval * interval);
  const touch: XY = [xi, mu];
  const level: XY = [end[0], mu];
  const tangent = [-reach, reach].map((dt): XY => [xi + dt, mu + slope * dt]);
  return { origin, end, touch, level, tangent };
}

export function ChordPlot({ run }: { run: RunView }) {
  const { problem, trace } = run;
  const [time, state] = [problem.time.tex, problem.states[0].tex];
  const curves = curvesOf(run);
  const found = meanValueAt(problem, trace, useRow(run));
  const shape = found && geometryOf(found, Math.abs(problem.tEnd - problem.t0));
  const [own, second] = [runColour(run.index), runColour(run.index + 1)];
  const strokes = {
    solution: { colour: INK },
    mu: { colour: second, dash: 'dashed' },
    line: { colour: own, width: 2.2 },
  } satisfies Record<string, Stroke>;

  const reboots = trace.marks.flatMap(({ kind, t, y }): XY[] => (kind === 'reboot' && y ? [[t, y[0]]] : []));
  const labels: Label[] = shape
    ? [
        { at: shape.level, tex: `\\mu = ${numberTex(found.mu)}`, colour: second },
        { at: shape.touch, tex: `\\xi = ${numberTex(found.xi, 3)}`, colour: own },
        { at: shape.origin, tex: `(${time}_0, {${state}}_0)`, colour: own, optional: true },
      ]
    : [{ at: [trace.t(0), trace.y(0, 0)], text: 'no μ to follow here', colour: MUTED }];
  if (reboots.length > 0) labels.push({ at: reboots[0], text: 'reboot', colour: MUTED, optional: true });

  return (
    <Plot
      x={timeAxis(problem)}
      y={{ domain: fit(extentOf(curves.solution), 0.1), label: state }}
      summary={
        found
          ? `The chord to ${problem.time.text} = ${formatNumber(found.end[0])} has the slope ${formatNumber(found.slope)}, as the solution has at the height μ = ${formatNumber(found.mu)}.`
          : 'The solution. Its slope does not change here, so there is no μ to follow.'
      }
      legend={
        <>
          <Key stroke={strokes.solution}>solution</Key>
          <Key stroke={strokes.mu}>
            <Tex>{`\\mu(${time})`}</Tex>
          </Key>
          <Key stroke={strokes.line}>{found ? `slope ${formatNumber(found.slope, 3)}` : 'chord'}</Key>
        </>
      }
      onHover={useHoverInTime()}
      onPick={([t]) => showAttempt(run, trace.rowOfNode(trace.nodeAfter(t)))}
    >
      <SeriesCurve series={curves.solution} {...strokes.solution} />
      <SeriesCurve series={curves.mu} {...strokes.mu} />
      <Markers points={reboots} colour={MUTED} shape="diamond" hollow size={0.36} />
      {shape && (
        <>
          <Curve points={[shape.touch, shape.level, shape.end]} colour={MUTED} width={1.2} dash="dotted" />
          <Curve points={[shape.origin, shape.end]} {...strokes.line} />
          <Curve points={shape.tangent} {...strokes.line} />
          <Markers points={[shape.origin, shape.end, shape.touch]} colour={own} size={0.3} />
          <Markers points={[shape.level]} colour={second} size={0.3} />
        </>
      )}
      <Labels
        labels={labels}
        avoid={shape && [[shape.origin, shape.end], shape.tangent, [shape.touch, shape.level, shape.end]]}
      />
    </Plot>
  );
}
