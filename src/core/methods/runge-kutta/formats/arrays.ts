import type { Span } from '../../../base/input-error.ts';
import type { Row } from './layout.ts';
import { entriesOf, isBlank, refuseAt, textAt, trimmed, withoutQuotes } from './spans.ts';

/** A quote straight after a value is a transpose, and opens no string. */
export const STRING = /"(?:[^"\\\r\n]|\\.)*"|(?<![\p{L}\d\]).'])'(?:[^'\r\n]|'')*'/u;
const PARTS = new RegExp(`${STRING.source}|[()[\\]{},;\\r\\n]`, 'gu');
/** `np.array(`, `Matrix(` or an element type such as `Rational{Int}`, which leave the entries as they are. */
const WRAPPER =
  /(?:(?:\w{1,9}\.)?(?:array|asarray|[mM]atrix|sym|vec)\s*\(|(?:Rational|Float64|BigFloat|T)(?:\{\w+\})?|@S[MV]\w+)\s*$/;
const TRANSPOSE = /^\s*(?:\.?'|\.T\b)/;

/** The pieces between those of `marks` that stand outside all brackets and strings. */
export function splitOutside(text: string, span: Span, marks: string): Span[] {
  const pieces: Span[] = [];
  const open: number[] = [];
  let { from } = span;
  for (const { 0: part, index } of textAt(text, span).matchAll(PARTS)) {
    const at = span.from + index;
    if ('([{'.includes(part)) open.push(at);
    else if (')]}'.includes(part)) {
      if (open.pop() === undefined)
        refuseAt(text, { from: at, to: at + 1 }, 'this bracket was never opened.');
    } else if (open.length === 0 && marks.includes(part)) {
      pieces.push({ from, to: at });
      from = at + 1;
    }
  }
  if (open.length > 0) refuseAt(text, { from: open[0], to: open[0] + 1 }, 'this bracket is never closed.');
  return [...pieces, { from, to: span.to }]
    .map((piece) => trimmed(text, piece))
    .filter((piece) => !isBlank(piece));
}

function rowAt(text: string, line: Span, spacesPart: boolean): Row {
  const gap = /,\s*,/.exec(textAt(text, line));
  if (gap)
    refuseAt(
      text,
      { from: line.from + gap.index, to: line.from + gap.index + 1 },
      'an entry is missing after this comma.',
    );
  const entries = splitOutside(text, line, ',').flatMap((item) => {
    const content = withoutQuotes(text, item);
    return content === item && spacesPart ? entriesOf(text, item) : content;
  });
  return { line, entries };
}

function rowsIn(text: string, inside: Span): Row[] {
  if (!textAt(text, inside).trimStart().startsWith('[')) {
    // Commas that end a line carry a list on to the next one.
    const isList =
      /,[ \t]*[\r\n]/.test(textAt(text, inside)) ||
      (splitOutside(text, inside, ';').length > 1 && textAt(text, inside).includes(','));
    const lines = splitOutside(text, inside, isList ? ';' : ';\r\n');
    return lines.map((line) => rowAt(text, line, splitOutside(text, line, ',').length === 1));
  }
  return splitOutside(text, inside, ',;\r\n').map((line) => {
    if (!/^\[[^[\]]*\]$/.test(textAt(text, line)))
      refuseAt(text, line, 'expected a row of numbers in square brackets.');
    const content = { from: line.from + 1, to: line.to - 1 };
    return { ...rowAt(text, content, splitOutside(text, content, ',').length === 1), line };
  });
}

/** The rows of an array that is written out, with any factor beside it, and whether it is transposed. */
export function arrayAt(
  text: string,
  value: Span,
  listsRepeat: boolean,
): { rows: Row[]; isTransposed: boolean } {
  const content = textAt(text, value);
  const [open, close] = [content.indexOf('['), content.lastIndexOf(']')];
  if (close < open) refuseAt(text, value, 'this bracket is never closed.');
  const wrapper = WRAPPER.exec(content.slice(0, open))?.[0] ?? '';
  const closer = wrapper.includes('(')
    ? (/^\s*(?:,\s*(?:dtype\s*=\s*)?[\w.]*\s*)?\)/.exec(content.slice(close + 1))?.[0] ?? '')
    : '';
  const transpose = TRANSPOSE.exec(content.slice(close + 1 + closer.length))?.[0] ?? '';
  const before = trimmed(text, { from: value.from, to: value.from + open - wrapper.length });
  const after = trimmed(text, {
    from: value.from + close + 1 + closer.length + transpose.length,
    to: value.to,
  });

  const [head, tail] = [textAt(text, before), textAt(text, after)];
  if (!/^-?$|[^*]\*$/.test(head) || !/^$|^\.?(\/|\*(?!\*))/.test(tail)) {
    refuseAt(text, value, 'no program is run here. Write the entries out, as in [1 3 3 1]/8.');
  }
  if (listsRepeat && wrapper === '' && (head + tail).includes('*')) {
    refuseAt(
      text,
      value,
      'in Python this repeats a list, and elsewhere it multiplies. Write the entries out.',
    );
  }
  const factors = { ...(head && { before }), ...(tail && { after }) };
  const rows = rowsIn(text, { from: value.from + open + 1, to: value.from + close });
  return {
    rows: rows.map(({ line, entries }) => ({
      line,
      entries: entries.map((entry) => ({ ...entry, ...factors })),
    })),
    isTransposed: transpose !== '',
  };
}
