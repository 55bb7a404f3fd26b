import type { ReactNode } from 'react';
import { classes } from './button.tsx';

interface ChoiceProps<Value> {
  label: string;
  choices: readonly { value: Value; label: string; help?: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few choices, all in view. */
export function Segments<Value extends string>({ label, choices, value, onChange }: ChoiceProps<Value>) {
  return (
    <div className="segments" role="group" aria-label={label}>
      {choices.map((choice) => (
        <button
          key={choice.value}
          type="button"
          title={choice.help}
          aria-pressed={choice.value === value}
          onClick={() => onChange(choice.value)}
        >
          {choice.label}
        </button>
      ))}
    </div>
  );
}

export function Select<Value extends string | number>(props: ChoiceProps<Value> & { small?: boolean }) {
  const { label, choices, value, onChange, small } = props;
  return (
    <select
      className={classes('select', small && 'small')}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(choices[event.target.selectedIndex].value)}
    >
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value} title={choice.help}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  help?: string;
  children: ReactNode;
}

export function Check({ checked, onChange, help, children }: CheckProps) {
  return (
    <label className="check" title={help}>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {children}
    </label>
  );
}

/** A list that checks stand for, after the check of `item` has changed. */
export const toggled = <Item,>(items: Item[], item: Item, checked: boolean): Item[] =>
  checked ? [...items, item] : items.filter((other) => other !== item);
