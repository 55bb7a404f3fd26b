import { tryReading } from '../../core/base/input-error.ts';
import { LIMITS } from '../../core/base/limits.ts';
import { SCHEMES } from '../../core/schemes/index.ts';
import type { Option } from '../../core/schemes/options.ts';
import { changeRun } from '../../scene/edits.ts';
import { schemeOf } from '../../scene/resolve.ts';
import type { Run } from '../../scene/schema.ts';
import { useRunStore } from '../../state/runs.ts';
import { change } from '../../state/scene-store.ts';
import { OptionField } from './option-field.tsx';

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

/** The options' tooltips, for those who have no mouse to point with. */
function Meanings({ options }: { options: [string, Option][] }) {
  return (
    <details className="small-print meanings">
      <summary>What the options mean</summary>
      {options.map(([name, { label, help }]) => (
        <p key={name}>
          <b>{label}.</b> {help}
        </p>
      ))}
    </details>
  );
}

/** The controls for a run's prominent options, or for all its others. */
export function RunOptions({ index, run, prominent }: { index: number; run: Run; prominent: boolean }) {
  const effective = useRunStore(({ slots }) => slots.at(index)?.view?.plan.effective);
  const scheme = shownScheme(run);
  // Under purely absolute control, the tolerance that counts is atol.
  const absolute = (run.rtol ?? effective?.rtol) === 0;
  // Where equal steps have taken the place of a tolerance, it is their size that counts.
  const equalSteps = effective?.steps !== undefined && (effective.rtol ?? effective.atol) === undefined;
  function isProminent(name: string, option: Option): boolean {
    const isTolerance = name === 'rtol' || name === 'atol';
    if (equalSteps && (isTolerance || name === 'h')) return name === 'h';
    return absolute && isTolerance ? name === 'atol' : (option.prominent ?? false);
  }
  const matters = ({ when = {} }: Option) =>
    Object.entries(when).every(
      ([name, value]) => (run[name] ?? effective?.[name] ?? scheme.options[name].default ?? value) === value,
    );

  const options = Object.entries<Option>({ ...scheme.options, maxSteps: MAX_STEPS }).filter(([, option]) =>
    matters(option),
  );
  const fields = options
    .filter(([name, option]) => isProminent(name, option) === prominent)
    .map(([name, option]) => {
      const replaced = option.kind === 'number' && option.replaces ? { [option.replaces]: undefined } : {};
      return (
        <OptionField
          key={name}
          option={{ ...option, prominent }}
          given={run[name]}
          effective={effective?.[name]}
          onChange={(value) =>
            change(
              changeRun(index, { scheme: scheme.id, ...option.when, ...replaced, [name]: value }),
              `run ${index} ${name}`,
            )
          }
        />
      );
    });
  return (
    <>
      {fields}
      {!prominent && <Meanings options={options} />}
    </>
  );
}
