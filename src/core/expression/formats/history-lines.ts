// The lines that say what the unknowns were before the start, such as `y(t) = 1 for t <= 0`.
import { baseOf } from '../names.ts';
import { indexOutside } from '../syntax/brackets.ts';
import { type Source, spanOf, type Token } from '../syntax/source.ts';
import { after, callShape, intervalShape, sidesOf } from './shapes.ts';
import type { StatementOf } from './statement.ts';

const KEYWORD = 'history';
const JOINERS = ['for', 'if', 'when', 'on'];

/** The times for which a history holds. Without `at` they end at the start of the interval. */
interface Period {
  variable?: Token;
  since?: Token[];
  at?: Token[];
}

export type HistoryLine = Omit<StatementOf<'history', Token[]>, 'at'> & Period;

/** `t <= 0` or `t < 0`. */
function upTo(tokens: Token[]): Period | undefined {
  const fits = tokens.length > 2 && tokens[0].kind === 'name' && ['<', '<='].includes(tokens[1].text);
  return fits && indexOutside(tokens, '=', 'else') < 0
    ? { variable: tokens[0], at: tokens.slice(2) }
    : undefined;
}

/** The same, or any spelling of an interval. */
function periodShape(source: Source, tokens: Token[]): Period | undefined {
  if (indexOutside(tokens, 'else') >= 0) return undefined;
  const interval = intervalShape(source, tokens);
  return interval ? { variable: interval.name, since: interval.start, at: interval.end } : upTo(tokens);
}

/** `y = …`, `y(t) = …` or `y(t <= 0) = …`, where y is one of the `states`. */
function valueShape(source: Source, tokens: Token[], states: ReadonlySet<string>): HistoryLine | undefined {
  const [name] = tokens;
  if (name.kind !== 'name' || !states.has(baseOf(name.text))) return undefined;
  const [left, value] = sidesOf(source, tokens, '=') ?? [];
  if (!left || !value) return undefined;
  const line = { kind: 'history', span: spanOf(tokens), name, value } as const;
  if (left.length === 1) return line;
  const inner = callShape(left)?.inner ?? [];
  const period = inner.length === 1 && inner[0].kind === 'name' ? { variable: inner[0] } : upTo(inner);
  return period && { ...line, ...period };
}

/** A statement that is a history on its own. */
function historyShape(source: Source, line: Token[], states: ReadonlySet<string>): HistoryLine | undefined {
  const declared = line[0].text === KEYWORD && (line.at(1)?.kind === 'name' || line.at(1)?.text === ':');
  const tokens = declared ? after(source, line, line[1].text === ':' ? 1 : 0) : line;
  const joiner = indexOutside(tokens, ...JOINERS);
  const period =
    joiner > 0 && joiner < tokens.length - 1 ? periodShape(source, tokens.slice(joiner + 1)) : undefined;
  const shape = valueShape(source, period ? tokens.slice(0, joiner) : tokens, states);
  return shape && (declared || period || shape.at) ? { ...shape, ...period, span: spanOf(line) } : undefined;
}

/**
 * Takes the histories out of a text's statements: each takes the place of its tokens.
 * One condition serves all the values before it on its line: `x(t) = 1, y(t) = 2, t <= 0`.
 */
export function findHistories(
  source: Source,
  lines: Token[][],
  states: ReadonlySet<string>,
): (Token[] | HistoryLine)[] {
  const found: (Token[] | HistoryLine)[] = [];
  for (const line of lines) {
    const history = historyShape(source, line, states);
    const { at, since, variable } = history ?? upTo(line) ?? {};
    let first = found.length;
    for (let next = line[0].from; at && first > 0; first--) {
      const earlier = found[first - 1];
      if (!Array.isArray(earlier) || /[\r\n]/.test(source.text.slice(spanOf(earlier).to, next))) break;
      const shape = valueShape(source, earlier, states);
      const other = shape?.variable && shape.variable.text !== variable?.text;
      // y' = … is an equation, and y(a) = … an initial value.
      if (!shape || other || shape.name.text !== baseOf(shape.name.text)) break;
      found[first - 1] = { ...shape, at, since, variable };
      next = earlier[0].from;
    }
    if (history || first === found.length) found.push(history ?? line);
  }
  return found;
}

/** The statement, once the independent variable and the start of the interval are known. */
export function settleHistory(
  source: Source,
  { variable, at, ...line }: HistoryLine,
  time: string,
  start?: Token[],
): StatementOf<'history', Token[]> {
  if (variable && variable.text !== time)
    throw source.error(`A history is a function of ${time}, not of ${variable.text}.`, variable, [
      source.replacing(`Use ${time}`, variable, time),
    ]);
  const end = at ?? start;
  if (end) return { ...line, at: end };
  const interval = `${time} = 0..10`;
  throw source.error(`The interval is missing, as in ${interval}.`, line.span, [
    source.adding(`Add ${interval}`, interval),
  ]);
}
