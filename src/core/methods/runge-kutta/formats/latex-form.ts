import type { Format } from '../../../base/input-error.ts';
import { blank } from '../../../base/text.ts';
import type { Layout } from './layout.ts';
import { CODE } from './code-form.ts';
import { gridLayout } from './grid.ts';
import { constantAt, refuseAt, split } from './spans.ts';

const COMMENT = /(?<!\\)%.*/g;
const BEGIN =
  /\\begin\{(?:(?:array|tabular)\}(?:\[\w\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}|(?:[pbvB]|small)?matrix\})/g;
const END = /\\end\{(?:array|tabular|\w*matrix)\}/g;
const DECORATION =
  /\\(?:[hv]line|hdashline|(?:top|mid|bottom)rule|[()[\]])|\\(?:cline|[hv]?phantom|[hv]space|noalign)\{[^{}]*\}|\\rule(?:\[[^\]]{0,20}\])?\{[^{}]*\}\{[^{}]*\}|\$/g;
const ROW_END = /\\\\(?:\[[^\]]{0,20}\])?|\\cr\b/g;
const NAMED_MATRIX = /=\s*(?:\\left.\s*)?\\begin/;
/** What parts the formulae that stand around the array. */
const BETWEEN = /[\r\n$,;]|\.(?!\d)|\\q?quad|\\[()[\]]|\\(?:text|end)\{[^{}]*\}/g;

/** `A = \begin{pmatrix}…` and `b = …` are assignments, and are read as such. */
function asCode(text: string): string {
  const to = (mark: string) => (found: string) => mark + blank(found.slice(1));
  return text
    .replace(/\\begin\{[^]*?\\end\{\w*matrix\}/g, (matrix) =>
      matrix.replace(ROW_END, to(';')).replaceAll('&', ','),
    )
    .replace(BEGIN, to('['))
    .replace(END, to(']'))
    .replace(/\\(?:left|right)(?:[(.)](?=\s*(?:\[|$|[,\\]))|[[\]])|\\q?quad|\^\{?(?:T|\\top)\}?/g, (found) =>
      found.startsWith('^') ? to("'")(found) : blank(found),
    )
    .replace(DECORATION, blank);
}

/** An `array`, `tabular` or `matrix`. A comment on the first line is its name. */
function latexLayout(original: string): Layout {
  const title = /^\s*%+(.*)/.exec(original)?.[1].trim() || undefined;
  const uncommented = original.replace(COMMENT, blank);
  const begins = [...uncommented.matchAll(BEGIN)];
  if (begins.length > 1) {
    if (NAMED_MATRIX.test(uncommented)) return { ...CODE.read(asCode(uncommented)), title };
    const { 0: found, index } = begins[1];
    refuseAt(
      original,
      { from: index, to: index + found.length },
      'a second array begins here. Give one tableau at a time.',
    );
  }
  const begin = begins.at(0);
  const from = begin ? begin.index + begin[0].length : 0;
  const length = uncommented.slice(from).search(END);
  if (begin && length < 0) refuseAt(original, { from: begin.index, to: from }, 'this array has no \\end.');
  const body = { from, to: length < 0 ? original.length : from + length };

  const around = [
    { from: 0, to: begin?.index ?? 0 },
    { from: body.to, to: original.length },
  ];
  const constants = around
    .flatMap((span) => split(uncommented, span, BETWEEN))
    .flatMap((formula) => constantAt(uncommented, formula) ?? []);
  const text = uncommented.replace(/\\\\/g, '\0\0').replace(DECORATION, blank).replaceAll('\0\0', '\\\\');
  const rows = split(text, body, ROW_END).map((line) => ({ line, entries: split(text, line, /&/g) }));
  const layout = gridLayout(text, rows, constants);
  return { ...layout, title: title ?? layout.title };
}

export const LATEX: Format<Layout> = {
  name: 'LaTeX',
  detect: (text) => /\\begin\{|&[^&\n]*\\\\/.test(text.replace(/^.*name"?\s*[=:].*/m, '')),
  read: latexLayout,
};
