import { numberTex } from '../../core/base/format.ts';
import type { NewtonIteration, Remark } from '../../core/stepping/step-detail.ts';
import { toPixels, type Viewport, type XY } from '../../plot/viewport.ts';
import type { Label } from '../../plot/marks/labels.tsx';
import type { Marker } from '../../plot/marks/markers.tsx';
import type { Moment } from '../../state/runs/cursor.ts';
import { roundsOf } from '../../state/runs/frames.ts';
import { BAD, MUTED, stageColour } from '../../ui/theme/colours.ts';
import type { Projection } from '../../panel-kit/projection.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { ROUTE_SECONDS, stageMarks, type StageMark } from './construction.tsx';
import { routeOf, stagesKnown, weightsOf, type Route } from './geometry.ts';
import { localTruthOf } from './local-truth.ts';
import { notationOf } from './notation.ts';
import { TRUE_RESULT, twoStepDrawing } from './two-step-drawing.ts';

/** A result, or something that a result is compared with. */
export interface End {
  t: number;
  y: Float64Array;
  tex: string;
  marker: Marker;
}

/** What one frame puts on the plot. */
export interface Drawing {
  marks: StageMark[];
  /** The number that the first stage goes by, if not 1. */
  firstStage?: number;
  /** The stage that this frame adds. */
  current?: number;
  /** Whether the stages are done with, and step back. */
  settled: boolean;
  /** The route that this frame draws, and those of the stages before it. */
  route?: Route;
  earlierRoutes: Route[];
  newtonRounds?: NewtonIteration[];
  /** From start to result, for each pass that is complete. */
  chords: XY[][];
  paths?: Remark['paths'];
  ends: End[];
  /** Whether `ends` are rivals, to be compared. */
  comparing: boolean;
}

/** With more stages than this, only the current one keeps its route and its value. */
const FEW_STAGES = 4;
const RIVAL_SHAPES = ['diamond', 'triangle', 'square', 'wedge'] as const;
const rivalMarker = (rank: number): Marker => ({
  colour: MUTED,
  shape: RIVAL_SHAPES[(rank - 1) % RIVAL_SHAPES.length],
  hollow: true,
});

/** The attempt's result, its rival, and the truth. */
function rivalsOf(moment: Moment): End[] {
  const { run, detail, frame } = moment;
  const { next, other } = notationOf(moment, detail.passes[frame.pass]);
  const t = detail.t + detail.h;
  const rejected = frame.kind === 'verdict' && !detail.verdict?.accepted;
  const truth = localTruthOf(run.problem, detail)?.end;
  return [
    { t, y: detail.result, tex: next, marker: rejected ? { colour: BAD, shape: 'cross' } : runMarker(run) },
    ...(detail.estimate ? [{ t, y: detail.estimate.other, tex: other, marker: rivalMarker(1) }] : []),
    ...(truth ? [{ t, y: truth, tex: '\\text{true}', marker: TRUE_RESULT }] : []),
  ];
}

