/** A stretch of a text, as offsets: `from` is the first character and `to` is one past the last. */
export interface Span {
  from: number;
  to: number;
}

/** A span, with the line and column of its start. Both count from 1. */
export interface Place extends Span {
  line: number;
  column: number;
}

/** A repair that the user can accept with one click: `text` replaces all that they typed. */
export interface Fix {
  label: string;
  text: string;
}

export function placeOf(text: string, span: Span): Place {
  const lines = text.slice(0, span.from).split(/\r\n|\r|\n/);
  return { from: span.from, to: span.to, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** Input that cannot be read. The message is for the user: it names the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly place?: Place;
  readonly fixes: Fix[];

  constructor(reason: string, place?: Place, fixes: Fix[] = []) {
    super(place ? `Line ${place.line}, column ${place.column}: ${reason}` : reason);
    this.place = place;
    this.fixes = fixes;
  }
}

/** Hears of input that was read, though perhaps not as its author meant it. */
export type Warn = (warning: string) => void;

/** One way of writing a problem or a method. A reader takes the first in its list that detects the text. */
export interface Format<T> {
  name: string;
  detect: (text: string) => boolean;
  /** Throws an InputError whose place lies in `text`. */
  read: (text: string) => T;
}

export type Reading<T> = { value: T; error?: undefined } | { value?: undefined; error: InputError };

/** Runs a reader and returns its complaint as data. Any other exception is a fault, and passes through. */
export function tryReading<T>(read: () => T): Reading<T> {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}
