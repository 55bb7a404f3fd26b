import { memo, useState } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import type { Coefficient } from '../../core/methods/runge-kutta/tableau.ts';

const LONG_DECIMAL = /^(-?\d*\.\d{4})\d{2,}$/;
/** In characters. */
const WIDEST = 14;
const LEFT_TO_THE_GRID = () => {};

/** An entry as it is shown until its cell has the focus. A long one gives way to its first digits. */
export function shortForm({ text, value }: Coefficient): string {
  const short = text
    .replace(LONG_DECIMAL, '$1…')
    .replace(/sqrt\((\d+)\)/g, '√$1')
    .replaceAll('*√', '√')
    .replaceAll('-', '−');
  return short.length > WIDEST ? `≈${formatNumber(value)}` : short;
}

interface CellProps {
  /** The key of its entry. The grid listens for all its cells, and knows them by this. */
  id: string;
  name: string;
  text: string;
  short: string;
  /** What is being typed, or was typed and cannot be read. */
  draft?: string;
  colour: string;
  /** Words that the style sheet knows: "zero", "lit", "suspect" and so on. */
  marks: string;
  /** Why it is marked. */
  help?: string;
  isInvalid: boolean;
  isSelected: boolean;
}

/** One entry. Its short form sets the width of the column, so the grid stays still as the focus moves. */
export const Cell = memo(function Cell(props: CellProps) {
  const { id, name, text, short, draft, colour, marks, help, isInvalid, isSelected } = props;
  const [hasFocus, setFocus] = useState(false);
  return (
    <td className={marks} style={{ color: colour }} title={help ?? `${name} = ${text}`}>
      <span aria-hidden="true">{(draft ?? short).slice(0, WIDEST)}</span>
      <input
        data-entry={id}
        aria-label={name}
        aria-invalid={isInvalid}
        aria-description={help}
        tabIndex={isSelected ? 0 : -1}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        style={hasFocus ? { width: `${(draft ?? text).length + 1}ch` } : undefined}
        value={draft ?? (hasFocus ? text : short)}
        onChange={LEFT_TO_THE_GRID}
        onFocus={({ target }) => {
          target.value = draft ?? text;
          target.select();
          setFocus(true);
        }}
        onBlur={() => setFocus(false)}
      />
    </td>
  );
});
