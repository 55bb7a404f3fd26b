import { formatNumber } from '../../base/format.ts';
import type { Span } from '../../base/input-error.ts';
import { evaluate } from '../code/compile.ts';
import { LIMITS } from '../../base/limits.ts';
import { baseOf } from '../names.ts';
import type { Symbols } from '../code/program.ts';
import { spanOf } from '../syntax/source.ts';
import { type Expr, fold, named, nodesOf, number, type Sample, substitute } from '../tree.ts';
import { checkReach, type DelayedInput, nameDelayedValues, readHistories } from './delays.ts';
import { type SolvedEquation, solveEquations } from './equations.ts';
import { type Definition, Expander, startOf } from './expander.ts';
import { checkInitialValues } from './initial-values.ts';
import type { ParsedText } from '../formats/parse-statements.ts';
import { delayOrProduct, refuseSample } from './samples.ts';
import { mapFormulas, ofKind, startsOf, type Statement, type StatementOf } from '../formats/statement.ts';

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

type ParameterStatement = StatementOf<'definition', Expr> & { args: [] };

/** A definition without names in its value is a parameter, and gets a slider. */
export const isParameter = (statement: Statement<Expr>): statement is ParameterStatement =>
  statement.kind === 'definition' &&
  statement.args.length === 0 &&
  nodesOf([statement.value]).every(
    ({ kind }) => kind === 'number' || kind === 'constant' || kind === 'apply',
  );

function definitionsOf(
  { statements, time }: ParsedText,
  equations: SolvedEquation[],
): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const { highest, value, span } of equations) definitions.set(highest, { args: [], value, span });
  for (const { name, value, span } of ofKind(statements, 'history'))
    definitions.set(startOf(name.text), { args: [], value, span, time });
  for (const statement of statements) {
    if (statement.kind === 'initial')
      definitions.set(startOf(statement.name.text), { ...statement, args: [] });
    if (statement.kind === 'invariant' && statement.name)
      definitions.set(statement.name.text, { ...statement, args: [] });
    if (statement.kind === 'definition' && !isParameter(statement))
      definitions.set(statement.name.text, statement);
  }
  return definitions;
}

const firstSample = (trees: Expr[]) =>
  nodesOf(trees).find((node): node is Sample => node.kind === 'sample' && node.shifted);

function hasDelayedValue(statement: Statement<Expr>): boolean {
  const formulas: Expr[] = [];
  mapFormulas(statement, (formula) => formulas.push(formula));
  return firstSample(formulas) !== undefined;
}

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

/** Gives the trees of a text their meaning: writes out names, and computes constants. */
export class SystemReader {
  readonly symbols: Symbols;
  private readonly text: ParsedText;
  private readonly equations: SolvedEquation[];
  private readonly expander: Expander;
  private readonly variables: Set<string>;
  private readonly hasDelayed: boolean;
  private readonly constants = new Map<Expr, number>();

  constructor(text: ParsedText) {
    this.text = text;
    this.equations = solveEquations(text);
    checkInitialValues(text, this.equations);
    const parameters = text.statements.filter(isParameter);
    this.symbols = {
      time: text.time,
      states: this.equations.flatMap(({ states }) => states),
      parameters: parameters.map(({ name }) => name.text),
      parameterValues: evaluate(parameters.map(({ value }) => value)),
    };
    parameters.forEach(({ name, span }, i) =>
      this.finite(this.symbols.parameterValues[i], text.spell(name.text), span),
    );
    this.hasDelayed = text.statements.some(hasDelayedValue);
    this.variables = new Set([text.time, ...this.symbols.states]);
    this.expander = new Expander(text.source, definitionsOf(text, this.equations), this.variables, text.time);
  }

  /** Writes out a formula that is not an equation, and so may have no delays. */
  expand(root: Expr, span: Span): Expr {
    const tree = this.expander.expand(root, span);
    const sample = this.hasDelayed ? firstSample([tree]) : undefined;
    if (!sample) return tree;
    throw refuseSample(
      this.text.source,
      sample,
      'looks like a value at another time, which only a differential equation can use.',
    );
  }

  /** The value of a formula that may use parameters, but neither time nor state. */
  constant(root: Expr, what: string, span: Span): number {
    const tree = this.expand(root, span);
    const known = tree.kind === 'number' ? tree.value : this.constants.get(tree);
    if (known !== undefined) return known;
    const nodes = nodesOf([tree]);
    this.expander.spend(nodes.length, span);
    for (const node of nodes) {
      if (node.kind !== 'name' || !this.variables.has(node.name)) continue;
      throw this.text.source.error(
        `${what} must be a constant, but depends on ${this.text.spell(node.name)}.`,
        span,
      );
    }
    const value = this.finite(evaluate([tree], this.symbols)[0], what, span);
    this.constants.set(tree, value);
    return value;
  }

