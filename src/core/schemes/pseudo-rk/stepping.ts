import type { Problem } from '../../expression/problem.ts';
import { otherOrder } from '../../methods/pseudo-runge-kutta/coefficients.ts';
import type { PseudoRungeKutta } from '../../methods/pseudo-runge-kutta/method.ts';
import { rootRegion } from '../../stability/root-condition.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import { replayInterpolant } from '../../stepping/trace/replay.ts';
import type { Stepping } from '../families/stepping.ts';
import type { Stability } from '../stability.ts';
import { Unsuited } from '../unsuited.ts';
import { replay } from './replay.ts';
import { pseudoStepper } from './stepper.ts';
import { RECURRENCES } from './theory.ts';

const stabilityOf = ({ order, stages }: PseudoRungeKutta): Stability => ({
  advancing: () => rootRegion(RECURRENCES[order]),
  embedded: () => rootRegion(RECURRENCES[otherOrder(order)]),
  doubled: false,
  evaluations: stages,
  costly: false,
  lagsAStep: true,
  notes: [
    'A two-step method is stable where both its roots have $|\\zeta| \\le 1$; its $h$ is the previous step.',
    ...(order === 4 ? ['$Y_4$ has no region: even at $z = 0$ one root is 5.'] : []),
  ],
});

function notesOn({ order, starter }: PseudoRungeKutta, reached: number): string[] {
  if (order === 4) return ['Y₄ is not zero-stable: each step multiplies old errors by about 5.'];
  return reached < order
    ? [`A starter of order ${starter.order} holds the whole run down to order ${reached}.`]
    : [];
}

/** With a `norm`, each attempt estimates its error. */
export function pseudoStepping(problem: Problem, method: PseudoRungeKutta, norm?: Norm): Stepping {
  if (method.startsExactly && !problem.exact)
    throw new Unsuited('This problem gives no exact solution to take the second point from.', {
      label: 'Start with the run’s method',
      run: { start: undefined },
    });
  // The starter takes one step only, so it is its local error that counts.
  const order =
    norm || method.startsExactly ? method.order : Math.min(method.order, method.starter.order + 1);
  const stepper = (record: boolean) => pseudoStepper(problem, method, record, norm);
  return {
    weights: 'b',
    extras: [],
    notes: notesOn(method, order),
    order,
    longestStep: Infinity,
    stability: () => stabilityOf(method),
    start: () => ({ stepper: stepper(false) }),
    replay: (trace, row) => replay(stepper(true), norm !== undefined, trace, row),
    interpolant: (trace, row) => replayInterpolant(stepper(false), trace, row),
  };
}
