import { formatNumber } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { Values } from '../options.ts';
import { USE_RK34Q8 } from '../quench/settings.ts';
import { Unsuited } from '../unsuited.ts';
import { OPTIONS } from './options.ts';

const DEFAULT_TOLERANCE = 1e-3;
/** Below this, rounding in μ can carry the error past the tolerance. */
const LEAST_TOLERANCE = 1e-10;
/** By default the local and the reboot tolerance are this many times tighter than the global one. */
const TIGHTER = { local: 100, reboot: 1000 };

export interface Settings extends Values<typeof OPTIONS> {
  euler: RungeKutta;
  /** εg */
  tolerance: number;
  localTolerance: number;
  rebootTolerance: number;
}

/** Why the scheme cannot work on a problem, if it cannot. */
export function objectionTo({ y0, autonomous, states, time }: Problem): string | undefined {
  if (y0.length > 1)
    return 'This scheme needs a single first-order equation, because the mean value theorem does not hold for vectors.';
  if (!autonomous)
    return `This scheme needs a right side that depends on ${states[0].text} only. With ${time.text} in it, the mean value has two unknowns and one equation.`;
  return undefined;
}

export function settle(problem: Problem, euler: RungeKutta, options: Values<typeof OPTIONS>) {
  const objection = objectionTo(problem);
  if (objection) throw new Unsuited(objection, USE_RK34Q8);
  if (!euler.explicit || euler.stages > 1 || euler.order < 1)
    throw new Unsuited(
      `This scheme follows the remainder term of Euler’s method, so it cannot drive ${euler.name}.`,
      { label: 'Use Euler', run: { method: 'euler' } },
      USE_RK34Q8,
    );
  const { muMethod, rtol, atol } = options;
  if (!muMethod.explicit || !muMethod.bHat || !muMethod.bHat3)
    throw new Unsuited(
      `μ needs an explicit method with three rows of weights, which ${muMethod.name} is not.`,
      {
        label: 'Use DOP853',
        run: { muMethod: OPTIONS.muMethod.default },
      },
    );

  const asked = (rtol ?? atol) === undefined ? DEFAULT_TOLERANCE : Math.max(rtol ?? 0, atol ?? 0);
  const tolerance = Math.max(asked, LEAST_TOLERANCE);
  const { localTolerance = tolerance / TIGHTER.local, rebootTolerance = tolerance / TIGHTER.reboot } =
    options;
  const settings: Settings = { ...options, euler, tolerance, localTolerance, rebootTolerance };
  const raised = `The tolerance was raised from ${formatNumber(asked)} to ${formatNumber(tolerance)}: below that, rounding spoils the estimate.`;
  return { settings, notes: asked < tolerance ? [raised] : [] };
}
