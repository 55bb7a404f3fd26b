import { isTooLong, LIMITS } from '../../base/limits.ts';
import { scanName } from './scan-name.ts';
import type { Source, Token } from './source.ts';
import { BEGIN_CASES, CLOSING_BRACKETS, END_CASES, functionNamed, SYMBOLS } from './spellings.ts';

const FONT_COMMAND =
  /(\\(?:math(?:rm|it|bf)|text(?:rm|it)?|operatorname|mbox|boldsymbol) ?\{)([^{}]{0,200})\}/g;
/** The quotes of `Fraction('1/3')`. */
const QUOTED = /(?<=\( {0,9})(["'])([^"'\r\n]*)\1/g;
const BLANK = /(?:[^\S\r\n]|[$\u200b\u2060\u2061\u2062])+|\\[,;:! ()[\]]|\.(?=\s|$)|\\(?:left|right)\./y;
/** MATLAB's and Python's marks for a line that goes on. */
const CONTINUATION = /(?:\.\.\.|\\) *\r?\n/y;
const LAYOUT =
  /\\(?:(?:left|right)(?!\|)|[bB]igg?[lr]?|q?quad|(?:display|text|script)style|math(?:rm|bf)|text|nonumber)(?![a-zA-Z])/y;
const LIBRARY = /(?:np|numpy|jnp|math|Math|sp|sympy|fractions)\.(?=[a-zA-Z])/y;
const ENVIRONMENT = /\\(begin|end)\{([a-z]+)\*?\}/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** What follows % or // when it is an operator, as in `t % 2 < 1`, and not the start of a comment. */
const DIVISOR =
  /(?:%|\/\/) *(?:\(-?\d[\d.]* ?[-+*/a-zπ]|(?:\d[\d.]*(?: ?pi|π)?|[a-zA-Zπ]|pi|period) *(?:$|[-+*/<>=!)\],;?:#]|if |else |and |or ))/my;
const NUMBER = /(?:\d+(?:\.(?!\.(?![*/^]))\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/y;
const FORTRAN_NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)[dD][-+−]?\d+/y;
const VULGAR_FRACTION = /(\d*)([¼-¾⅐-⅞])/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const SHORT_FRACTION = /\\[tdc]?frac *(\d) *(\d)?/y;
const COMMAND = /\\(?:(?:left|right)\||[a-zA-Z]+|.)/y;
const LONGEST_SYMBOL = 3;

export class Tokenizer {
  protected readonly tokens: Token[] = [];
  private readonly source: Source;
  protected readonly text: string;
  private readonly assigned: ReadonlySet<string>;
  /** For each open environment, whether it is a piecewise formula or only lays out statements. */
  private readonly piecewise: boolean[] = [];
  protected at = 0;

  constructor(source: Source, text: string, assigned: ReadonlySet<string>) {
    this.source = source;
    this.text = text.replace(QUOTED, ' $2 ');
    this.assigned = assigned;
  }

  run(): Token[] {
    while (this.at < this.text.length) this.next();
    return this.tokens;
  }

  protected next(): void {
    const from = this.at;
    if (this.skip() || this.numeral() || this.environment() || this.name() || this.symbol()) return;
    const span = { from, to: from + (this.peek(COMMAND) ?? this.peek(/[^]/uy) ?? [''])[0].length };
    throw this.source.error(
      `“${this.source.excerpt(span)}” is not mathematics that Stagecraft can read.`,
      span,
    );
  }

  protected peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  /** Reads the next `length` characters as these numbers and symbols. */
  protected emit(length: number, ...texts: string[]): true {
    const span = { from: this.at, to: (this.at += length) };
    for (const text of texts)
      this.tokens.push({ kind: /^\.?\d/.test(text) ? 'number' : 'symbol', text, ...span });
    return true;
  }

  private skip(): boolean {
    const isComment = this.peek(/#/y) || (this.peek(/%|\/\//y) && !this.divides());
    return Boolean(this.take(isComment ? REST_OF_LINE : CONTINUATION)) || this.silence();
  }

  /** Spacing, styling and module names, none of which changes a value. */
  protected silence(): boolean {
    return [BLANK, LAYOUT, LIBRARY].some((pattern) => this.take(pattern));
  }

  private divides(): boolean {
    const last = this.tokens.at(-1);
    if (!last) return false;
    // After a number, % starts a comment, as in `L = 1 % m`, and // makes a rational, as in `2//3`.
    if (last.text.endsWith('.') && last.to === this.at && this.peek(/\/\//y)) return true;
    if (last.kind === 'number') return Boolean(this.peek(/\/\/(?:[-\d(]| -?\d+ *(?:$|[-+*/)\],;]))/my));
    if (last.kind !== 'name' && !CLOSING_BRACKETS.has(last.text)) return false;
    return Boolean(this.peek(DIVISOR) ?? (last.to === this.at && this.peek(/(?:%|\/\/)\S/y)));
  }

  private numeral(): boolean {
    const vulgar = this.peek(VULGAR_FRACTION);
    if (vulgar) {
      const [top, bottom] = vulgar[2].normalize('NFKC').split('⁄');
      return this.emit(vulgar[0].length, '{', ...(vulgar[1] ? [vulgar[1], '+'] : []), top, '/', bottom, '}');
    }
    const fraction = this.peek(SHORT_FRACTION);
    if (fraction) return this.emit(fraction[0].length, '\\frac', ...fraction.slice(1).filter(Boolean));
    if (!this.number()) return this.superscript();
    const token = this.tokens[this.tokens.length - 1];
    if (token.text.replace(/\D/g, '').length <= LIMITS.exactDigits) return true;
    throw this.source.overLimit('This number has too many digits', LIMITS.exactDigits, token);
  }

  /** Where the d of Fortran's 2d-1 could be a name, it is one. */
  protected number(): boolean {
    const hasNameD = this.assigned.has('d') || this.assigned.has('D');
    const match = (hasNameD ? null : this.peek(FORTRAN_NUMBER)) ?? this.peek(NUMBER);
    return match !== null && this.emit(match[0].length, match[0].replace(/d/i, 'e').replace('−', '-'));
  }

  protected superscript(): boolean {
    const raised = this.peek(SUPERSCRIPT)?.[0];
    if (!raised) return false;
    const digits = raised.normalize('NFKC').replace(/\D/, '');
    return this.emit(raised.length, '^', ...(raised.startsWith('⁻') ? ['-'] : []), digits);
  }

  private environment(): boolean {
    const match = this.peek(ENVIRONMENT);
    if (!match) return false;
    const { length } = match[0];
    if (match[1] === 'end') return this.emit(length, this.piecewise.pop() ? END_CASES : '\n');
    const inFormula = (this.tokens.at(-1)?.text ?? '\n') !== '\n' || this.tokens.at(-2)?.text === '=';
    const piecewise = match[2].endsWith('cases') && inFormula;
    this.piecewise.push(piecewise);
    return this.emit(length, piecewise ? BEGIN_CASES : '\n');
  }

  private name(): boolean {
    const command = this.peek(COMMAND)?.[0];
    if (command && command !== '\\sqrt' && command !== '\\mod' && functionNamed(command.slice(1))) {
      const name = this.peek(/\\(?:log_(?:2|\{2\}|\{10\})|[a-zA-Z]+)/y)?.[0] ?? command;
      this.tokens.push({
        kind: 'name',
        text: name.replace(/[\\_{}]/g, ''),
        from: this.at,
        to: (this.at += name.length),
      });
      return true;
    }
    const token = scanName(this.text, this.at, this.assigned);
    if (!token) return false;
    if (SYMBOLS.has(token.text)) return this.emit(token.to - token.from, token.text);
    if (!/^[a-z_][\w[\]]*'*$/i.test(token.text)) {
      throw this.source.error(
        `“${this.source.excerpt(token)}” cannot be a name. Use Latin or Greek letters, and digits.`,
        token,
      );
    }
    this.tokens.push(token);
    this.at = token.to;
    return true;
  }

  protected symbol(): boolean {
    const lineBreak = this.peek(/[\r\n]+/y);
    if (lineBreak) return this.emit(lineBreak[0].length, '\n');
    const command = this.peek(COMMAND)?.[0];
    for (let length = command?.length ?? LONGEST_SYMBOL; length >= (command?.length ?? 1); length--) {
      const spelling = this.text.slice(this.at, this.at + length);
      const symbol = SYMBOLS.get(spelling);
      if (symbol) return this.emit(spelling.length, symbol);
    }
    return false;
  }
}

/** Turns every spelling into the same few tokens, and drops comments. A line break is the symbol "\n". */
export function tokenize(source: Source): Token[] {
  const { text } = source;
  if (isTooLong(text)) {
    throw source.overLimit('The text has too many bytes', LIMITS.textBytes, { from: 0, to: 1 });
  }
  // Font commands become blanks of the same length, so that places stay true.
  const plain = text.replace(
    FONT_COMMAND,
    (_, open: string, inner: string) => `${' '.repeat(open.length)}${inner} `,
  );
  const assigned = new Set(plain.match(/(?<=(?:^|[,;]) {0,9})[dD]\w*(?= {0,9}=)/gm));
  return new Tokenizer(source, plain, assigned).run();
}