  system(): System {
    const { source, statements, spell } = this.text;
    const { symbols, equations } = this;
    const rates = equations.flatMap(({ states, highest, span }) =>
      [...states.slice(1), highest].map((name) => this.expander.expand(named(name), span)),
    );
    if (ofKind(statements, 'history').length === 0) this.askAboutDelays(rates);
    const { f, delayed } = nameDelayedValues(rates, this.text, this);
    if (jacobianWork(f, symbols.states) > LIMITS.partialDerivatives) {
      throw source.overLimit(
        'The Jacobian needs too many partial derivatives',
        LIMITS.partialDerivatives,
        equations[0].span,
      );
    }
    const y0 = new Float64Array(f.length);
    for (const { name, value, span } of ofKind(statements, 'initial')) {
      y0[symbols.states.indexOf(name.text)] = this.constant(
        value,
        `The initial value of ${spell(name.text)}`,
        span,
      );
    }
    const { t0, tEnd } = this.interval();
    const given = new Set(ofKind(statements, 'initial').map(({ name }) => name.text));
    const history = readHistories(this.text, this).map((formula, i) => {
      const state = symbols.states[i];
      if (formula && !given.has(state)) {
        const [start] = substitute([formula], new Map([[symbols.time, number(t0)]]));
        const { span } =
          ofKind(statements, 'history').find(({ name }) => baseOf(name.text) === baseOf(state)) ??
          equations[0];
        y0[i] = this.constant(start, `The history of ${spell(state)} at the start`, span);
      }
      return formula ?? number(y0[i]);
    });
    const system = { symbols, f, y0, t0, tEnd, delayed, history };
    checkReach(this.text, this, system);
    return system;
  }

  /** Without a history, y(t − 1) may as well be a product. */
  private askAboutDelays(rates: Expr[]): void {
    const { source, drafts, time, spell } = this.text;
    const sample = firstSample(rates);
    if (!sample) return;
    const initials = ofKind(drafts, 'initial');
    const { name, value, at } = initials.find((each) => each.name.text === sample.name) ?? initials[0];
    const history = `${spell(name.text)}(${spell(time)}) = ${this.typed(value)} for ${spell(time)} <= ${this.typed(at)}`;
    throw delayOrProduct(source, sample, history);
  }

  private typed(parts: Span[]): string {
    return this.text.source.text.slice(parts[0].from, spanOf(parts).to);
  }

  /** Checks that each y(…) met so far is at the start. */
  checkSamples({ t0 }: System): void {
    for (const sample of this.expander.samples) {
      if (sameTime(this.constant(sample.args[0], 'The time', sample.span), t0)) continue;
      throw refuseSample(
        this.text.source,
        sample,
        `is not known in advance: the start is at ${formatNumber(t0)}.`,
      );
    }
  }

  private interval(): { t0: number; tEnd: number } {
    const { source, statements, drafts, time, spell } = this.text;
    const initials = startsOf(statements);
    const times = initials.map(({ at, span }) => this.constant(at, 'The initial time', span));
    const stray = times.findIndex((t) => !sameTime(t, times[0]));
    if (stray >= 0) {
      const both = `${formatNumber(times[0])} and ${formatNumber(times[stray])}`;
      throw source.error(
        `All initial values must be at one time, but these are at ${both}.`,
        initials[stray].span,
      );
    }
    const at = this.typed(startsOf(drafts)[0].at);
    const interval = ofKind(statements, 'interval').at(0);
    if (!interval) {
      const line = `${time} = ${at}..${Math.ceil(times[0]) + OFFERED_LENGTH}`;
      throw source.error(`The interval is missing, as in ${line}.`, statements[statements.length - 1].span, [
        source.adding(`Add ${line}`, line),
      ]);
    }

    const [t0, tEnd] = [interval.start, interval.end].map((end) =>
      this.constant(end, 'An end of the interval', interval.span),
    );
    this.finite(tEnd - t0, 'The length of the interval', interval.span);
    if (sameTime(times[0], t0)) return { t0, tEnd };
    const { start, end } = ofKind(drafts, 'interval')[0];
    const line = `${spell(time)} = ${at}..${this.typed(sameTime(times[0], tEnd) ? start : end)}`;
    const reason = `The interval starts at ${formatNumber(t0, 15)}, but the initial values are at ${formatNumber(times[0], 15)}.`;
    throw source.error(reason, interval.span, [source.replacing(`Use ${line}`, interval.span, line)]);
  }

  private finite(value: number, what: string, span: Span): number {
    if (Number.isFinite(value)) return value;
    throw this.text.source.error(`${what} is not a finite number.`, span);
  }
}

function sameTime(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_TIME * Math.abs(a);
}
