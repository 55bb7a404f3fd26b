import type { TwoStepPass, TwoStepRow } from '../../core/stepping/two-step-pass.ts';
import type { Viewport, XY } from '../../plot/viewport.ts';
import type { Moment } from '../../state/runs/cursor.ts';
import { INK, MUTED } from '../../ui/theme/colours.ts';
import type { Projection } from '../../panel-kit/projection.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { stageMarks } from './construction.tsx';
import type { Drawing, End } from './drawing.ts';
import { routeOf, type Route } from './geometry.ts';
import { localTruthOf } from './local-truth.ts';

export const resultTex = (order: number): string => `Y_${order}(\\sigma)`;

export const OTHER_RESULT = { colour: MUTED, shape: 'diamond', hollow: true } as const;
export const TRUE_RESULT = { colour: INK, hollow: true } as const;

/** The chord from the previous point counts as one more slope, after those of the stages. */
function routeAlong(view: Projection, { h, stages }: TwoStepPass, { chord, weights }: TwoStepRow): Route {
  const [previous, present] = stages;
  const k = present.Y.map((value, i) => (value - previous.Y[i]) / h);
  const row = [...stages.map((_, j) => weights.at(j) ?? 0), chord];
  return routeOf(view, { t: present.t, y: present.Y, h, stages: [...stages, { ...present, k }] }, row);
}

/** The stages and results, which every frame of the attempt must have room for. */
export const twoStepPoints = (view: Projection, { stages, results, sigma, h }: TwoStepPass): XY[] => [
  ...stages.map(({ t, Y }) => view.point(t, Y)),
  ...results.map(({ y }) => view.point(stages[1].t + sigma * h, y)),
];

export function twoStepDrawing(plot: Viewport, view: Projection, moment: Moment, pass: TwoStepPass): Drawing {
  const { run, detail, frame } = moment;
  const { stages, rows, results } = pass;
  const index = frame.kind === 'row' ? frame.row : Infinity;
  const common = {
    firstStage: 0,
    earlierRoutes: [],
    chords: [stages.slice(0, 2).map(({ t, Y }) => view.point(t, Y))],
  };
  if (index < stages.length)
    return {
      ...common,
      marks: stageMarks(plot, view, pass, pass.retry ? stages.length : index + 1, index),
      current: index,
      route: rows[index].weights.length > 0 ? routeAlong(view, pass, rows[index]) : undefined,
      settled: false,
      ends: [],
      comparing: false,
    };
  const t = detail.t + detail.h;
  const ends = results.map(({ order, y }, i): End => ({
    t,
    y,
    tex: resultTex(order),
    marker: i === 0 ? runMarker(run) : OTHER_RESULT,
  }));
  const done = { ...common, marks: stageMarks(plot, view, pass, stages.length), settled: true };
  if (index === stages.length)
    return { ...done, route: routeAlong(view, pass, results[0].row), ends: [ends[0]], comparing: false };
  const truth = localTruthOf(run.problem, detail)?.end;
  if (truth) ends.push({ t, y: truth, tex: '\\text{true}', marker: TRUE_RESULT });
  return { ...done, ends, comparing: true };
}
