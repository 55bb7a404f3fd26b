import { formatCount } from '../../../base/format.ts';
import { InputError, placeOf, type Span } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { plainName, plainTokens, type Entry } from '../formats/notation.ts';
import type { Token } from '../formats/scan.ts';
import * as quantity from './quantity.ts';
import { digitCount, toNumber } from './rational.ts';
import * as spelling from './spelling.ts';
import type { Coefficient } from '../tableau.ts';

type Term = quantity.Quantity & spelling.Spelling;

const ROOTS = new Map([
  ['sqrt', 2n],
  ['cbrt', 3n],
]);

/** Cancelling a fraction costs the square of its length. One text may do so this often at full length. */
const LONGEST_OPERATIONS = 200;

/** Evaluates the entries of one text. They share its named constants and its allowance of work. */
export class EntryReader {
  private readonly source: string;
  private readonly constants = new Map<string, Term>();
  private work = 0;
  private written = 0;
  private tokens: Token[] = [];
  private position = 0;
  private nesting = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** Gives a name to the expression at `span`. Entries that use the name have it written out. */
  define(name: Span, span: Span): void {
    const text = plainName(this.source.slice(name.from, name.to));
    if (this.constants.has(text) || ROOTS.has(text)) this.refuse(`“${text}” already has a meaning.`, name);
    const term = this.whole(span);
    this.constants.set(text, term.isAtom ? term : { ...term, ...spelling.spellBrackets(term) });
  }

  read(span: Entry): Coefficient {
    const { text, tex, bareTex, exact, uncertainty } = this.whole(span);
    const value = toNumber(exact);
    if (!Number.isFinite(value + uncertainty)) {
      this.refuse('this entry is beyond the limit of double precision, about 1e308.', span);
    }
    this.written += text.length;
    this.checkLength(this.written, span);
    return { text, tex: bareTex ?? tex, value, exact, uncertainty };
  }

  private refuse(reason: string, span: Span): never {
    throw new InputError(reason, placeOf(this.source, span));
  }

  private refuseAt(span: Span): quantity.Refuse {
    return (reason) => this.refuse(reason, span);
  }

  private checkLength(length: number, span: Span): void {
    if (length <= LIMITS.textBytes) return;
    this.refuse(`written out, the entries pass the limit of ${LIMITS.textBytes / 1000} kB.`, span);
  }

  private whole(entry: Entry): Term {
    this.tokens = plainTokens(this.source, entry, (name) => this.constants.has(name));
    this.tokens.push({ text: '', from: entry.to, to: entry.to });
    this.position = 0;
    this.nesting = 0;
    const term = this.sum();
    const { text } = this.next;
    if (text === ')') this.refuse('this bracket was never opened.', this.next);
    if (text === ',') this.refuse('put spaces between entries, and a point in a decimal.', this.next);
    if (text !== '') this.refuse(`expected +, -, * or / before “${text}”.`, this.next);
    return term;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(...texts: string[]): Token | undefined {
    return texts.includes(this.next.text) ? this.tokens[this.position++] : undefined;
  }

  /** Joins a value to its spelling, and holds both to the limits. */
  private term({ exact, uncertainty }: quantity.Quantity, spelt: spelling.Spelling, at: Span): Term {
    const digits = Math.max(digitCount(exact.n), digitCount(exact.d));
    if (digits > LIMITS.exactDigits) this.refuse(quantity.TOO_MANY_DIGITS, at);
    this.work += (digits / LIMITS.exactDigits) ** 2;
    if (this.work > LONGEST_OPERATIONS) {
      const longest = `${LONGEST_OPERATIONS} operations on ${formatCount(LIMITS.exactDigits)} digits`;
      this.refuse(`the arithmetic so far passes the limit of ${longest}.`, at);
    }
    this.checkNesting(spelt.depth, at);
    this.checkLength(spelt.text.length, at);
    return { ...spelt, exact, uncertainty };
  }

  private checkNesting(depth: number, at: Span): void {
    if (depth > LIMITS.nesting)
      this.refuse(`this is nested beyond the limit of ${LIMITS.nesting} levels.`, at);
  }

  private nested(at: Span, parse: () => Term): Term {
    this.checkNesting(++this.nesting, at);
    const term = parse();
    this.nesting--;
    return term;
  }

  private sum(): Term {
    let x = this.signed(() => this.product());
    for (let sign = this.take('+', '-'); sign; sign = this.take('+', '-')) {
      const y = this.signed(() => this.product());
      const operator = sign.text === '+' ? '+' : '-';
      const value = quantity.add(x, operator === '+' ? y : quantity.negate(y));
      x = this.term(value, spelling.spellOperation(x, operator, y), sign);
    }
    return x;
  }

  private signed(operand: () => Term): Term {
    const sign = this.take('+', '-');
    if (!sign) return operand();
    const x = this.nested(sign, () => this.signed(operand));
    return sign.text === '+' ? x : this.term(quantity.negate(x), spelling.spellNegative(x), sign);
  }

  private product(): Term {
    let x = this.power();
    for (let sign = this.take('*', '/'); sign; sign = this.take('*', '/')) {
      const y = this.signed(() => this.power());
      const operator = sign.text === '*' ? '*' : '/';
      const value = quantity.multiply(x, operator === '*' ? y : quantity.invert(y, this.refuseAt(sign)));
      x = this.term(value, spelling.spellOperation(x, operator, y), sign);
    }
    return x;
  }

  private power(): Term {
    const x = this.atom();
    const caret = this.take('^');
    if (!caret) return x;
    const y = this.nested(caret, () => this.signed(() => this.power()));
    return this.term(quantity.power(x, y, this.refuseAt(caret)), spelling.spellOperation(x, '^', y), caret);
  }

  private brackets(): Term {
    const open = this.take('(') ?? this.refuse('expected a bracket, as in sqrt(3).', this.next);
    const x = this.nested(open, () => this.sum());
    if (this.next.text === '') this.refuse('this bracket is never closed.', open);
    if (!this.take(')')) this.refuse(`expected +, -, *, / or ) before “${this.next.text}”.`, this.next);
    return this.term(x, spelling.spellBrackets(x), open);
  }

  private atom(): Term {
    const token = this.next;
    const { text } = token;
    const refuse = this.refuseAt(token);
    if (text === '(') return this.brackets();
    if (text === '') return refuse('a number is missing here.');
    this.position++;

    const decimal = quantity.splitDecimal(text);
    if (decimal) return this.term(quantity.decimal(decimal, refuse), spelling.spellNumber(text), token);
    const index = ROOTS.get(text);
    if (index) {
      const x = this.brackets();
      return this.term(quantity.root(x, index, refuse), spelling.spellRoot(text, index, x), token);
    }
    if (!/^\p{L}/u.test(text)) return refuse(`expected a number, but found “${text}”.`);
    const advice = /^nan$/i.test(text)
      ? 'Write the number, or 0.'
      : `Give it one on a line above: ${text} = 1/2`;
    return this.constants.get(text) ?? refuse(`“${text}” has no value. ${advice}`);
  }
}

/** One entry on its own: `-56/15`, `0.161`, `1/2 - sqrt(3)/6`, `1/(2 - 2^(1/3))`. */
export const readCoefficient = (text: string): Coefficient =>
  new EntryReader(text).read({ from: 0, to: text.length });

export const ZERO_ENTRY = readCoefficient('0');
