import { useState } from 'react';
import { formatNumber } from '../core/base/format.ts';

export interface NumberFieldProps {
  label: string;
  value: number | undefined;
  onChange: (value: number) => void;
  /** Makes an empty field mean "work it out". */
  onClear?: () => void;
  placeholder?: string;
  /** What the number must be, if `value` will not do: "at least 1". */
  complaint?: (value: number) => string | undefined;
}

/** Reads 0.25, 1e-6 and 1/4. A comma is refused, since 1,000 could be either of two numbers. */
export function readNumber(text: string): number {
  const [numerator, denominator = '1', ...rest] = text.replaceAll('−', '-').split('/');
  return rest.length > 0 || numerator.trim() === '' ? NaN : Number(numerator) / Number(denominator);
}

function editable(value: number | undefined): string {
  if (value === undefined) return '';
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
}

/** A number that applies as it is typed. Text that is no fit number stays, with the reason beneath it. */
export function NumberField({ label, value, onChange, onClear, placeholder, complaint }: NumberFieldProps) {
  const [draft, setDraft] = useState<{ text: string; wanted?: string; over?: number }>();
  // A refused draft gives way when the value is changed by other means.
  const shown = draft?.wanted && draft.over !== value ? undefined : draft;

  function type(text: string): void {
    if (text.trim() === '' && onClear) {
      setDraft({ text });
      return onClear();
    }
    const number = readNumber(text);
    const wanted = Number.isFinite(number) ? complaint?.(number) : 'a number such as 0.5, 1/3 or 1e-6';
    setDraft({ text, wanted, over: value });
    if (!wanted) onChange(number);
  }

  return (
    <>
      <input
        className="input"
        aria-label={label}
        aria-invalid={shown?.wanted !== undefined}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={shown?.text ?? (value === undefined ? '' : formatNumber(value))}
        onFocus={({ target }) => {
          if (shown) return;
          target.value = editable(value);
          target.select();
          setDraft({ text: target.value });
        }}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        onBlur={() => setDraft(shown?.wanted ? shown : undefined)}
      />
      {shown?.wanted && (
        <span className="complaint" role="status">
          This must be {shown.wanted}.
        </span>
      )}
    </>
  );
}
