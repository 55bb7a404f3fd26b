import type { Problem } from '../../expression/problem.ts';
import type { Method } from '../../methods/method.ts';
import { pseudoStepping } from '../pseudo-rk/stepping.ts';
import { rungeKuttaStepping, type TableauOptions } from './runge-kutta.ts';
import type { Stepping } from './stepping.ts';

/** The one place that tells the families apart. */
export function steppingOf(problem: Problem, method: Method, options: TableauOptions): Stepping {
  switch (method.family) {
    case 'runge-kutta':
      return rungeKuttaStepping(problem, method, options);
    case 'pseudo-runge-kutta':
      return pseudoStepping(problem, method);
  }
}
