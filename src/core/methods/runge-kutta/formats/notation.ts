import type { Span } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { scan, type Token } from './scan.ts';
import { refuseAt, textAt } from './spans.ts';

/** An entry, with any factor that stands before or after its whole array, as in `[1 3 3 1]/8`. */
export interface Entry extends Span {
  before?: Span;
  after?: Span;
}

const ROOT_SIGNS = new Map([
  ['√', '2'],
  ['∛', '3'],
  ['\\sqrt', '2'],
]);
/** Calls that make a number of one argument, or a fraction of two. */
const NUMBER_TYPE = /^(Fraction|Rational|[FRST]|Fr|frac|sym|big|BigFloat|Float64|float|mpf)$/;
const VULGAR = /^[¼-¾⅐-⅞]$/;
const SUPERSCRIPT = /^⁻?[⁰¹²³⁴-⁹]/;
const NUMBER = /^\.?\d/;
const STARTS_FACTOR = /^([\p{L}(√∛¼-¾⅐-⅞]|\\\p{L})/u;

/** `\gamma` is the constant `gamma`. */
export const plainName = (name: string): string => name.replace(/^\\(?=\p{L})/u, '');

/** Tokens that the text only implies. They take the place of the token that called for them. */
const implied = (at: Span, ...texts: string[]): Token[] => texts.map((text) => ({ ...at, text }));

/** Puts brackets around tokens that have one of `operators` outside all of their own. */
function guarded(tokens: Token[], operators: string): Token[] {
  let depth = 0;
  const isLoose = tokens.some(({ text }, i) => {
    depth += Number(text === '(') - Number(text === ')');
    return depth === 0 && operators.includes(text) && (i > 0 || operators === ALL);
  });
  return isLoose ? bracketed(tokens, tokens[0]) : tokens;
}

const SIGNS = '+-';
const ALL = '+-*/^';

const bracketed = (tokens: Token[], at: Span): Token[] => [
  ...implied(at, '('),
  ...tokens,
  ...implied(at, ')'),
];

const quotient = (x: Token[], y: Token[], at: Span): Token[] => [
  ...guarded(x, SIGNS),
  ...implied(at, '/'),
  ...guarded(y, ALL),
];

function root(x: Token[], index: string, at: Span): Token[] {
  if (index === '2' || index === '3')
    return [...implied(at, index === '2' ? 'sqrt' : 'cbrt'), ...bracketed(x, at)];
  return [...guarded(x, ALL), ...implied(at, '^', '(', '1', '/', index, ')')];
}

/** Rewrites the notations of TeX, Unicode, Python, MATLAB and Julia in our plain one. */
class Translator {
  private readonly source: string;
  private readonly isConstant: (name: string) => boolean;
  /** The tokens still to come, last first. */
  private readonly rest: Token[];
  private depth = 0;

  constructor(source: string, tokens: Token[], isConstant: (name: string) => boolean) {
    this.source = source;
    this.rest = tokens.toReversed();
    this.isConstant = isConstant;
  }

  private get next(): string {
    return this.rest.at(-1)?.text ?? '';
  }

  private take(text: string): Token | undefined {
    return this.next === text ? this.rest.pop() : undefined;
  }

  /** All up to one of `closers`, with the multiplications that juxtaposition implies. */
  sequence(...closers: string[]): Token[] {
    const result: Token[] = [];
    let followsSlash = false;
    let operator = '';
    for (let token = this.rest.at(-1); token && !closers.includes(token.text); token = this.rest.at(-1)) {
      const last = result.at(-1)?.text ?? '';
      const isFactor = STARTS_FACTOR.test(token.text) && this.endsFactor(last) && this.touches(token, result);
      if (followsSlash && (isFactor || token.text === '//')) {
        refuseAt(
          this.source,
          token,
          'it is unclear whether this is above or below the division. Add brackets.',
        );
      }
      let piece = this.piece(token, last === '^');
      if (
        isFactor &&
        /^\d+ \d+\/\d+$/.test(`${last} ${piece.map(({ text }) => text).join('')}`) &&
        result.at(-2)?.text !== '/'
      ) {
        refuseAt(this.source, token, 'this could be a mixed number or a product. Write it as one fraction.');
      }
      const isTight =
        operator === '/' || operator === '^' || this.next === '^' || SUPERSCRIPT.test(this.next);
      if (isTight && piece.length > 1 && piece[0].text !== '^') piece = guarded(piece, ALL);
      if (isFactor) result.push(...implied(token, '*'));
      for (const part of piece) result.push(part);
      if (!SIGNS.includes(token.text)) operator = result.at(-1)?.text ?? '';
      if (token.text === '/' || token.text === '//') followsSlash = true;
      else if (last !== '/' && (token.text === '*' || SIGNS.includes(token.text))) followsSlash = false;
    }
    return result;
  }

  private endsFactor(text: string): boolean {
    return text === ')' || NUMBER.test(text) || this.isConstant(text);
  }

  /** A space parts two entries, except in TeX. */
  private touches(token: Token, before: Token[]): boolean {
    return (
      !/\s/.test(this.source.charAt(token.from - 1)) ||
      textAt(this.source, { from: before[0].from, to: token.to }).includes('\\')
    );
  }

  private piece(token: Token, isExponent = false): Token[] {
    if (++this.depth > LIMITS.nesting + 1) {
      refuseAt(this.source, token, `this is nested beyond the limit of ${LIMITS.nesting} levels.`);
    }
    this.rest.pop();
    const piece = this.translate(token, isExponent);
    this.depth--;
    return piece;
  }

  private translate(token: Token, isExponent: boolean): Token[] {
    const { text } = token;
    if (text === '(') return [token, ...this.sequence(')'), ...[this.take(')') ?? []].flat()];
    if (text === '{') {
      const group = this.closed(token, '}');
      return isExponent && group.length > 1 ? guarded(group, ALL) : group;
    }
    if (text === '\\frac') return quotient(this.argument(token), this.argument(token), token);
    if (VULGAR.test(text)) return implied(token, ...text.normalize('NFKD').replace('⁄', ' / ').split(' '));
    if (SUPERSCRIPT.test(text))
      return implied(token, '^', ...text.normalize('NFKD').replace('−', '- ').split(' '));
    const index = ROOT_SIGNS.get(text);
    if (index) {
      const given =
        this.take('[') &&
        this.closed(token, ']')
          .map((part) => part.text)
          .join('');
      return root(this.argument(token), given ?? index, token);
    }
    if ((NUMBER_TYPE.test(text) || text === 'nthroot') && !this.isConstant(text) && this.take('('))
      return this.call(token);
    return [{ ...token, text: text === '//' ? '/' : plainName(text) }];
  }

  private closed(open: Token, closer: string): Token[] {
    const content = this.sequence(closer);
    if (!this.take(closer)) refuseAt(this.source, open, 'this bracket is never closed.');
    return content;
  }

  /** What a command or root sign applies to. TeX takes one digit at a time: `\frac12` is a half. */
  private argument(command: Token): Token[] {
    const token = this.rest.at(-1) ?? refuseAt(this.source, command, 'a number is missing after this.');
    if (command.text.startsWith('\\') && /^\d./.test(token.text)) {
      this.rest[this.rest.length - 1] = { ...token, text: token.text.slice(1), from: token.from + 1 };
      return implied(token, token.text[0]);
    }
    return this.take('(') ? this.closed(token, ')') : this.piece(token);
  }

  private call(name: Token): Token[] {
    const x = this.sequence(',', ')').filter(({ text }) => text !== '"' && text !== "'");
    const y = this.take(',') && this.sequence(')');
    if (!this.take(')')) refuseAt(this.source, name, 'this bracket is never closed.');
    if (name.text === 'nthroot') return root(x, y?.map(({ text }) => text).join('') ?? '', name);
    return y ? quotient(x, y, name) : guarded(x, SIGNS);
  }
}

/** The tokens of an entry, in the plain notation that `EntryReader` evaluates. Each keeps its place. */
export function plainTokens(source: string, entry: Entry, isConstant: (name: string) => boolean): Token[] {
  const translated = (span: Span | undefined): Token[] =>
    span ? new Translator(source, scan(source, span), isConstant).sequence() : [];
  const tokens = translated(entry);
  if (!entry.before && !entry.after) return tokens;
  return [...translated(entry.before), ...guarded(tokens, SIGNS), ...translated(entry.after)];
}
