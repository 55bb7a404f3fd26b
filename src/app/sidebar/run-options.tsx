import { useState } from 'react';
import { changeRun } from '../../scene/edits.ts';
import type { Run } from '../../scene/schema.ts';
import { useRunStore } from '../../state/runs/runs.ts';
import { change } from '../page-scene.ts';
import { OptionField } from './option-field.tsx';
import { SetOptions } from './set-options.tsx';
import {
  governingTolerance,
  shownOptions,
  shownScheme,
  type ShownOption,
  type Tolerance,
} from './shown-options.ts';

/** The options' tooltips, for those who have no mouse to point with. */
function Meanings({ options }: { options: ShownOption[] }) {
  return (
    <details className="small-print meanings">
      <summary>What the options mean</summary>
      {options.map(({ name, option: { label, help } }) => (
        <p key={name}>
          <b>{label}.</b> {help}
        </p>
      ))}
    </details>
  );
}

interface RunOptionsProps {
  index: number;
  run: Run;
  prominent: boolean;
  /** Adds a line with the other options that the run sets. */
  listsOthers?: boolean;
}

/** The controls for a run's prominent options, or for all its others. */
export function RunOptions({ index, run, prominent, listsOthers }: RunOptionsProps) {
  const effective = useRunStore(({ slots }) => slots.at(index)?.view?.plan.effective);
  // A control stays while it is in use, though its value may hand the lead to the other tolerance.
  const [held, hold] = useState<Tolerance>();
  const tolerance = held ?? governingTolerance(run, effective);
  const options = shownOptions(run, tolerance, effective);

  function set({ name, option }: ShownOption, value: unknown): void {
    if (!held && (name === 'rtol' || name === 'atol')) {
      hold(tolerance);
      addEventListener('focusout', () => hold(undefined), { once: true });
    }
    const replaced = option.kind === 'number' && option.replaces ? { [option.replaces]: undefined } : {};
    const patch = { scheme: shownScheme(run).id, ...option.when, ...replaced, [name]: value };
    change(changeRun(index, patch), `run ${index} ${name}`);
  }

  return (
    <>
      {options
        .filter(({ isProminent }) => isProminent === prominent)
        .map((shown) => (
          <OptionField
            key={shown.name}
            name={shown.name}
            option={{ ...shown.option, prominent }}
            given={run[shown.name]}
            effective={effective?.[shown.name]}
            onChange={(value) => set(shown, value)}
          />
        ))}
      {listsOthers && (
        <SetOptions
          index={index}
          run={run}
          options={options.filter((shown) => shown.isSet && !shown.isProminent)}
        />
      )}
      {!prominent && <Meanings options={options} />}
    </>
  );
}
