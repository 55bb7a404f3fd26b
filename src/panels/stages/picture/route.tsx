import { usedTerms, type Row } from '../../../core/stepping/construction.ts';
import type { Pass } from '../../../core/stepping/step-detail.ts';
import type { Projection } from '../../../panel-kit/projection.ts';
import { along } from '../../../panel-kit/step-picture/stage-points.tsx';
import { Arrow } from '../../../plot/marks/arrow.tsx';
import { Curve } from '../../../plot/marks/curve.tsx';
import type { XY } from '../../../plot/viewport.ts';
import { MUTED } from '../../../ui/theme/colours.ts';
import { termColour } from '../notation.ts';

/** A stretch along one term. */
interface Leg {
  colour: string;
  from: XY;
  to: XY;
}

/** How a row leads from the start of a pass to a new point. */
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

/** Seconds that a route takes to be drawn. What it leads to appears after that. */
export const ROUTE_SECONDS = 0.55;

/** Each term as a slope, and the share of h for which it is followed. */
const stretchesOf = (pass: Pass, row: Row) =>
  usedTerms(row).map((term) => {
    const { Y, k } = pass.stages[term.node];
    const colour = termColour(pass, term);
    if (term.of === 'slope') return { colour, k, share: term.weight.value };
    const back = -pass.rows[term.node].at.value;
    const chord = pass.y.map((value, i) => (value - Y[i]) / (back * pass.h));
    return { colour, k: chord, share: back * term.weight.value };
  });

export function routeOf(view: Projection, pass: Pass, row: Row): Route {
  const { h } = pass;
  const stretches = stretchesOf(pass, row);
  const from = view.point(pass.t, pass.y);
  let [t, y, to] = [pass.t, pass.y, from];
  let stray = 0;
  const chain = stretches.map(({ colour, k, share }) => {
    const tail = to;
    t += share * h;
    stray = Math.max(stray, Math.abs((t - pass.t) / h - 0.5) - 0.5);
    y = y.map((value, i) => value + share * h * k[i]);
    to = view.point(t, y);
    return { colour, from: tail, to };
  });
  const length = stretches.reduce((sum, { share }) => sum + Math.abs(share), 0);
  if (chain.length === 1 || (length <= LONGEST_CHAIN && stray <= FURTHEST_STRAY))
    return { kind: 'chain', legs: chain, from, to };
  const fan = stretches.map(({ colour, k }) => ({
    colour,
    from,
    to: along(view, pass.t, pass.y, k, t - pass.t),
  }));
  return { kind: 'fan', legs: fan, from, to };
}

/** The legs of a route, drawn one after another in the colours of the terms that they follow. */
export function RouteLegs({ route: { kind, legs, from, to } }: { route: Route }) {
  if (kind === 'fan') {
    return (
      <>
        {legs.map((leg, i) => (
          <Curve key={i} points={[leg.from, leg.to]} colour={leg.colour} width={1.2} dash="dashed" />
        ))}
        <Arrow from={from} to={to} colour={MUTED} width={2.2} draw={{ delay: 0, duration: ROUTE_SECONDS }} />
      </>
    );
  }
  const duration = ROUTE_SECONDS / legs.length;
  return legs.map((leg, i) => (
    <Arrow key={i} {...leg} width={2.2} draw={{ delay: i * duration, duration }} />
  ));
}
