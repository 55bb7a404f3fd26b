import type { Pass, StepDetail } from '../../core/stepping/step-detail.ts';
import type { XY } from '../../plot/viewport.ts';
import type { Projection } from '../../panel-kit/projection.ts';

/** A stretch along the slope of one stage. */
export interface Leg {
  stage: number;
  from: XY;
  to: XY;
}

/** How a row of the tableau leads from the start of a pass to a new point. */
export interface Route {
  /** `chain`: the legs lie head to tail. `fan`: they would swing far outside the step, so each leaves the start. */
  kind: 'chain' | 'fan';
  legs: Leg[];
  from: XY;
  to: XY;
}

/** A chain is drawn if it is at most this many steps long, backward legs included. */
const LONGEST_CHAIN = 3.05;
/** And only if it strays at most this many steps beyond either end of the step. */
const FURTHEST_STRAY = 0.35;

/** The point reached from (t, y) by following the slope k for a time dt. */
export const along = (view: Projection, t: number, y: Float64Array, k: Float64Array, dt: number): XY =>
  view.point(
    t + dt,
    y.map((value, i) => value + dt * k[i]),
  );

export function routeOf(
  view: Projection,
  pass: Pick<Pass, 't' | 'y' | 'h' | 'stages'>,
  row: number[],
): Route {
  const { h, stages } = pass;
  const used = row.flatMap((weight, stage) => (weight === 0 || !stages[stage] ? [] : [{ weight, stage }]));
  const from = view.point(pass.t, pass.y);
  let [t, y, to] = [pass.t, pass.y, from];
  let stray = 0;
  const chain = used.map(({ weight, stage }) => {
    const tail = to;
    t += weight * h;
    stray = Math.max(stray, Math.abs((t - pass.t) / h - 0.5) - 0.5);
    y = y.map((value, i) => value + weight * h * stages[stage].k[i]);
    to = view.point(t, y);
    return { stage, from: tail, to };
  });
  const length = used.reduce((sum, { weight }) => sum + Math.abs(weight), 0);
  if (used.length === 1 || (length <= LONGEST_CHAIN && stray <= FURTHEST_STRAY)) {
    return { kind: 'chain', legs: chain, from, to };
  }
  const fan = used.map(({ stage }) => ({
    stage,
    from,
    to: along(view, pass.t, pass.y, stages[stage].k, t - pass.t),
  }));
  return { kind: 'fan', legs: fan, from, to };
}

/** How many stages are known with `stage`. One of an implicit method may lean on later ones, which Newton's method finds with it. */
export const stagesKnown = (A: number[][], stage: number): number =>
  Math.max(stage, ...A.slice(0, stage + 1).map((row) => row.findLastIndex((a) => a !== 0))) + 1;

export const weightsOf = ({ method, weights }: Pass): number[] => method[weights] ?? method.b;

/** Every point that any frame of the attempt draws, so that one pair of axes serves them all. */
export function pointsOf(
  view: Projection,
  { t, h, y, result, passes, estimate, remarks = [] }: StepDetail,
): XY[] {
  const rowsOf = (pass: Pass) =>
    pass.unfinished ? pass.method.A.slice(0, pass.stages.length) : [...pass.method.A, weightsOf(pass)];
  const routes = passes.flatMap((pass) => rowsOf(pass).map((row) => routeOf(view, pass, row)));
  return [
    view.point(t, y),
    ...remarks.flatMap(({ points }) => points.map((point) => view.point(point.t, point.y))),
    ...passes.flatMap(
      ({ newton }) =>
        newton?.iterations.flatMap(({ stages }) => stages.map((stage) => view.point(stage.t, stage.Y))) ?? [],
    ),
    view.point(t + h, estimate?.other ?? passes.at(0)?.result ?? result),
    ...routes.flatMap(({ kind, legs, to }) => (kind === 'chain' ? legs.map((leg) => leg.to) : [to])),
  ];
}
