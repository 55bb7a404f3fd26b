import type { Format } from '../../base/input-error.ts';
import { baseOf, orderOf } from '../names.ts';
import { indexOutside } from '../syntax/brackets.ts';
import { type Source, spanOf, type Token } from '../syntax/source.ts';
import { constantNamed } from '../syntax/spellings.ts';
import { EQUATIONS } from './equations-form.ts';
import { findHistories, settleHistory } from './history-lines.ts';
import { after, callShape, eventShape, intervalShape, rangeShape, sidesOf } from './shapes.ts';
import type { Statement } from './statement.ts';

type Draft = Statement<Token[]>;

/** Each gives the tokens of every statement: none empty, with matching brackets. The last takes any text. */
const FORMATS: Format<Token[][]>[] = [EQUATIONS];

const DEFAULT_TIME = 't';
const KEYWORDS = ['exact', 'invariant', 'event', 'stop'];

const isDerivative = (token: Token) => token.kind === 'name' && orderOf(token.text) > 0;
const soleName = (tokens: Token[]) =>
  tokens.length === 1 && tokens[0].kind === 'name' ? tokens[0] : undefined;

/** The names of `t, y`, if the tokens are such a list. */
function nameList(tokens: Token[]): string[] | undefined {
  const fits = tokens.every((token, i) =>
    i % 2 ? token.text === ',' : token.kind === 'name' && !isDerivative(token),
  );
  return fits ? tokens.filter((token) => token.kind === 'name').map((token) => token.text) : undefined;
}

function assignment(source: Source, tokens: Token[]): [Token[], Token[]] | undefined {
  const sides = sidesOf(source, tokens, '=') ?? sidesOf(source, tokens, '==');
  const second = sides?.[1].at(indexOutside(sides[1], '='));
  if (second?.text === '=') {
    throw source.error(
      'A statement has only one “=”. Separate statements with a comma or a new line.',
      second,
    );
  }
  return sides;
}

/** A statement that starts with a keyword. A keyword that is given a value is only a name. */
function keywordStatement(source: Source, tokens: Token[]): Draft | undefined {
  const keyword = tokens[0].text;
  if (!KEYWORDS.includes(keyword) || tokens.at(1)?.text === '=') return undefined;
  let rest = after(source, tokens, 0);
  for (const filler of ['solution', 'when', 'if', ':'])
    if (rest[0].text === filler) rest = after(source, rest, 0);
  if (keyword === 'event' || keyword === 'stop') return eventShape(source, rest, keyword === 'stop');

  const span = spanOf(tokens);
  const sides = assignment(source, rest);
  if (keyword === 'invariant' && !sides) return { kind: 'invariant', span, value: rest };
  const name = sides && (soleName(sides[0]) ?? callShape(sides[0])?.name);
  if (!name) throw source.error(`Write this as “${keyword} ${keyword === 'exact' ? 'y' : 'H'} = …”.`, span);
  return { kind: keyword === 'exact' ? 'exact' : 'invariant', span, name, value: sides[1] };
}

function definition(source: Source, tokens: Token[], right: Token[]): Draft {
  const [value, ends] = sidesOf(source, right, 'in') ?? [right];
  const range = ends && rangeShape(source, ends);
  if (ends && !range) throw source.error('Write a slider’s range as “in 0..10”.', spanOf(ends));
  return { kind: 'definition', span: spanOf(tokens), name: tokens[0], args: [], value, range };
}

function unreadable(source: Source, tokens: Token[]): Error {
  const [first] = tokens;
  const comma = { from: first.from - 1, to: first.from };
  if (first.kind === 'number' && /^\d,$/.test(source.text.slice(first.from - 2, first.from))) {
    return source.error('Decimals take a point, not a comma.', comma, [
      source.replacing('Use a point', comma, '.'),
    ]);
  }
  return source.error("This is not a statement: an “=” is missing, as in y' = -y.", spanOf(tokens));
}

/** `states` are the names that have a derivative or an initial value somewhere in the text. */
function plainStatement(source: Source, tokens: Token[], time: string, states: ReadonlySet<string>): Draft {
  const span = spanOf(tokens);
  const sides = assignment(source, tokens);
  if (!sides) throw unreadable(source, tokens);
  const [left, right] = sides;
  // In TeX the name Δt comes as two.
  if (left.length === 2 && left[0].text === 'Delta' && left[1].text === time && !tokens.some(isDerivative))
    return definition(
      source,
      [{ ...left[0], text: `Delta${time}`, to: left[1].to }, ...tokens.slice(2)],
      right,
    );
  const call = callShape(left);
  const name = call?.name ?? soleName(left);
  const ownDerivative = right.some((token) => isDerivative(token) && baseOf(token.text) === name?.text);
  const defines = name && !isDerivative(name) && !ownDerivative;

  if (defines && !call) return definition(source, tokens, right);
  if (call) {
    const isState = states.has(baseOf(call.name.text));
    const args = nameList(call.inner);
    if (defines && args && !isState) return { kind: 'definition', span, name, args, value: right };
    if (defines && args?.join() === time) return { kind: 'exact', span, name, value: right };
    const varies = call.inner.some(
      (token) => token.text === time || states.has(token.text) || isDerivative(token),
    );
    if (!varies) return { kind: 'initial', span, name: call.name, at: call.inner, value: right };
  }
  if (tokens.some(isDerivative)) return { kind: 'equation', span, left, right };
  throw source.error("This equation has no derivative in it. Write one as y' or dy/dt.", span);
}

function timeOf(source: Source, tokens: Token[], interval?: Token): string {
  const time = tokens.find((token) => token.variable)?.variable ?? interval?.text ?? DEFAULT_TIME;
  const other = tokens.find((token) => token.variable && token.variable !== time);
  if (other)
    throw source.error(`This derivative is by ${other.variable}, but an earlier one is by ${time}.`, other);
  if (interval && interval.text !== time) {
    const fix = source.replacing(`Use ${time}`, interval, time);
    throw source.error(
      `The derivatives are by ${time}, but the interval is for ${interval.text}.`,
      interval,
      [fix],
    );
  }
  return time;
}

/** Finds the kind of each statement, and the name of the independent variable. */
export function classify(source: Source): { drafts: Draft[]; time: string } {
  const lines = FORMATS.find(({ detect }) => detect(source.text))?.read(source.text) ?? [];
  const states = new Set(
    lines
      .flat()
      .filter(isDerivative)
      .map((token) => baseOf(token.text)),
  );
  const parts = findHistories(source, lines, states);
  const known = parts.map((part) =>
    Array.isArray(part) ? (keywordStatement(source, part) ?? intervalShape(source, part)) : undefined,
  );
  const [interval, second] = known.filter((draft) => draft?.kind === 'interval');
  if (second) {
    throw source.error(
      'There is already an interval. For a slider, write a value too: a = 1 in 0..3.',
      second.span,
    );
  }
  const time = timeOf(source, lines.flat(), interval?.name);

  for (const tokens of lines) {
    const call = callShape(tokens.slice(0, indexOutside(tokens, '=')));
    const isConstant = (token: Token) => token.kind !== 'name' || constantNamed(token.text) === 'pi';
    if (call?.inner.every(isConstant)) states.add(baseOf(call.name.text));
  }
  const drafts = parts.map((part, i) =>
    Array.isArray(part)
      ? (known[i] ?? plainStatement(source, part, time, states))
      : settleHistory(source, part, time, interval?.start),
  );
  return { time, drafts };
}