export function drawingOf(plot: Viewport, view: Projection, moment: Moment): Drawing {
  const { run, detail, frame } = moment;
  if (detail.twoStep) return twoStepDrawing(plot, view, moment, detail.twoStep);
  if (detail.passes.length === 0)
    return {
      marks: [],
      settled: true,
      earlierRoutes: [],
      chords: [],
      ends: rivalsOf(moment),
      comparing: true,
    };
  const pass = detail.passes[frame.pass];
  const { A, explicit } = pass.method;
  const inProgress = frame.kind === 'stage' || frame.kind === 'newton';
  const complete = detail.passes.slice(0, inProgress || pass.unfinished ? frame.pass : frame.pass + 1);
  const common = {
    marks: stageMarks(plot, view, pass, pass.stages.length),
    settled: !inProgress,
    earlierRoutes: [],
    chords: complete.map(({ t, h, y, result }) => [view.point(t, y), view.point(t + h, result)]),
    ends: complete.map((done) => ({
      t: done.t + done.h,
      y: done.result,
      tex: notationOf(moment, done).result,
      marker: runMarker(run),
    })),
    comparing: false,
  };

  switch (frame.kind) {
    case 'stage': {
      const earlier = explicit && A.length <= FEW_STAGES ? A.slice(0, frame.stage) : [];
      return {
        ...common,
        marks: stageMarks(plot, view, pass, stagesKnown(A, frame.stage), frame.stage),
        current: frame.stage,
        route: routeOf(view, pass, A[frame.stage]),
        earlierRoutes: earlier.map((row) => routeOf(view, pass, row)),
      };
    }
    case 'newton': {
      const newtonRounds = roundsOf(pass, frame.stage).slice(0, frame.round);
      const stages = [...pass.stages.slice(0, frame.stage), ...newtonRounds[frame.round - 1].stages];
      return { ...common, marks: stageMarks(plot, view, { ...pass, stages }, stages.length), newtonRounds };
    }
    case 'sum':
      return { ...common, route: routeOf(view, pass, weightsOf(pass)) };
    case 'remark': {
      const { points, paths, after } = frame.remark;
      const ends = points.map((point, i) => ({
        ...point,
        marker: i === 0 ? runMarker(run) : rivalMarker(i),
      }));
      const marks = after?.stage === undefined ? [] : stageMarks(plot, view, pass, after.stage + 1);
      return { ...common, marks, chords: [], ends, paths, comparing: true };
    }
    default:
      return { ...common, ends: rivalsOf(moment), comparing: true };
  }
}

/** Seconds until the stage that a frame adds appears: it waits for the route that leads to it. */
export const delayOf = ({ route }: Drawing): number => (route?.legs.length ? ROUTE_SECONDS : 0);

/** Markers closer than this, in em, could be given one another's names. */
const CLOSE = 2;

/** Of markers that lie close together, the highest is named above them, the lowest below, and the rest beside. */
function sideOf(plot: Viewport, pixels: XY[], i: number): Label['side'] {
  const [x, y] = pixels[i];
  const others = [...pixels.keys()].filter(
    (j) => j !== i && Math.hypot(pixels[j][0] - x, pixels[j][1] - y) < CLOSE * plot.em,
  );
  if (others.length === 0) return undefined;
  const higher = others.filter((j) => (pixels[j][1] - y || j - i) < 0).length;
  return higher === 0 ? 'above' : higher === others.length ? 'below' : 'level';
}

/** The names of the ends and stages, newest first. Slopes get their values if `component` is given. */
export function labelsOf(
  plot: Viewport,
  drawing: Drawing,
  view: Projection,
  stages: number,
  component?: number,
): Label[] {
  const { marks, current, ends, comparing, newtonRounds, firstStage = 1 } = drawing;
  const pixels = ends.map(({ t, y }) => toPixels(plot, view.point(t, y)));
  const endLabels = ends.flatMap(({ t, y, tex, marker }, i) =>
    marker === TRUE_RESULT
      ? []
      : [{ at: view.point(t, y), tex, colour: marker.colour, side: sideOf(plot, pixels, i) }],
  );
  const stageLabels = marks.toReversed().map(({ stage, at, k }) => {
    const isCurrent = stage === current;
    const valued = component !== undefined && (isCurrent || (!comparing && stages <= FEW_STAGES));
    const sought = newtonRounds && stage >= newtonRounds[0].first;
    return {
      at,
      tex: sought
        ? `Y_{${stage + 1}}`
        : `k_{${stage + firstStage}}${valued ? ` = ${numberTex(k[component])}` : ''}`,
      colour: stageColour(stage),
      optional: !isCurrent,
      delay: isCurrent ? delayOf(drawing) : undefined,
    };
  });
  return [...endLabels, ...stageLabels];
}
