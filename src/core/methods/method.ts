import type { PseudoRungeKutta } from './pseudo-runge-kutta/method.ts';
import type { RungeKutta } from './runge-kutta/tableau.ts';

/** Every family has a `name`, an `order`, the `stages` of a step, and says whether it is `explicit`. */
export type Method = RungeKutta | PseudoRungeKutta;

export const isRungeKutta = (method: Method): method is RungeKutta => method.family === 'runge-kutta';

/** The tableau that a run applies: its method, or the starter of one that needs earlier points. */
export const tableauIn = (method: Method): RungeKutta => (isRungeKutta(method) ? method : method.starter);
