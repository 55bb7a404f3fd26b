import type { InputError } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Source, Token } from './source.ts';

/** A position in a list of tokens, which is not empty. It also keeps a parser within the limits. */
export class Cursor {
  readonly source: Source;
  readonly tokens: Token[];
  index = 0;
  protected readonly longestChain: number = LIMITS.chain;
  private depth = 0;

  constructor(source: Source, tokens: Token[]) {
    this.source = source;
    this.tokens = tokens;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens.at(this.index + ahead);
  }

  /** The next token, or the last if none is left. */
  get here(): Token {
    return this.peek() ?? this.tokens[this.tokens.length - 1];
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.peek()?.text ?? '');
  }

  accept(...texts: string[]): boolean {
    const found = this.sees(...texts);
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.missing(`“${text}”`);
  }

  missing(what: string): InputError {
    const side = this.peek() ? 'before' : 'after';
    return this.source.error(`${what} is missing ${side} “${this.source.excerpt(this.here)}”.`, this.here);
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > LIMITS.nesting) throw this.source.tooDeep(this.here);
    const result = read();
    this.depth--;
    return result;
  }

  /** Extends `first` for as long as `extend` finds another link. */
  chain<Result>(
    first: Result,
    extend: (left: Result) => Result | undefined,
    limit = this.longestChain,
  ): Result {
    let result = first;
    for (let links = 1; links <= limit; links++) {
      const longer = extend(result);
      if (longer === undefined) return result;
      result = longer;
    }
    throw this.source.overLimit('This chain has too many terms', limit, this.here);
  }
}
