import { useState } from 'react';
import * as v from 'valibot';
import { formatNumber } from '../../core/base/format.ts';
import type { NumberOption, Option } from '../../core/schemes/options.ts';
import { numberComplaint, withoutDirection } from '../../scene/resolve.ts';
import { MethodSchema } from '../../scene/schema.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { Check, Select } from '../../ui/controls/choices.tsx';
import { NumberField } from '../../ui/controls/number-field.tsx';
import { Slider } from '../../ui/controls/slider.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { MethodPicker } from './method-picker.tsx';

interface OptionFieldProps<Kind = Option> {
  name: string;
  option: Kind;
  /** What the scene says, if anything. */
  given: unknown;
  /** What the scheme uses if the scene says nothing. */
  effective: unknown;
  onChange: (value: unknown) => void;
}

const asNumber = (value: unknown) =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

function NumberOptionField({
  name,
  option,
  given,
  effective,
  onChange: set,
}: OptionFieldProps<NumberOption>) {
  const { label, help, tex, slider, prominent, integer } = option;
  const problem = useProblem()?.problem;
  const open = asNumber(effective) ?? option.default;
  const meant = <Value,>(value: Value) => (problem ? withoutDirection(name, value, problem) : value);
  const complaint = (value: number) => numberComplaint(option, meant(value));
  const onChange = (value: number) => set(meant(value));

  // A slider would show some number in place of the text that was refused. The field stays until it is left.
  const refused = typeof given === 'string' ? given : undefined;
  const [isTyping, setTyping] = useState(false);

  if (prominent && slider && refused === undefined && !isTyping) {
    const unit = (slider.ofInterval && problem && Math.abs(problem.tEnd - problem.t0)) || 1;
    const range = { from: slider.from * unit, to: slider.to * unit, log: slider.log, integer };
    const value = asNumber(meant(given)) ?? open ?? range.to;
    return <Slider tex={tex ?? `\\text{${label}}`} {...{ label, help, range, value, complaint, onChange }} />;
  }
  return (
    <div className="labelled" title={help} onFocus={() => setTyping(true)} onBlur={() => setTyping(false)}>
      <span>
        {label} {tex && <Tex>{tex}</Tex>}
      </span>
      <NumberField
        {...{ label, complaint, onChange }}
        value={asNumber(given)}
        placeholder={refused ?? (open === undefined ? 'automatic' : formatNumber(open))}
        onClear={() => set(undefined)}
      />
    </div>
  );
}

/** The control for one option of a scheme, made from its declaration. */
export function OptionField({ option, ...props }: OptionFieldProps) {
  const { given, effective, onChange } = props;
  const { label, help } = option;
  const value = given ?? effective ?? option.default;
  switch (option.kind) {
    case 'number':
      return <NumberOptionField option={option} {...props} />;
    case 'switch':
      return (
        <Check checked={value === true} help={help} onChange={onChange}>
          {label}
        </Check>
      );
    case 'choice':
      return (
        <div className="labelled wide" title={help}>
          <span>{label}</span>
          <Select
            label={label}
            choices={option.choices}
            value={typeof value === 'string' ? value : ''}
            onChange={onChange}
          />
        </div>
      );
    case 'method':
      return (
        <div className="labelled stacked" title={help}>
          <span>{label}</span>
          <MethodPicker
            value={v.is(MethodSchema, given) ? given : option.default}
            firstGroup={option.firstGroup}
            onPick={onChange}
          />
        </div>
      );
  }
}
