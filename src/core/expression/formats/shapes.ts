// The shapes that a statement's tokens can have.
import { closingIndex, indexOutside } from '../syntax/brackets.ts';
import { type Source, spanOf, type Token } from '../syntax/source.ts';
import type { StatementOf } from './statement.ts';

type Sides = [Token[], Token[]];

/** What follows tokens[index], which must not be the last. */
export function after(source: Source, tokens: Token[], index: number): Token[] {
  if (index + 1 < tokens.length) return tokens.slice(index + 1);
  throw source.error(`Something is missing after “${source.excerpt(tokens[index])}”.`, tokens[index]);
}

/** The two sides of the first of these tokens outside brackets. Neither may be empty. */
export function sidesOf(source: Source, tokens: Token[], ...separators: string[]): Sides | undefined {
  const index = indexOutside(tokens, ...separators);
  if (index === 0)
    throw source.error(`Something is missing before “${source.excerpt(tokens[0])}”.`, tokens[0]);
  return index < 0 ? undefined : [tokens.slice(0, index), after(source, tokens, index)];
}

/** `y(0)` or `f(t, y)` as the whole of `tokens`. */
export function callShape(tokens: Token[]): { name: Token; inner: Token[] } | undefined {
  const fits =
    tokens.length > 3 &&
    tokens[0].kind === 'name' &&
    tokens[1].text === '(' &&
    closingIndex(tokens, 1) === tokens.length - 1;
  return fits ? { name: tokens[0], inner: tokens.slice(2, -1) } : undefined;
}

/** The ends of `0..8`, `0 to 8`, `[0, 8]`, `(0, 8)` or `[0 8]`. */
export function rangeShape(source: Source, tokens: Token[]): Sides | undefined {
  const enclosed = ['[', '('].includes(tokens[0].text) && closingIndex(tokens, 0) === tokens.length - 1;
  if (!enclosed)
    return (
      sidesOf(source, tokens, '..') ??
      (tokens.length > 2 && tokens[0].text !== 'to' ? sidesOf(source, tokens, 'to') : undefined)
    );
  const inner = tokens.slice(1, -1);
  const gap = inner.findIndex(
    (token, i) => i > 0 && token.kind === 'number' && inner[i - 1].kind === 'number',
  );
  const spaced =
    gap > 0 && indexOutside(inner, inner[gap].text) >= 0 && !inner.some((token) => token.text === '(');
  return sidesOf(source, inner, ',', '..') ?? (spaced ? [inner.slice(0, gap), inner.slice(gap)] : undefined);
}

/** `t = 0..8`, `t in [0, 8]`, `t from 0 to 8`, `0 <= t <= 8` or `tspan = [0 8]`. */
export function intervalShape(source: Source, tokens: Token[]): StatementOf<'interval', Token[]> | undefined {
  const span = spanOf(tokens);
  const [name] = tokens;
  if (name.kind === 'name' && ['=', 'in', 'from'].includes(tokens.at(1)?.text ?? '')) {
    const rest = after(source, tokens, 1);
    const ends = indexOutside(rest, 'in') < 0 ? rangeShape(source, rest) : undefined;
    return (
      ends && {
        kind: 'interval',
        span,
        name: /^t_?span$/.test(name.text) ? undefined : name,
        start: ends[0],
        end: ends[1],
      }
    );
  }
  const first = indexOutside(tokens, '<', '<=');
  if (first <= 0 || indexOutside(tokens, '=') >= 0) return undefined;
  if (tokens.at(first + 1)?.kind !== 'name' || !['<', '<='].includes(tokens.at(first + 2)?.text ?? ''))
    return undefined;
  return {
    kind: 'interval',
    span,
    name: tokens[first + 1],
    start: tokens.slice(0, first),
    end: after(source, tokens, first + 2),
  };
}

const DIRECTIONS = new Map<string, -1 | 1>([
  ['rising', 1],
  ['>', 1],
  ['>=', 1],
  ['falling', -1],
  ['<', -1],
  ['<=', -1],
]);

/** What follows `event` or `stop when`: `y = 0`, `y = 0 falling` or `y < 0`. */
export function eventShape(
  source: Source,
  tokens: Token[],
  terminal: boolean,
): StatementOf<'event', Token[]> {
  const span = spanOf(tokens);
  const last = tokens[tokens.length - 1];
  const stated = tokens.length > 1 && last.kind === 'name' ? DIRECTIONS.get(last.text) : undefined;
  const condition = stated ? tokens.slice(0, -1) : tokens;
  const joiner = indexOutside(condition, 'and', 'or');
  if (joiner >= 0)
    throw source.error('An event has one condition. Put each on a line of its own.', condition[joiner]);
  const [left, right] = sidesOf(source, condition, '=', '==', '<', '<=', '>', '>=') ?? [condition];
  const direction = stated ?? DIRECTIONS.get(condition.at(left.length)?.text ?? '') ?? 0;
  const inequality = !stated && direction !== 0;
  return {
    kind: 'event',
    span,
    left,
    right,
    direction,
    terminal,
    inequality,
    label: source.excerpt(spanOf(condition)),
  };
}
