import { numberTex } from '../../../core/base/format.ts';
import { isSolved, stagesKnown } from '../../../core/stepping/construction.ts';
import {
  otherResultOf,
  type NewtonIteration,
  type Pass,
  type Remark,
} from '../../../core/stepping/step-detail.ts';
import { toPixels, type Viewport, type XY } from '../../../plot/viewport.ts';
import type { Label } from '../../../plot/marks/labels.tsx';
import type { Marker } from '../../../plot/marks/markers.tsx';
import type { Moment } from '../../../state/runs/cursor.ts';
import { roundsOf } from '../../../state/runs/frames.ts';
import { BAD, stageColour } from '../../../ui/theme/colours.ts';
import type { Projection } from '../../../panel-kit/projection.ts';
import { runMarker } from '../../../panel-kit/run-labels.tsx';
import { OTHER_RESULT, TRUE_RESULT } from '../../../panel-kit/step-picture/results.ts';
import { stageMarks, type StageMark } from '../../../panel-kit/step-picture/stage-points.tsx';
import { localTruthOf } from '../local-truth.ts';
import { notationOf } from '../notation.ts';
import { ROUTE_SECONDS, routeOf, type Route } from './route.tsx';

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
  /** The stage that this frame adds. */
  current?: number;
  /** Whether the stages are done with, and step back. */
  settled: boolean;
  /** The route that this frame draws, and the chains of the stages before it. */
  route?: Route;
  earlierLegs?: Route['legs'];
  newtonRounds?: NewtonIteration[];
  /** Through the known points, and from start to result for each pass that is complete. */
  chords: XY[][];
  paths?: Remark['paths'];
  ends: End[];
  /** Whether `ends` are rivals, to be compared. */
  comparing: boolean;
}

/** With more stages than this, only the current one keeps its route and its value. */
const FEW_STAGES = 4;
const RIVAL_SHAPES = [OTHER_RESULT.shape, 'triangle', 'square', 'wedge'] as const;
const rivalMarker = (rank: number): Marker => ({
  ...OTHER_RESULT,
  shape: RIVAL_SHAPES[(rank - 1) % RIVAL_SHAPES.length],
});

const endOf = ({ t, h, results, advancing }: Pass): number => t + results[advancing].at.value * h;

/** The attempt's result, its rival, and the truth. */
function rivalsOf(moment: Moment): End[] {
  const { run, detail, frame } = moment;
  const names = notationOf(moment, detail.passes[frame.pass]);
  const t = detail.t + detail.h;
  const rejected = frame.kind === 'verdict' && !detail.verdict?.accepted;
  const marker: Marker = rejected ? { colour: BAD, shape: 'cross' } : runMarker(run);
  const other = otherResultOf(detail);
  const truth = localTruthOf(run.problem, detail)?.end;
  return [
    { t, y: detail.result, tex: names.next, marker },
    ...(other ? [{ t, y: other, tex: names.other, marker: OTHER_RESULT }] : []),
    ...(truth ? [{ t, y: truth, tex: '\\text{true}', marker: TRUE_RESULT }] : []),
  ];
}

export function drawingOf(plot: Viewport, view: Projection, moment: Moment): Drawing {
  const { run, detail, frame } = moment;
  const comparison = () => ({ ends: rivalsOf(moment), comparing: true });
  const pass = detail.passes.at(frame.pass);
  if (!pass) return { marks: [], settled: true, chords: [], ...comparison() };
  const { rows, results, advancing } = pass;
  const inProgress = frame.kind === 'stage' || frame.kind === 'newton';
  const complete = detail.passes.slice(0, inProgress || pass.unfinished ? frame.pass : frame.pass + 1);
  const past = pass.stages.slice(0, pass.known).map(({ t, Y }) => view.point(t, Y));
  const common = {
    marks: stageMarks(plot, view, pass, pass.stages.length),
    settled: !inProgress,
    chords: [
      ...(past.length > 1 ? [past] : []),
      ...complete.map((done) => [view.point(done.t, done.y), view.point(endOf(done), done.result)]),
    ],
    ends: complete.map((done) => ({
      t: endOf(done),
      y: done.result,
      tex: notationOf(moment, done).result,
      marker: runMarker(run),
    })),
    comparing: false,
  };

  switch (frame.kind) {
    case 'stage': {
      const simple = rows.length <= FEW_STAGES && !rows.some((_, i) => isSolved(pass, i));
      const earlier = rows.slice(0, simple ? frame.stage : 0).map((row) => routeOf(view, pass, row));
      const count = Math.max(stagesKnown(pass, frame.stage), rows.findLastIndex(({ free }) => free) + 1);
      return {
        ...common,
        marks: stageMarks(plot, view, pass, count, frame.stage),
        current: frame.stage,
        route: routeOf(view, pass, rows[frame.stage]),
        earlierLegs: earlier.flatMap(({ kind, legs }) => (kind === 'chain' ? legs : [])),
      };
    }
    case 'newton': {
      const newtonRounds = roundsOf(pass, frame.stage).slice(0, frame.round);
      const stages = [...pass.stages.slice(0, frame.stage), ...newtonRounds[frame.round - 1].stages];
      return { ...common, marks: stageMarks(plot, view, { ...pass, stages }, stages.length), newtonRounds };
    }
    case 'sum':
      return { ...common, route: routeOf(view, pass, results[advancing]) };
    case 'remark': {
      const { points, paths, after } = frame.remark;
      if (!points) return { ...common, ...comparison() };
      const ends = points.map((point, i) => ({
        ...point,
        marker: i === 0 ? runMarker(run) : rivalMarker(i),
      }));
      const marks = after?.stage === undefined ? [] : stageMarks(plot, view, pass, after.stage + 1);
      return { ...common, marks, chords: [], ends, paths, comparing: true };
    }
    default:
      return { ...common, ...comparison() };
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
  pass: Pass | undefined,
  component?: number,
): Label[] {
  const { marks, current, ends, comparing, newtonRounds } = drawing;
  const { stages = [], firstStage = 1 } = pass ?? {};
  const pixels = ends.map(({ t, y }) => toPixels(plot, view.point(t, y)));
  const endLabels = ends.flatMap(({ t, y, tex, marker }, i) =>
    marker === TRUE_RESULT
      ? []
      : [{ at: view.point(t, y), tex, colour: marker.colour, side: sideOf(plot, pixels, i) }],
  );
  const stageLabels = marks.toReversed().map(({ stage, at, k }) => {
    const isCurrent = stage === current;
    const valued = component !== undefined && (isCurrent || (!comparing && stages.length <= FEW_STAGES));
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
