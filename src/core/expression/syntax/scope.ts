import type { Fix, InputError } from '../../base/input-error.ts';
import { baseOf, GREEK_NAMES, orderOf } from '../names.ts';
import type { Source, Token } from './source.ts';
import { constantNamed, FUNCTION_NAMES, functionNamed, NUMBER_TYPES } from './spellings.ts';

/** What a declared name stands for. A function has its number of arguments. */
export type Meaning = 'time' | 'state' | 'quantity' | { arity: number };

export interface Scope {
  meaningOf: (name: string) => Meaning | undefined;
  /** The name that the interval starts at, as in `t = a..b`, so that y(a) is no product. */
  startName?: string;
  /** With a history, y(t/2) or y(t − y) is meant as a value at another time, and is no product. */
  hasHistory?: boolean;
  /** The arguments of the function that is being defined. */
  args?: string[];
  /** Whether an unknown name could be declared. */
  allowsSliders: boolean;
}

/** A longer word is never taken for a product of names. */
const LONGEST_PRODUCT = 40;

/** Splits `xy` or `ycost` into known names, the longest first. `next` is the token after the word. */
export function splitWord(
  word: string,
  isDeclared: (name: string) => boolean,
  next?: string,
): string[] | undefined {
  if (isDeclared(word) || functionNamed(word) || constantNamed(word)) return [word];
  if (word.length > LONGEST_PRODUCT) return undefined;
  const tails = new Map<number, string[]>([[word.length, []]]);
  for (let from = word.length - 1; from >= 0; from--) {
    for (const [to, tail] of tails) {
      const piece = word.slice(from, to);
      // These limits keep sine(t) from being sin(e)·t, and y2 from being y·2.
      const fits =
        isDeclared(piece) ||
        piece === 'pi' ||
        (piece === 'e' && tail.length === 0 && next === '^') ||
        (FUNCTION_NAMES.has(piece) && (tail.length === 0 || next !== '(')) ||
        (/^\d+$/.test(piece) && /(?:sin|cos|tan)h?$/.test(word.slice(0, from)));
      if (!fits) continue;
      tails.set(from, [piece, ...tail]);
      break;
    }
  }
  return tails.get(0);
}

/** Levenshtein's distance, with a swap of neighbours counted once. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}

function similarFunction(word: string): string | undefined {
  if (word.length < 3 || word.length > LONGEST_PRODUCT || GREEK_NAMES.includes(word)) return undefined;
  const lower = word.toLowerCase();
  const names = [...FUNCTION_NAMES.keys()];
  const spelledOut = /^(sin|cos|tan|exp|log|abs)(?:us|ine|inus|gent|onential|arithm|olute)$/.exec(lower)?.[1];
  return spelledOut ?? [0, 1].map((d) => names.find((name) => editDistance(lower, name) === d)).find(Boolean);
}

/** The k of `ky`: one letter that, if declared, would make the word a product. */
function missingFactor(
  word: string,
  isDeclared: (name: string) => boolean,
  next?: string,
): string | undefined {
  if (word.length > LONGEST_PRODUCT || GREEK_NAMES.includes(word)) return undefined;
  const letters = word.match(new RegExp(`(?:${GREEK_NAMES.join('|')}|[a-zA-Z])\\d*`, 'g')) ?? [];
  return letters.find((letter) =>
    splitWord(word, (name) => name === letter || isDeclared(name), next)?.some(isDeclared),
  );
}

function unknownName(source: Source, scope: Scope, token: Token, next?: string): InputError {
  const word = source.excerpt(token);
  const isDeclared = (name: string) => scope.meaningOf(name) !== undefined;
  const similar = similarFunction(token.text);
  const fixes: Fix[] = similar ? [source.replacing(`Use ${similar}`, token, similar)] : [];
  const hint = similar ? ` Did you mean ${similar}?` : '';
  if (!scope.allowsSliders)
    return source.error(`“${word}” is not a number or a known function.${hint}`, token, fixes);
  if (similar && next === '(') return source.error(`There is no function “${word}”.${hint}`, token, fixes);

  const factor = missingFactor(token.text, isDeclared, next);
  const whole = orderOf(token.text) === 0 ? (token.spelling ?? token.text) : undefined;
  const sliders = [factor, whole].flatMap((name) =>
    name ? [source.adding(`Add a slider for ${name}`, `${name} = 1`)] : [],
  );
  const reason =
    (factor ?? whole)
      ? `“${factor ?? word}” has no value yet.${hint}`
      : `“${baseOf(token.text)}” has no differential equation.`;
  return source.error(reason, token, [...sliders, ...fixes]);
}

/** The same tokens, with each word split into known names. Refuses a word that cannot be. */
export function resolveWords(source: Source, tokens: readonly Token[], scope: Scope): Token[] {
  const isDeclared = (name: string) => scope.meaningOf(name) !== undefined;
  return tokens.flatMap((token, i): Token[] => {
    if (token.kind !== 'name') return [token];
    const next = tokens.at(i + 1)?.text;
    const pieces = splitWord(token.text, isDeclared, next);
    // These are calls only where they are no product: with b, i and g declared, big(1 − y) is one.
    if (!pieces && next === '(' && [...NUMBER_TYPES, 'nthroot'].includes(token.text)) return [token];
    if (!pieces) throw unknownName(source, scope, token, next);
    return pieces.map((text) => ({ ...token, text, kind: /^\d/.test(text) ? 'number' : 'name' }));
  });
}
