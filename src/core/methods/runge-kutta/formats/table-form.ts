import type { Format, Span } from '../../../base/input-error.ts';
import { blank } from '../../../base/text.ts';
import type { Layout, Row } from './layout.ts';
import { gridLayout } from './grid.ts';
import {
  BAR,
  constantAt,
  entriesOf,
  refuseAt,
  RULE,
  split,
  textAt,
  trimmed,
  withoutQuotes,
} from './spans.ts';

/** Comments, code fences, Excel's hint at its separator, and the markup of Markdown. */
const MARKUP = /^\uFEFF|(?<=^\uFEFF?)(?:#|%|```|sep=).*|\$/gm;
/** What a spreadsheet or a program writes for a value that it could not compute. Some would pass for a comment or a title. */
const FAILED_CELL = /(?<=^\uFEFF?"?)(?:#(?:DIV\/0!|N\/A|NAME\?|NUM!|REF!|VALUE!)|NaN)(?="?[\t,;])/m;
/** In order of trust: a comma may be a decimal one. */
const SEPARATORS = [/("[^"]*")|[|│┃║]/g, /("[^"]*")|\t/g, /("[^"]*")|;/g, /("[^"]*"|\([^()]*\))|,/g];
const DECIMAL_COMMA = /^[-+−–]?\d+,\d+(e[-+]?\d+)?$/i;
const THOUSANDS = /^[-+−–]?[1-9]\d{0,2},\d{3}$/;

/** Without its quotes and a formula's equals sign. A lone dash is a blank. */
function cellAt(text: string, span: Span): Span {
  const { from, to } = withoutQuotes(text, span);
  const content = text.slice(from, to);
  if (/^[-–—]$/.test(content)) return { from, to: from };
  const stars = /^\*\*.+\*\*$/.test(content) ? 2 : 0;
  return trimmed(text, { from: from + stars + Number(/^[=']/.test(content)), to: to - stars });
}

/** The text with points for its decimal commas, unless they could be separating thousands. */
function withDecimalPoints(text: string, rows: Row[]): string {
  const cells = rows.flatMap(({ entries }) => entries);
  const decimals = cells.filter((cell) => DECIMAL_COMMA.test(textAt(text, cell)));
  if (decimals.length === 0) return text;
  if (decimals.every((cell) => THOUSANDS.test(textAt(text, cell)))) {
    refuseAt(
      text,
      decimals[0],
      'this comma could mark decimals or thousands. Write a point, or leave it out.',
    );
  }
  const grouped = cells.find((cell) => THOUSANDS.test(textAt(text, cell).replace('.', ',')));
  if (grouped && textAt(text, grouped).includes('.')) {
    refuseAt(
      text,
      grouped,
      'among decimal commas, this point could mark thousands. Use one decimal mark throughout.',
    );
  }
  const characters = text.split('');
  for (const { from } of decimals) characters[text.indexOf(',', from)] = '.';
  return characters.join('');
}

const filledLines = (text: string): Span[] =>
  [...text.matchAll(/[^\r\n]+/g)]
    .map(({ 0: line, index }) => ({ from: index, to: index + line.length }))
    .filter((line) => !RULE.test(textAt(text, line)) && textAt(text, line).trim() !== '');

/** Any lines are a table, unless most of those with bars have only one, as in the ruled form. */
function isTable(original: string): boolean {
  const text = original.replace(MARKUP, blank);
  const bars = filledLines(text).map((line) => textAt(text, line).split(BAR).length - 1);
  return bars.length > 0 && bars.filter((n) => n === 1).length <= bars.filter((n) => n > 1).length;
}

/** A table with its cells parted by bars, tabs, semicolons, commas or spaces. */
function tableLayout(original: string): Layout {
  const text = original.replace(MARKUP, blank);
  const lines = filledLines(text);
  const failed = FAILED_CELL.exec(original);
  if (failed) {
    const cell = { from: failed.index, to: failed.index + failed[0].length };
    refuseAt(text, cell, `“${failed[0]}” stands where a number could not be computed. Mend that cell.`);
  }

  // A title may hold any punctuation, so the separator is judged by the last line: the weights.
  const separator = SEPARATORS.find((marks) => split(text, lines[lines.length - 1], marks).length > 1);
  const rows = lines.map((line) => {
    const whole = trimmed(text, line);
    if (separator)
      return { line: whole, entries: split(text, line, separator).map((cell) => cellAt(text, cell)) };
    const isProse = constantAt(text, whole) ?? (line === lines[0] && /^\p{L}{2}/u.test(textAt(text, whole)));
    return { line: whole, entries: isProse ? [whole] : entriesOf(text, whole) };
  });
  const bracketed = rows
    .flatMap(({ entries }) => entries)
    .find((cell) => /^\([\d.,]+\)$/.test(textAt(text, cell)));
  if (bracketed) {
    refuseAt(
      text,
      bracketed,
      'in a spreadsheet, brackets can mean a negative number. Write it with or without a minus.',
    );
  }
  return gridLayout(withDecimalPoints(text, rows), rows);
}

export const TABLE: Format<Layout> = { name: 'table', detect: isTable, read: tableLayout };
