import type { ReactNode } from 'react';
import { useChoice, useSwitch } from '../state/scene/settings.ts';
import { Check, Segments, Select } from '../ui/controls/choices.tsx';

/** A setting's value, and the control that changes it. */
export type Controlled<Value> = [value: Value, control: ReactNode];

/** Makes a hook for a setting that is one of `choices`: the first, unless a `fallback` is given. */
const choiceShownAs =
  (Control: typeof Segments) =>
  <const Value extends string>(
    name: string,
    label: string,
    choices: readonly { value: Value; label: string; help?: string }[],
    fallback?: NoInfer<Value>,
  ): Controlled<Value> => {
    const values = choices.map(({ value }) => value);
    const [value, onChange] = useChoice(name, values, fallback);
    return [value, <Control key={name} {...{ label, choices, value, onChange }} />];
  };

export const useSegments = choiceShownAs(Segments);
export const useSelect = choiceShownAs((props) => <Select small {...props} />);

export function useCheck(name: string, label: string, fallback: boolean, help?: string): Controlled<boolean> {
  const [checked, onChange] = useSwitch(name, fallback);
  return [
    checked,
    <Check key={name} {...{ checked, onChange, help }}>
      {label}
    </Check>,
  ];
}
