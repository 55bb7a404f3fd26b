import { formatCount } from '../../../base/format.ts';
import { type Span, tryReading } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { EntrySource, entryTokens, plainName } from '../../../expression/syntax/entry-tokens.ts';
import { type ParsedEntry, parseEntry } from '../../../expression/syntax/parse-entry.ts';
import type { Token } from '../../../expression/syntax/source.ts';
import { type Expr, fold } from '../../../expression/tree.ts';
import type { Coefficient } from '../tableau.ts';
import { type Quantity, quantityOf, TOO_MANY_DIGITS } from './quantity.ts';
import { digitCount, toNumber } from './rational.ts';
import { bracketed, entryTex, type PlainText, plainText } from './spelling.ts';

/** An entry, with any factor that stands before or after its whole array, as in `[1 3 3 1]/8`. */
export interface Cell extends Span {
  before?: Span;
  after?: Span;
}

interface Term {
  value: Quantity;
  plain: PlainText;
}

/** Cancelling a fraction costs the square of its length. One text may do so this often at full length. */
const LONGEST_OPERATIONS = 200;
/** The name that stands for an entry among the factors of its array. */
const ARRAY = '[]';

/** Evaluates the entries of one text exactly. They share its named constants and its allowance of work. */
export class EntryReader {
  private readonly source: EntrySource;
  private readonly constants = new Map<string, Term>();
  private work = 0;
  private written = 0;

  constructor(text: string) {
    this.source = new EntrySource(text);
  }

  /** Gives a name to the expression at `span`. Entries that use the name have it written out. */
  define(name: Span, span: Span): void {
    const text = plainName(this.source.text.slice(name.from, name.to));
    if (this.constants.has(text) || text === 'sqrt' || text === 'cbrt')
      throw this.source.error(`“${text}” already has a meaning.`, name);
    const { value, plain } = this.evaluate(this.parse(span), span);
    this.constants.set(text, { value, plain: bracketed(plain, 'if compound') });
  }

  read(cell: Cell): Coefficient {
    const parsed = this.parse(cell);
    const term = this.withFactors(this.evaluate(parsed, cell), cell);
    const [{ exact, uncertainty }, { text }] = [term.value, term.plain];
    const value = toNumber(exact);
    if (!Number.isFinite(value + uncertainty))
      throw this.source.error('this entry is beyond the limit of double precision, about 1e308.', cell);
    this.checkLength((this.written += text.length), cell);

    // The TeX is that of the plain text, so that an entry looks the same when it is read back from a link.
    const isPlain = text === this.source.text.slice(cell.from, cell.to);
    const reread = isPlain ? parsed : tryReading(() => new EntryReader(text).parse(allOf(text))).value;
    if (!reread) throw this.source.tooDeep(cell);
    return { text, tex: entryTex(reread), value, exact, uncertainty };
  }

  private tokens(span?: Span): Token[] {
    return span ? entryTokens(this.source, span, this.constants.keys()) : [];
  }

  private parse(span: Span, tokens = this.tokens(span)): ParsedEntry {
    return parseEntry(this.source, tokens, span.to, (name) => this.constants.has(name));
  }

  private withFactors(term: Term, cell: Cell): Term {
    const { before, after, from, to } = cell;
    if (!before && !after) return term;
    this.constants.set(ARRAY, { ...term, plain: bracketed(term.plain, 'if sum') });
    const array: Token = { kind: 'name', text: ARRAY, from, to };
    return this.evaluate(this.parse(cell, [...this.tokens(before), array, ...this.tokens(after)]), cell);
  }

  private evaluate({ tree, places, brackets }: ParsedEntry, whole: Span): Term {
    return fold<Term>([tree], (node, args) => {
      const at = places.get(node) ?? whole;
      const { value, plain } =
        (node.kind === 'name' && this.constants.get(node.name)) || this.compute(node, args, at);
      this.checkLength(plain.text.length, at);
      return { value, plain: (brackets.get(node) ?? []).reduce(bracketed, plain) };
    })[0];
  }

  /** One number or operation, held to the limits. */
  private compute(node: Expr, args: Term[], at: Span): Term {
    const refuse = (reason: string) => {
      throw this.source.error(reason, at);
    };
    const [values, texts] = [args.map(({ value }) => value), args.map(({ plain }) => plain)];
    const value = quantityOf(node, values, refuse);
    const digits = Math.max(digitCount(value.exact.n), digitCount(value.exact.d));
    if (digits > LIMITS.exactDigits) refuse(TOO_MANY_DIGITS);
    this.work += (digits / LIMITS.exactDigits) ** 2;
    if (this.work > LONGEST_OPERATIONS) {
      const longest = `${LONGEST_OPERATIONS} operations on ${formatCount(LIMITS.exactDigits)} digits`;
      refuse(`the arithmetic so far passes the limit of ${longest}.`);
    }
    return { value, plain: plainText(node, texts) };
  }

  private checkLength(length: number, span: Span): void {
    if (length <= LIMITS.textBytes) return;
    throw this.source.error(
      `written out, the entries pass the limit of ${LIMITS.textBytes / 1000} kB.`,
      span,
    );
  }
}

const allOf = (text: string): Span => ({ from: 0, to: text.length });

/** One entry on its own: `-56/15`, `0.161`, `1/2 - sqrt(3)/6`, `1/(2 - 2^(1/3))`. */
export const readCoefficient = (text: string): Coefficient => new EntryReader(text).read(allOf(text));

export const ZERO_ENTRY = readCoefficient('0');
