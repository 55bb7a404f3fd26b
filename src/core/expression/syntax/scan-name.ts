// Names, with their derivatives in the notations of Lagrange, Newton and Leibniz.
import { LIMITS } from '../../base/limits.ts';
import { memoize } from '../../base/memo.ts';
import { GREEK_NAMES, keyOf, primed } from '../names.ts';
import type { Token } from './source.ts';

const raw = String.raw;
// Runs of blanks are bounded so that no pattern can backtrack for long.
const GAP = '[ \\t]{0,24}';
const D = '[d∂]';
const PRIME = `['′’‘´″‴"]`;
const RAISED_DIGIT = '[²³⁴-⁹]';
const LOWERED_DIGIT = '[₀-₉]';
const LETTER = raw`[\p{Ll}\p{Lu}]`;
const GREEK = `(?:var)?(?:${GREEK_NAMES.join('|')})(?![a-zA-Z])`;
const SUBSCRIPT = raw`(?:${GAP}_(?:\{[\w \\]{1,60}\}|\\${GREEK}|[a-zA-Z\d]+)|\[\d+\])`;
const WORD = raw`(?:\\${GREEK}\d*|(?:${LETTER}|_)(?:${LETTER}|${LOWERED_DIGIT}|[\d\u0307\u0308]|_(?![{\\]))*)${SUBSCRIPT}?`;
const RAISED_ORDER = `⁽${RAISED_DIGIT}⁾`;
const PRIMES = raw`${GAP}(?:${PRIME}+|\^\\prime|\^\{(?:${GAP}\\prime)+\}|\^\{\(\d+\)\}|${RAISED_ORDER})`;
const ORDER = raw`(?:\^?\d|\^\{\d\}|${RAISED_DIGIT})`;
const D_NAME = raw`${D}(?:${GAP}(?<order>${ORDER}))?${GAP}(?<name>${WORD})(?:\((?:${LETTER})\))?`;
const D_ALONE = `${D}(?:${GAP}(?<order>${ORDER}))?`;
const D_TIME = raw`${D}${GAP}(?<variable>\\?${GREEK}|time|${LETTER})${ORDER}?(?![\p{L}\d_])`;
const OPERAND = raw`${GAP}(?<bracket>\()?(?<name>${WORD})(?:(?<=\(${WORD})\))?`;
const fraction = (top: string) => raw`\\[td]?frac${GAP}\{${GAP}${top}${GAP}\}${GAP}\{${GAP}${D_TIME}${GAP}\}`;

const DERIVATIVE_NOTATIONS = [
  `${D_NAME}${GAP}/${GAP}${D_TIME}`,
  `${D_ALONE}${GAP}/${GAP}${D_TIME}${OPERAND}`,
  fraction(D_NAME),
  fraction(D_ALONE) + OPERAND,
  raw`d(?<name>[a-zA-Z]\w{0,20}?)_?d(?<variable>[tx])(?<subscript>\[\d+\])?(?=${GAP}=)`,
  raw`diff\((?<name>${WORD}),${GAP}(?<variable>${LETTER})(?:,${GAP}(?<order>\d))?\)`,
  raw`\\(?<dots>d+)ot${GAP}\{${GAP}(?<name>${WORD})${GAP}\}(?<subscript>${SUBSCRIPT})?`,
  raw`\\(?<dots>d+)ot(?![a-z])${GAP}(?<name>${WORD})`,
];

const PRIMED_NAME = `(?<name>${WORD})(?:(?<primes>${PRIMES})(?<subscript>${SUBSCRIPT}|${LOWERED_DIGIT}+)?)?`;

const compiled = memoize((pattern) => new RegExp(pattern, 'uy'));

/** Compiling a pattern takes milliseconds, so each waits until it is needed. The other notations all begin with d, ∂ or a backslash. */
const notationsFor = (first: string): RegExp[] =>
  ('d∂\\'.includes(first) ? [...DERIVATIVE_NOTATIONS, PRIMED_NAME] : [PRIMED_NAME]).map(compiled);

/** The combining dot or two dots of ẏ and ÿ. */
const DOT_ACCENT = /[\u0307\u0308](?=[_\d₀-₉]{0,9}$)/;

function countPrimes(primes: string): number {
  const plain = primes.normalize('NFKC').replaceAll('\\prime', "'").replaceAll('"', "''");
  return Number(/\d+/.exec(plain)?.[0] ?? plain.replace(/[\s^{}]/g, '').length);
}

/** The name that starts at `from`, if any. `assigned` tells a quotient by a quantity dx from a derivative. */
export function scanName(text: string, from: number, assigned: ReadonlySet<string>): Token | undefined {
  for (const notation of notationsFor(text[from])) {
    notation.lastIndex = from;
    const match = notation.exec(text);
    if (!match?.groups) continue;
    const { name, subscript = '', primes = '', dots = '', order = '1', variable, bracket } = match.groups;
    if (variable && assigned.has(`d${variable}`)) continue;
    if (bracket && !match[0].endsWith(')')) continue;

    const letters = (name + subscript).normalize('NFD');
    const accent = DOT_ACCENT.exec(letters)?.[0];
    const spelling = letters.replace(DOT_ACCENT, '').replace(/[\\{}\s]/g, '');
    const total =
      countPrimes(primes) +
      dots.length +
      (variable ? countPrimes(order) : 0) +
      (accent ? (accent === '\u0307' ? 1 : 2) : 0);
    return {
      kind: 'name',
      // An order past the limit is refused later, with the count of equations.
      text: primed(keyOf(letters.replace(DOT_ACCENT, '')), Math.min(total, LIMITS.equations + 1)),
      spelling,
      variable: variable && keyOf(variable),
      from,
      to: notation.lastIndex,
    };
  }
  return undefined;
}
