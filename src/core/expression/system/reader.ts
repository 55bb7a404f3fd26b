import { listOf } from '../../base/format.ts';
import type { Span } from '../../base/input-error.ts';
import { evaluate } from '../code/compile.ts';
import type { Symbols } from '../code/program.ts';
import type { ParsedText } from '../formats/parse-statements.ts';
import { formulasOf, ofKind, startsOf, type Statement, type StatementOf } from '../formats/statement.ts';
import { baseOf, orderOf, primed } from '../names.ts';
import { type Source, spanOf } from '../syntax/source.ts';
import { type Expr, nodesOf, type Sample } from '../tree.ts';
import { type SolvedEquation, solveEquations } from './equations.ts';
import { type Definition, Expander, refuseSample, startOf } from './expander.ts';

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

export const firstSample = (trees: Expr[]) =>
  nodesOf(trees).find((node): node is Sample => node.kind === 'sample' && node.shifted);

export const typed = ({ text }: Source, parts: Span[]): string => text.slice(parts[0].from, spanOf(parts).to);

/** Each state needs one initial value, or a history that supplies it. */
function checkInitialValues({ source, drafts, spell }: ParsedText, equations: SolvedEquation[]): void {
  const initials = ofKind(drafts, 'initial');
  const missing = new Set(equations.flatMap(({ states }) => states));
  const states = new Set(missing);
  for (const { name, span } of initials) {
    if (missing.delete(name.text)) continue;
    const [own, base] = [spell(name.text), baseOf(name.text)];
    if (states.has(name.text)) throw source.error(`${own} has two initial values.`, span);
    if (states.has(base)) throw source.error(`${own} needs no initial value: the equation gives it.`, span);
    throw source.error(`${own} has an initial value, but no equation for ${primed(spell(base), 1)}.`, span);
  }
  for (const { name, span } of ofKind(drafts, 'history')) {
    const base = baseOf(name.text);
    for (const state of states)
      if (baseOf(state) === base && orderOf(state) >= orderOf(name.text)) missing.delete(state);
    if (!states.has(name.text))
      throw source.error(`${spell(name.text)} needs no history: the equation gives it.`, span);
  }
  const incomplete = equations.find((equation) => equation.states.some((state) => missing.has(state)));
  if (!incomplete) return;

  const start = startsOf(drafts).at(0)?.at ?? ofKind(drafts, 'interval').at(0)?.start;
  const at = start ? typed(source, start) : '0';
  const defined = new Set(ofKind(drafts, 'definition').map(({ name }) => name.text));
  const names = [...missing].map((state) => `${spell(state)}(${at})`);
  const values = [...missing].map((state) =>
    defined.has(`${state}0`) ? `${state}0` : state === baseOf(state) ? '1' : '0',
  );
  const line = names.map((name, i) => `${name} = ${values[i]}`).join(', ');
  const reason =
    names.length > 1
      ? `The initial values ${listOf(names)} are missing.`
      : `The initial value ${names[0]} is missing.`;
  throw source.error(reason, incomplete.span, [
    source.adding(names.length > 2 ? 'Add them' : `Add ${line}`, line),
  ]);
}

/** Gives the trees of a text their meaning: writes out names, and computes constants. */
export class SystemReader {
  readonly symbols: Symbols;
  readonly text: ParsedText;
  readonly equations: SolvedEquation[];
  readonly expander: Expander;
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
    this.hasDelayed = firstSample(text.statements.flatMap(formulasOf)) !== undefined;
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

  finite(value: number, what: string, span: Span): number {
    if (Number.isFinite(value)) return value;
    throw this.text.source.error(`${what} is not a finite number.`, span);
  }
}
