// An entry of a tableau has the spellings of an equation, but no comments, conditions or derivatives.
import type { InputError, Span } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';
import { checkBrackets, closingIndex } from './brackets.ts';
import { Source, type Token } from './source.ts';
import { Tokenizer } from './tokenize.ts';

/** `1.5 \times 10^{-3}` is one number, with the precision of a decimal. */
const SCIENTIFIC =
  /(?<![\d.\p{L}_]|(?:[/^]|\\sqrt|frac)[\s-]{0,3})([\d.]+) ?(?:\{\\times\}|\\times) ?10\^\{(-?\d+)\}/gu;
/** The escapes of JSON, and spaces that mean something else in an equation. */
const RESPELT = /\\u2212|\\\/|[~\r\n]/g;
const WORD = /\p{L}[\p{L}\d_]*|\\[a-zA-Z]+(?:_\d)?/uy;
const ARITHMETIC = new Set('+ - * / ^ ( ) [ ] { } , \\frac √ ∛'.split(' '));

/** The text of a tableau, whose refusals are worded to follow "Line 2, column 5:". */
export class EntrySource extends Source {
  override tooDeep(span: Span): InputError {
    return this.error(`this is nested beyond the limit of ${LIMITS.nesting} levels.`, span);
  }

  override badBracket(fault: string, span: Span): InputError {
    return this.error(`this bracket ${fault}.`, span);
  }
}

/** `\gamma` is the constant `gamma`. */
export const plainName = (name: string): string => name.replace(/^\\(?=\p{L})/u, '');

class EntryTokenizer extends Tokenizer {
  protected override next(): void {
    // A lone point ends a sentence after an equation, but here it may be half of “. 5”.
    if (this.number() || (!this.peek(/\./y) && this.silence()) || this.superscript()) return;
    if (!this.peek(/[a-z]/iy) && this.symbol()) return;
    const word = this.peek(WORD)?.[0];
    const [character] = this.peek(/\\?[^]/uy) ?? [''];
    if (word) {
      this.tokens.push({ kind: 'name', text: plainName(word), from: this.at, to: (this.at += word.length) });
    } else if (/[¼-¾⅐-⅞]/.test(character[0])) {
      this.emit(1, '\\frac', ...character.normalize('NFKC').split('⁄'));
    } else {
      this.emit(character.length, '?');
    }
  }
}

/** Whether the tokens from `first` to `last` are a divisor, an exponent or a base. */
export function isTight(tokens: Token[], first: number, last: number): boolean {
  let before = first - 1;
  while (before > 0 && ['+', '-'].includes(tokens[before].text)) before--;
  return (before >= 0 && ['/', '^'].includes(tokens[before].text)) || tokens.at(last + 1)?.text === '^';
}

/** TeX prints no braces, so they group only where they hold an operand: `2{\cdot}3` is 6, and `{1+2}*3` is 7. */
function withoutLooseBraces(tokens: Token[]): Token[] {
  const operands = new Set<number>();
  const loose = new Set<number>();
  tokens.forEach(({ text }, i) => {
    const next = tokens.at(i + 1)?.text ?? '';
    if (['\\frac', '√', '∛'].includes(text)) operands.add(i + 1);
    if (text === '\\frac' ? !/^\d./.test(next) : text === '√' && next === '[')
      operands.add(closingIndex(tokens, i + 1) + 1);
    if (text !== '{' || operands.has(i)) return;
    const close = closingIndex(tokens, i);
    if (!isTight(tokens, i, close)) loose.add(i).add(close);
  });
  return tokens.filter((_, i) => !loose.has(i));
}

/** The tokens of the entry at `span`. Every symbol that is not arithmetic is "?", which the parser refuses. */
export function entryTokens(source: Source, span: Span, constants: Iterable<string>): Token[] {
  const text = source.text
    .slice(span.from, span.to)
    .replace(SCIENTIFIC, (all, digits: string, power: string) => `${digits}e${power}`.padEnd(all.length))
    .replace(RESPELT, (all) => (all === '\\u2212' ? '-     ' : all === '\\/' ? '/ ' : ' '));
  // Beside a constant d1, 2d1 is a product and no Fortran.
  const hasNameD = [...constants].some((name) => /^d(\d|$)/i.test(name));
  const tokens = new EntryTokenizer(source, text, new Set(hasNameD ? ['d'] : [])).run();
  for (const token of tokens) {
    token.from += span.from;
    token.to += span.from;
    if (token.kind === 'symbol' && !ARITHMETIC.has(token.text)) token.text = token.text === '//' ? '/' : '?';
  }
  checkBrackets(source, tokens);
  return withoutLooseBraces(tokens);
}
