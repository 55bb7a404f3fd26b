import { useState, type KeyboardEvent } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { DOUBTFUL_COMMA } from '../../scene/quoted-numbers.ts';
import { useLiveScene, useSceneStore, type Typing } from '../../state/scene/scene-store.ts';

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

/** Reads 0.25, 0,25, 1e-6 and 1/4. Anything else is NaN. */
export function readNumber(text: string): number {
  if (DOUBTFUL_COMMA.test(text)) return NaN;
  const plain = text.replaceAll('−', '-').replace(/(?<=\d),(?=\d)/g, '.');
  const [numerator, denominator = '1', ...rest] = plain.split('/');
  return rest.length > 0 || numerator.trim() === '' ? NaN : Number(numerator) / Number(denominator);
}

const wantedInPlaceOf = (text: string): string =>
  DOUBTFUL_COMMA.test(text)
    ? 'written without the comma, which could mean two things'
    : 'a number such as 0.5, 1/3 or 1e-6';

function editable(value: number | undefined): string {
  if (value === undefined) return '';
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
}

interface Draft {
  text: string;
  /** What the text must be, if it is refused. */
  wanted?: string;
  typing: Typing;
}

/**
 * A number of the scene, which applies as it is typed. Escape brings back the one from before. So does leaving text that
 * is no fit number, which stays with the reason beneath it.
 */
export function NumberField({ label, value, onChange, onClear, placeholder, complaint }: NumberFieldProps) {
  const { startTyping } = useLiveScene();
  const [hasFocus, setFocus] = useState(false);
  const [lastDraft, setDraft] = useState<Draft>();
  const draft = useSceneStore(() => lastDraft?.typing.isLatest()) ? lastDraft : undefined;
  const settled = hasFocus || value === undefined ? editable(value) : formatNumber(value);

  function type(text: string): void {
    const typing = draft?.typing ?? startTyping();
    if (text.trim() === '' && onClear) {
      typing.add(onClear);
      return setDraft({ text, typing });
    }
    const number = readNumber(text);
    const wanted = Number.isFinite(number) ? complaint?.(number) : wantedInPlaceOf(text);
    if (!wanted) typing.add(() => onChange(number));
    setDraft({ text, wanted, typing });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Enter') return event.currentTarget.blur();
    const isUndo = (event.ctrlKey || event.metaKey) && event.key === 'z';
    // Refused text may have changed nothing, and undo would then reach past it.
    if (!draft || !(event.key === 'Escape' || (isUndo && draft.wanted))) return;
    event.preventDefault();
    draft.typing.takeBack();
    setDraft(undefined);
  }

  function leave(): void {
    setFocus(false);
    if (draft?.wanted) draft.typing.takeBack();
    else setDraft(undefined);
  }

  return (
    <>
      <input
        className="input"
        data-scene
        aria-label={label}
        aria-invalid={draft?.wanted !== undefined}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={draft?.text ?? settled}
        onFocus={({ target }) => {
          target.value = draft?.text ?? editable(value);
          target.select();
          setFocus(true);
        }}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={leave}
        // Focus selects the text, and a drag would then carry it off to another field.
        onDragStart={(event) => event.preventDefault()}
      />
      {draft?.wanted && (
        <span className="complaint" role="status">
          This must be {draft.wanted}.{!hasFocus && settled && ` It is still ${settled}.`}
        </span>
      )}
    </>
  );
}
