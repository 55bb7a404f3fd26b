import type { RungeKutta } from '../runge-kutta/tableau.ts';
import { otherOrder, STAGE_ROWS, type Order } from './coefficients.ts';

/** Nakashima's two-step pair, advancing with its formula of this `order`. */
export interface PseudoRungeKutta {
  family: 'pseudo-runge-kutta';
  name: string;
  order: Order;
  stages: number;
  explicit: true;
  /** Gives the second point, unless that is taken from the exact solution. */
  starter: RungeKutta;
  startsExactly: boolean;
}

export const pseudoRungeKutta = (
  order: Order,
  starter: RungeKutta,
  startsExactly: boolean,
): PseudoRungeKutta => ({
  family: 'pseudo-runge-kutta',
  name: `Pseudo RK ${order}(${otherOrder(order)})`,
  order,
  // The slope at the previous point is had for nothing.
  stages: STAGE_ROWS.length - 1,
  explicit: true,
  starter,
  startsExactly,
});
