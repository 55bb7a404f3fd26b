import { formatCount } from '../../base/format.ts';
import { type Fix, InputError, placeOf, type Span } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';

export interface Token extends Span {
  kind: 'number' | 'name' | 'symbol';
  /** The standard spelling: a name's key, a number's digits, `*` for `\cdot`. */
  text: string;
  /** A name in the user's own letters, without primes. */
  spelling?: string;
  /** The t of dy/dt. */
  variable?: string;
}

export const spanOf = (parts: readonly Span[]): Span => ({
  from: parts[0].from,
  to: parts[parts.length - 1].to,
});

export const replaced = (text: string, span: Span, replacement: string): string =>
  text.slice(0, span.from) + replacement + text.slice(span.to);

const LONGEST_QUOTE = 40;

/** The user's text, for pointing at a part of it and for offering repairs. */
export class Source {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** A part of the text, short enough for a message. */
  excerpt(span: Span): string {
    const part = this.text.slice(span.from, span.to);
    return part.length > LONGEST_QUOTE ? `${part.slice(0, LONGEST_QUOTE)}…` : part;
  }

  error(reason: string, span: Span, fixes: Fix[] = []): InputError {
    return new InputError(reason, placeOf(this.text, span), fixes);
  }

  overLimit(what: string, limit: number, span: Span): InputError {
    return this.error(`${what}: the limit is ${formatCount(limit)}.`, span);
  }

  tooDeep(span: Span): InputError {
    return this.overLimit('The nesting here is too deep', LIMITS.nesting, span);
  }

  badBracket(fault: 'is never closed' | 'was never opened', span: Span): InputError {
    return this.error(`The bracket “${this.excerpt(span)}” ${fault}.`, span);
  }

  replacing(label: string, span: Span, replacement: string): Fix {
    return { label, text: replaced(this.text, span, replacement) };
  }

  adding(label: string, line: string): Fix {
    return { label, text: `${this.text.trimEnd()}\n${line}` };
  }
}
