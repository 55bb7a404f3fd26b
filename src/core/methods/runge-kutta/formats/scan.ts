import type { Span } from '../../../base/input-error.ts';
import { textAt } from './spans.ts';

export interface Token extends Span {
  text: string;
}

const TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?|(?:np|numpy|math|sp|sympy|fractions)\.|\p{L}[\p{L}\d_]*|\\u2212|\\[a-z]+(?:_\d)?|\\.|\.?(?:\*\*|\/\/|[*/^])|⁻?[⁰¹²³⁴-⁹]+|\S/giu;
/** Spacing, styling and module names, none of which changes a value. */
const SILENT =
  /^(\\([,;:! ]|left|right|[bB]igg?[lr]?|q?quad|(display|text|script)style|math(rm|bf)|text)|[a-z]+\.|[$~\u200b\u2060])$/;
/** `1.5 \times 10^{-3}` is one number, with the precision of a decimal. */
const SCIENTIFIC =
  /(?<![\d.\p{L}_]|(?:[/^]|\\sqrt|frac)[\s-]{0,3})([\d.]+) ?(?:\{\\times\}|\\times) ?10\^\{(-?\d+)\}/gu;
const SYNONYMS: [RegExp, string][] = [
  [/^([−–‐‑‒﹣－]|\\u2212)$/, '-'],
  [/^([×·⋅∗]|\.\*|\\cdot|\\times)$/, '*'],
  [/^([÷⁄∕]|\.\/|\\\/|\\div)$/, '/'],
  [/^(\*\*|\.\^)$/, '^'],
  [/^\\([dtcs]|nice)frac$/, '\\frac'],
];

/** The numbers, names and signs of an entry, with one spelling for each sign. */
export function scan(source: string, span: Span): Token[] {
  const content = textAt(source, span).replace(SCIENTIFIC, (all, digits: string, power: string) =>
    `${digits}e${power}`.padEnd(all.length),
  );
  return [...content.matchAll(TOKEN)]
    .filter(([text]) => !SILENT.test(text))
    .map(({ 0: text, index }) => ({
      text: SYNONYMS.find(([pattern]) => pattern.test(text))?.[1] ?? text.replace('−', '-'),
      from: span.from + index,
      to: span.from + index + text.length,
    }));
}
