// A textbook sets a problem together with its step: "y' = -y, y(0) = 1, h = 0.2". So a definition that nothing uses is
// read as the step if it has a step's name, and is otherwise pointed out.
import { formatCount, formatNumber, listOf } from '../../base/format.ts';
import { tryReading } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';
import type { TypedStep } from '../problem.ts';
import { type Expr, nodesOf } from '../tree.ts';
import type { ParsedText } from '../formats/parse-statements.ts';
import { formulasOf, ofKind, type Statement, type StatementOf } from '../formats/statement.ts';
import { isParameter, type SystemReader } from './reader.ts';
import type { System } from './system.ts';

type Definition = StatementOf<'definition', Expr>;

const COUNT = /^(n|(n|num)?_?steps)$/i;
const TOLERANCE = /^(r|a|rel|abs)?_?tol(erance)?$/i;
const isSize = (name: string, time: string): boolean =>
  /^(h|step_?(size)?)$/i.test(name) || /^(?:delta_?|d)(.+)$/i.exec(name)?.[1] === time || name === 'dt';

const MOST_LISTED = 5;
/** Two ways to write one step, such as h = 0.1 and N = 30 on 0..3, may differ by rounding. */
const SAME_STEP = 1e-9;

function namesUsedBy(statement: Statement<Expr>): string[] {
  const nodes = nodesOf(formulasOf(statement));
  const own = statement.kind === 'definition' ? statement.args : [];
  return nodes.flatMap((node) => ('name' in node && !own.includes(node.name) ? node.name : []));
}

/** The names that `users` need, directly or through definitions. */
function namesNeededBy(users: Statement<Expr>[], definitions: Definition[]): Set<string> {
  const byName = new Map(definitions.map((definition) => [definition.name.text, definition]));
  const needed = new Set(users.flatMap(namesUsedBy));
  // The loop also visits the names that it adds.
  for (const name of needed) {
    const definition = byName.get(name);
    for (const next of definition ? namesUsedBy(definition) : []) needed.add(next);
  }
  return needed;
}

/** The options that `value` stands for, or why it is no step. */
function stepOptions(isCount: boolean, value: number, { t0, tEnd }: System): TypedStep['options'] | string {
  if (isCount) {
    return Number.isInteger(value) && value >= 1 && value <= LIMITS.attempts
      ? { steps: value }
      : `a number of steps is a whole number from 1 to ${formatCount(LIMITS.attempts)}`;
  }
  if (value === 0) return 'a step cannot be 0';
  return value < 0 && tEnd >= t0
    ? 'a negative step goes backwards, but the interval runs forwards'
    : { h: Math.abs(value) };
}

/** The first of `candidates` that makes a step, and a warning for each that is none or another. */
function readStep(candidates: Definition[], { spell }: ParsedText, reader: SystemReader, system: System) {
  const sizeOf = (options: TypedStep['options']) =>
    'h' in options ? options.h : Math.abs(system.tEnd - system.t0) / options.steps;
  let step: TypedStep | undefined;
  const warnings: string[] = [];
  for (const { name, value: formula, span } of candidates) {
    // A quantity such as h = x + y is no step at all.
    const { value } = tryReading(() => reader.constant(formula, 'The step', span));
    if (value === undefined) continue;
    const text = `${spell(name.text)} = ${formatNumber(value)}`;
    const options = stepOptions(COUNT.test(name.text), value, system);
    if (typeof options === 'string') warnings.push(`${text} is not used: ${options}.`);
    else if (!step) step = { text, options };
    else if (Math.abs(sizeOf(options) / sizeOf(step.options) - 1) > SAME_STEP)
      warnings.push(`${text} is not used: ${step.text} already sets the step.`);
  }
  return { step, warnings };
}

function unusedWarning(names: string[]): string {
  const listed = names.length > MOST_LISTED ? [...names.slice(0, MOST_LISTED), 'others'] : names;
  const advice = names.some((name) => TOLERANCE.test(name)) ? ' A tolerance is an option of a run.' : '';
  return `Nothing in the problem uses ${listOf(listed, 'or')}.${advice}`;
}

/** Tells the names that matter from the rest, and finds the step among the rest. */
export function readUnused(text: ParsedText, reader: SystemReader, system: System) {
  const { statements, time, spell } = text;
  const definitions = ofKind(statements, 'definition');
  const claims = statements.filter(({ kind }) => kind !== 'definition');
  const inProblem = namesNeededBy(claims, definitions);
  const spare = definitions.filter(({ name, args }) => args.length === 0 && !inProblem.has(name.text));
  const candidates = [
    ...spare.filter(({ name }) => isSize(name.text, time)),
    ...spare.filter(({ name }) => COUNT.test(name.text)),
  ];
  const { step, warnings } = readStep(candidates, text, reader, system);

  // In h = (b − a)/N, the slider of N moves the step.
  const used = namesNeededBy([...claims, ...candidates.slice(0, 1)], definitions);
  const unused = spare
    .filter((definition) => !candidates.includes(definition) && !used.has(definition.name.text))
    .filter(isParameter)
    .map(({ name }) => spell(name.text));
  return { used, step, warnings: unused.length > 0 ? [...warnings, unusedWarning(unused)] : warnings };
}
