import { useMemo } from 'react';
import { formatNumber, numberTex } from '../../core/base/format.ts';
import { setInitialValue } from '../../core/expression/edit.ts';
import type { Problem } from '../../core/expression/problem.ts';
import { namesIn } from '../../core/expression/tree.ts';
import type { Mark } from '../../core/stepping/trace/trace.ts';
import { extent, type Interval } from '../../plot/axes/axis.ts';
import type { Viewport, XY } from '../../plot/viewport.ts';
import { Handle } from '../../plot/interaction/handle.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { Plot } from '../../plot/plot.tsx';
import { SlopeField } from '../../plot/marks/slope-field.tsx';
import { overlap } from '../../plot/interaction/use-zoom.ts';
import { setEquations } from '../../scene/edits.ts';
import { useHoverAt } from '../../state/runs/cursor.ts';
import { useProblemStore, type ReadProblem } from '../../state/scene/problem.ts';
import type { RunView } from '../../state/runs/runs.ts';
import type { TrueSolution } from '../../state/studies/truth.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { INK } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { againstTime, phasePlane, type Projection } from '../../panel-kit/projection.ts';
import { RunKey } from '../../panel-kit/run-labels.tsx';
import { MarkLabels, RunMarks } from '../../panel-kit/run-marks.tsx';
import { pickNearest, timeAxis, TimeCursor, type Target } from '../../panel-kit/time-cursor.tsx';
import { rowAcross } from '../../panel-kit/trace-series.ts';
import {
  FurtherCurves,
  furtherSolutions,
  midpointMarker,
  Midpoints,
  midpointsOf,
  nodeAt,
  RunCurve,
  TruthCurve,
} from './curves.tsx';
import { TRUTH_STROKE } from '../../panel-kit/truth-curve.ts';
import { solutionDomain } from '../../panel-kit/solution-extent.ts';
import { nearest } from '../../panel-kit/nearest.ts';
import { Highlights, isSmooth } from './highlights.tsx';

interface SolutionPlotProps extends ReadProblem {
  runs: RunView[];
  /** One for each problem that the runs solve. */
  solutions: TrueSolution[];
  /** The components drawn against time; or the two axes of the phase plane. */
  components: number[];
  inPlane: boolean;
  /** Whether the start can be dragged. */
  hasHandle: boolean;
  showField: boolean;
  smooth: boolean;
  showFurther: boolean;
}

/** In the phase plane the pointer looks for the nearest of this many nodes of each run. */
const MOST_SEARCHED = 2000;

/** Axes of a phase plane whose spans differ by less than this get equal units, so that a circle looks like one. */
const LIKE_SPANS = 1.3;
const alike = (x: Interval, y: Interval) =>
  Math.abs(Math.log((x[1] - x[0]) / (y[1] - y[0]))) < Math.log(LIKE_SPANS);

/** Runs that differ only in their start share a slope field. Those that differ in these values do not. */
function valuesInField({ trees: { f, symbols } }: Problem): string {
  const used = namesIn(f);
  return symbols.parameterValues.filter((_, i) => used.has(symbols.parameters[i])).join();
}

