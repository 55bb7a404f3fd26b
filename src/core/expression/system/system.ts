import { formatNumber } from '../../base/format.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Symbols } from '../code/program.ts';
import type { ParsedText } from '../formats/parse-statements.ts';
import { ofKind, startsOf } from '../formats/statement.ts';
import { baseOf } from '../names.ts';
import { subtract } from '../simplify.ts';
import { type Expr, fold, named, number, substitute } from '../tree.ts';
import { checkReach, type DelayedInput, nameDelayedValues, readHistories } from './delays.ts';
import { firstSample, type SystemReader, typed } from './reader.ts';
import { refuseSample } from './expander.ts';

/** The length of the interval that is offered where there is none. */
const OFFERED_LENGTH = 10;
/** Two formulas for one time, such as 0.3 and 3/10, may differ by rounding. */
const SAME_TIME = 4 * Number.EPSILON;

/** The first-order system that a text describes. */
export interface System {
  symbols: Symbols;
  f: Expr[];
  t0: number;
  tEnd: number;
  y0: Float64Array;
  /** The further names that f uses, if it has delays. */
  delayed: DelayedInput[];
  /** Each state before t0. */
  history: Expr[];
}

const sameTime = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_TIME * Math.abs(a);

/** How many partial derivatives the Jacobian is built from. */
function jacobianWork(f: Expr[], states: string[]): number {
  const bits = new Map(states.map((state, i) => [state, 1n << BigInt(i)]));
  let work = 0;
  fold<bigint>(f, (node, args) => {
    if (node.kind === 'name') return bits.get(node.name) ?? 0n;
    const dependencies = args.reduce((all, arg) => all | arg, 0n);
    work += dependencies.toString(2).replaceAll('0', '').length;
    return dependencies;
  });
  return work;
}

export function readSystem(reader: SystemReader): System {
  const { text, symbols, equations } = reader;
  const { source, statements, spell } = text;
  const rates = equations.flatMap(({ states, highest, span }) =>
    [...states.slice(1), highest].map((name) => reader.expander.expand(named(name), span)),
  );
  if (ofKind(statements, 'history').length === 0) askAboutDelays(text, rates);
  const { f, delayed } = nameDelayedValues(rates, reader);
  if (jacobianWork(f, symbols.states) > LIMITS.partialDerivatives) {
    throw source.overLimit(
      'The Jacobian needs too many partial derivatives',
      LIMITS.partialDerivatives,
      equations[0].span,
    );
  }
  const y0 = new Float64Array(f.length);
  for (const { name, value, span } of ofKind(statements, 'initial')) {
    y0[symbols.states.indexOf(name.text)] = reader.constant(
      value,
      `The initial value of ${spell(name.text)}`,
      span,
    );
  }
  const { t0, tEnd } = readInterval(reader);
  const given = new Set(ofKind(statements, 'initial').map(({ name }) => name.text));
  const history = readHistories(reader).map((formula, i) => {
    const state = symbols.states[i];
    if (formula && !given.has(state)) {
      const [start] = substitute([formula], new Map([[symbols.time, number(t0)]]));
      const { span } =
        ofKind(statements, 'history').find(({ name }) => baseOf(name.text) === baseOf(state)) ?? equations[0];
      y0[i] = reader.constant(start, `The history of ${spell(state)} at the start`, span);
    }
    return formula ?? number(y0[i]);
  });
  checkReach(reader, delayed, t0, tEnd);
  return { symbols, f, y0, t0, tEnd, delayed, history };
}

/** Without a history, y(t − 1) may as well be a product. */
function askAboutDelays(text: ParsedText, rates: Expr[]): void {
  const { source, drafts, time, spell } = text;
  const sample = firstSample(rates);
  if (!sample) return;
  const initials = ofKind(drafts, 'initial');
  const { name, value, at } = initials.find((each) => each.name.text === sample.name) ?? initials[0];
  const history = `${spell(name.text)}(${spell(time)}) = ${typed(source, value)} for ${spell(time)} <= ${typed(source, at)}`;
  throw refuseSample(
    source,
    sample,
    `looks like a value at another time. Is it a delay or a product? A delay needs a history, such as ${history}.`,
    source.adding(`A delay: add ${history}`, history),
  );
}

/** Checks that each y(…) met so far is at the start. */
export function checkSamples(reader: SystemReader, { t0 }: System): void {
  for (const sample of reader.expander.samples) {
    if (sameTime(reader.constant(sample.args[0], 'The time', sample.span), t0)) continue;
    throw refuseSample(
      reader.text.source,
      sample,
      `is not known in advance: the start is at ${formatNumber(t0)}.`,
    );
  }
}

function readInterval(reader: SystemReader): { t0: number; tEnd: number } {
  const { source, statements, drafts, time, spell } = reader.text;
  const initials = startsOf(statements);
  const times = initials.map(({ at, span }) => reader.constant(at, 'The initial time', span));
  const stray = times.findIndex((t) => !sameTime(t, times[0]));
  if (stray >= 0) {
    const both = `${formatNumber(times[0])} and ${formatNumber(times[stray])}`;
    throw source.error(
      `All initial values must be at one time, but these are at ${both}.`,
      initials[stray].span,
    );
  }
  const at = typed(source, startsOf(drafts)[0].at);
  const interval = ofKind(statements, 'interval').at(0);
  if (!interval) {
    const line = `${time} = ${at}..${Math.ceil(times[0]) + OFFERED_LENGTH}`;
    throw source.error(`The interval is missing, as in ${line}.`, statements[statements.length - 1].span, [
      source.adding(`Add ${line}`, line),
    ]);
  }

  const [t0, tEnd] = [interval.start, interval.end].map((end) =>
    reader.constant(end, 'An end of the interval', interval.span),
  );
  reader.finite(tEnd - t0, 'The length of the interval', interval.span);
  if (sameTime(times[0], t0)) return { t0, tEnd };
  const { start, end } = ofKind(drafts, 'interval')[0];
  const line = `${spell(time)} = ${at}..${typed(source, sameTime(times[0], tEnd) ? start : end)}`;
  const reason = `The interval starts at ${formatNumber(t0, 15)}, but the initial values are at ${formatNumber(times[0], 15)}.`;
  throw source.error(reason, interval.span, [source.replacing(`Use ${line}`, interval.span, line)]);
}

/** f, for as long as each delayed value comes from these formulas in t, one for each state. */
export function fAlong(formulas: Expr[], { f, delayed, symbols: { time } }: System): Expr[] {
  const earlier = ({ component, lag }: DelayedInput) =>
    substitute([formulas[component]], new Map([[time, subtract(named(time), number(lag))]]))[0];
  return delayed.length === 0 ? f : substitute(f, new Map(delayed.map((each) => [each.name, earlier(each)])));
}
