import { InputError, placeOf, type Span } from '../../../base/input-error.ts';

export const RULE = /^[+|┼│┃║╋╬╪╫├┤┌┐└┘┬┴:\s]*[-_=─━—═][-_=─━—═+|┼│┃║╋╬╪╫├┤┌┐└┘┬┴:\s]*$/;
export const BAR = /[|│┃║]/;
const CONSTANT = /^(\\?\p{L}[\p{L}\d_]*)\s*=/u;

export const textAt = (text: string, { from, to }: Span): string => text.slice(from, to);
export const isBlank = ({ from, to }: Span): boolean => from === to;

export function refuseAt(text: string, span: Span, reason: string): never {
  throw new InputError(reason, placeOf(text, span));
}

export function trimmed(text: string, span: Span): Span {
  const content = textAt(text, span).trimStart();
  const from = span.to - content.length;
  return { from, to: from + content.trimEnd().length };
}

/** The trimmed pieces between the matches of `marks`. A match of its first group is skipped over. */
export function split(text: string, span: Span, marks: RegExp): Span[] {
  const pieces: Span[] = [];
  let { from } = span;
  for (const { 0: mark, 1: skipped, index } of textAt(text, span).matchAll(marks)) {
    if (skipped) continue;
    pieces.push({ from, to: span.from + index });
    from = span.from + index + mark.length;
  }
  return [...pieces, { from, to: span.to }].map((piece) => trimmed(text, piece));
}

export function withoutQuotes(text: string, span: Span): Span {
  const isQuoted = /^(["'`]).*\1$/s.test(textAt(text, span));
  return isQuoted ? trimmed(text, { from: span.from + 1, to: span.to - 1 }) : span;
}

/** What a string of JSON, Python, MATLAB or Julia says. */
export function unquote(literal: string): string {
  const content = literal.slice(1, -1);
  if (literal.startsWith("'")) return content.replaceAll("''", "'");
  return content.replace(/\\(u[\da-f]{4}|.)/gi, (_, escaped: string) =>
    escaped.length > 1 ? String.fromCharCode(parseInt(escaped.slice(1), 16)) : escaped.replace(/[nrt]/, ' '),
  );
}

/** The lines that hold anything, without their margins and `#` comments. */
export function linesOf(text: string): Span[] {
  return [...text.matchAll(/[^\r\n]+/g)]
    .map(({ 0: line, index }) => trimmed(text, { from: index, to: index + line.split('#', 1)[0].length }))
    .filter((line) => !isBlank(line));
}

export interface Assignment {
  name: Span;
  value: Span;
}

export function constantAt(text: string, line: Span): Assignment | undefined {
  const match = CONSTANT.exec(textAt(text, line));
  if (!match) return undefined;
  return {
    name: { from: line.from, to: line.from + match[1].length },
    value: { from: line.from + match[0].length, to: line.to },
  };
}

/** Splits at spaces, except inside brackets and around an operator: `1 - x` is one entry, and `1 -x` two. */
export function entriesOf(text: string, { from, to }: Span): Span[] {
  const entries: Span[] = [];
  let openBrackets = 0;
  let awaitsOperand = false;
  for (const { 0: word, index } of text.slice(from, to).matchAll(/\S+/g)) {
    const continues = openBrackets > 0 || awaitsOperand || /^([-+−–]$|\.?[*/^×·])/.test(word);
    openBrackets += word.split('(').length - word.split(')').length;
    const endsInComma = openBrackets === 0 && /.,$/.test(word);
    const span = { from: from + index, to: from + index + word.length - Number(endsInComma) };
    if (continues && entries.length > 0) entries[entries.length - 1].to = span.to;
    else entries.push(span);
    awaitsOperand = /[-+−–*/^×·]$/.test(word);
  }
  return entries;
}