export function SolutionPlot({
  problem,
  equations,
  runs,
  solutions,
  components,
  inPlane,
  hasHandle,
  showField,
  smooth,
  showFurther,
}: SolutionPlotProps) {
  const hoverAt = useHoverAt();
  const { change } = useLiveScene();
  const { t0, y0, states, time } = problem;
  const editable = useProblemStore(({ error }) => !error) && hasHandle;
  const shown = components.join();
  const indices = useMemo(() => shown.split(',').map(Number), [shown]);
  const first = solutions[0].problem;
  const views = useMemo(
    () =>
      inPlane
        ? [phasePlane(first, indices[0], indices[1], first.t0)]
        : indices.map((i) => againstTime(first, i)),
    [first, indices, inPlane],
  );
  const [x, y] = useMemo(() => {
    const axis = (of: number[]) => ({
      domain: extent(solutions.flatMap((solved) => solutionDomain(solved.problem, runs, solved.truth, of))),
      label: of.map((i) => problem.states[i].tex).join(',\\ '),
    });
    return inPlane
      ? indices.map((i) => axis([i]))
      : [timeAxis(...solutions.map((solution) => solution.problem)), axis(indices)];
  }, [problem, runs, solutions, indices, inPlane]);

  function targetsOn(run: RunView, [t]: XY): Target[] {
    const { trace } = run;
    const stride = Math.ceil(trace.nodes / MOST_SEARCHED);
    const rows = inPlane
      ? Array.from({ length: Math.floor((trace.nodes - 1) / stride) }, (_, i) =>
          trace.rowOfNode((i + 1) * stride),
        )
      : [rowAcross(trace, t)].filter((row) => row !== undefined);
    return rows.flatMap((row) => views.map((view) => ({ run, row, at: nodeAt(run, view, row) })));
  }
  const targets = (at: XY) => runs.flatMap((run) => targetsOn(run, at));

  /** Whether a step of any run passes the window. A long run is judged by a sample of its nodes. */
  function shows(across: Interval, up: Interval): boolean {
    const passes = (run: RunView, view: Projection) => {
      const { trace } = run;
      const stride = Math.ceil(trace.nodes / MOST_SEARCHED);
      const at = (node: number) => nodeAt(run, view, trace.rowOfNode(Math.min(node, trace.nodes - 1)));
      for (let node = 0; node < trace.nodes; node += stride) {
        const [from, to] = [at(node), at(node + stride)];
        if (overlap([from[0], to[0]], across) && overlap([from[1], to[1]], up)) return true;
      }
      return false;
    };
    return runs.some((run) => views.some((view) => passes(run, view)));
  }

  function readout(at: XY, viewport: Viewport) {
    const nodes = runs.flatMap((run) => nearest(targetsOn(run, at), at, viewport) ?? []);
    if (nodes.length === 0) return undefined;
    return nodes.map(({ run, row }) => (
      <RunKey key={run.index} run={run}>
        <Tex>
          {[
            `${time.tex} = ${numberTex(run.trace.t(row))}`,
            ...components.map((i) => `${states[i].tex} = ${numberTex(run.trace.y(row, i), 6)}`),
          ].join(',\\ ')}
        </Tex>
      </RunKey>
    ));
  }

  function onHover(at: XY | undefined, viewport: Viewport): void {
    if (!inPlane) return hoverAt(at?.[0]);
    const target = at && nearest(targets(at), at, viewport);
    hoverAt(target?.run.trace.t(target.row));
  }

  function startFrom(values: [component: number, value: number][]): void {
    const text = values.reduce((edited, [i, value]) => setInitialValue(edited, i, value), equations);
    change(setEquations(text), 'initial value');
  }

  const placeOn = (run: RunView, view: Projection) => (mark: Mark) =>
    view.point(mark.t, mark.y ?? run.trace.vector(mark.row));
  const hasOneField = solutions.every((other) => valuesInField(other.problem) === valuesInField(first));
  const field = showField && hasOneField && (!inPlane || problem.autonomous) ? views[0].field : undefined;
  const kinds = [...new Set(solutions.flatMap(({ truth }) => truth?.kind ?? []))];
  const withMidpoints = runs.find(midpointsOf);
  const componentOf = (i: number) => (inPlane ? undefined : components[i]);
  const names =
    views.length > 1 && runs.length > 0
      ? components.map((i, k) => ({
          at: nodeAt(
            runs[0],
            views[k],
            runs[0].trace.rowOfNode(
              runs[0].trace.nodeAfter(t0 + ((k + 1) / (views.length + 1)) * (problem.tEnd - t0)),
            ),
          ),
          tex: states[i].tex,
          colour: INK,
        }))
      : [];

  return (
    <Plot
      x={x}
      y={y}
      equal={inPlane && alike(x.domain, y.domain)}
      subject={`${inPlane} ${shown}`}
      shows={shows}
      summary={`The solution. ${runs.map(({ plan, method, summary }) => `${plan.name ?? method.name} ends at ${components.map((i) => `${states[i].text} = ${formatNumber(summary.y[i])}`).join(', ')}.`).join(' ')}`}
      legend={
        <>
          {(showFurther ? runs.flatMap(furtherSolutions) : []).map(({ label, stroke }, i) => (
            <Key key={i} stroke={stroke}>
              {label}
            </Key>
          ))}
          {withMidpoints && (
            <Key marker={midpointMarker(withMidpoints)}>{midpointsOf(withMidpoints)?.label}</Key>
          )}
          {kinds.length > 0 && <Key stroke={TRUTH_STROKE}>{kinds.join(' or ')} solution</Key>}
        </>
      }
      readout={readout}
      onHover={onHover}
      onPick={(at, viewport) => pickNearest(targets(at), at, viewport)}
    >
      {field && <SlopeField direction={field} arrows={inPlane} />}
      {!inPlane && <TimeCursor />}
      {solutions.map(({ problem: solved, truth }, k) =>
        views.map(
          (view, i) =>
            truth && (
              <TruthCurve
                key={`${k} ${i}`}
                problem={solved}
                truth={truth}
                view={view}
                component={componentOf(i)}
              />
            ),
        ),
      )}
      {runs.flatMap((run) =>
        views.map((view, i) => (
          <g key={`${run.index} ${i}`} data-run={run.index}>
            <RunCurve run={run} view={view} component={componentOf(i)} smooth={isSmooth(run, smooth)} />
            {showFurther && <FurtherCurves run={run} view={view} component={componentOf(i)} />}
            <Midpoints run={run} view={view} component={componentOf(i)} />
            <RunMarks run={run} place={placeOn(run, view)} />
          </g>
        )),
      )}
      <Highlights runs={runs} views={views} smooth={smooth} />
      <MarkLabels runs={runs} placeOn={(run) => placeOn(run, views[0])} others={names} />
      {editable &&
        views.map((view, i) => (
          <Handle
            key={i}
            at={view.point(t0, y0)}
            label={inPlane ? 'Initial point' : `Initial value of ${states[components[i]].text}`}
            colour={INK}
            along={inPlane ? undefined : 'y'}
            onMove={(to) =>
              startFrom(inPlane ? components.map((c, axis) => [c, to[axis]]) : [[components[i], to[1]]])
            }
          />
        ))}
    </Plot>
  );
}
