// Which of a run's options its card shows, and how.
import { tryReading } from '../../core/base/input-error.ts';
import { LIMITS } from '../../core/base/limits.ts';
import { SCHEMES } from '../../core/schemes/index.ts';
import type { Option } from '../../core/schemes/options.ts';
import type { Plan } from '../../core/schemes/scheme.ts';
import { schemeOf } from '../../scene/resolve.ts';
import type { Run } from '../../scene/schema.ts';

const MAX_STEPS: Option = {
  kind: 'number',
  label: 'Most attempts',
  help: 'The run stops after this many attempts, accepted or rejected.',
  default: LIMITS.defaultAttempts,
  min: 1,
  max: LIMITS.attempts,
  integer: true,
};

/** A run that names no known scheme still needs controls. */
export const shownScheme = (run: Run) => tryReading(() => schemeOf(run)).value ?? SCHEMES[0];

export type Tolerance = 'rtol' | 'atol';

/** The tolerance that decides the steps where the solution is of size 1: the larger. */
export function governingTolerance(run: Run, effective: Plan['effective'] = {}): Tolerance {
  const rtol = Number(run.rtol ?? effective.rtol);
  return rtol === 0 || Number(run.atol) > rtol ? 'atol' : 'rtol';
}

export interface ShownOption {
  name: string;
  option: Option;
  /** Its control is on the card. Those of the others are in the card's menu. */
  isProminent: boolean;
  /** The run sets it away from its default. */
  isSet: boolean;
}

/** The options that matter to a run as it stands. */
export function shownOptions(
  run: Run,
  tolerance: Tolerance,
  effective: Plan['effective'] = {},
): ShownOption[] {
  const { options } = shownScheme(run);
  // Where equal steps have taken the place of a tolerance, it is their size that counts.
  const equalSteps = effective.steps !== undefined && (effective.rtol ?? effective.atol) === undefined;
  function isProminent(name: string, option: Option): boolean {
    if (name === 'rtol' || name === 'atol') return !equalSteps && name === tolerance;
    return (equalSteps && name === 'h') || (option.prominent ?? false);
  }
  function isSet(name: string, option: Option): boolean {
    // The pace shows in which slider there is, and h overrules a number of steps.
    if (name === 'pace' || (name === 'steps' && run.h !== undefined)) return false;
    return (run[name] ?? option.default) !== option.default;
  }
  const matters = ({ when = {} }: Option) =>
    Object.entries(when).every(
      ([name, value]) => (run[name] ?? effective[name] ?? options[name].default ?? value) === value,
    );

  return Object.entries<Option>({ ...options, maxSteps: MAX_STEPS })
    .filter(([, option]) => matters(option))
    .map(([name, option]) => ({
      name,
      option,
      isProminent: isProminent(name, option),
      isSet: isSet(name, option),
    }));
}
