// Delayed values become further inputs of f, which follow the states.
import { formatNumber } from '../../base/format.ts';
import { derivative } from '../derivative.ts';
import { baseOf, orderOf, primed } from '../names.ts';
import type { DelayedValue } from '../problem.ts';
import { negate } from '../simplify.ts';
import { dependOn } from '../switches.ts';
import { type Expr, fold, isNumber, named, nodesOf, type Sample, withArgs } from '../tree.ts';
import { linearIn } from './equations.ts';
import { refuseSample } from './expander.ts';
import { ofKind } from '../formats/statement.ts';
import type { SystemReader } from './reader.ts';

/** A delayed value, and the name that stands for it in f. */
export interface DelayedInput extends DelayedValue {
  name: string;
}

function lagOf(sample: Sample, reader: SystemReader): number {
  const { source, spell } = reader.text;
  const { time, states } = reader.symbols;
  const refuse = (reason: string) => refuseSample(source, sample, reason);
  if (!states.includes(sample.name))
    throw refuse('delays the highest derivative, and such neutral equations cannot be solved here.');
  const [at] = sample.args;
  if (dependOn([at], states)[0] || nodesOf([at]).some(({ kind }) => kind === 'sample'))
    throw refuse('has a delay that depends on the solution, and only constant delays can be solved.');
  const linear = linearIn(at, time);
  if (!linear || !isNumber(linear.slope, 1))
    throw refuse(`has a delay that changes with ${spell(time)}, and only constant delays can be solved.`);
  const lag = reader.constant(negate(linear.rest), 'A delay', sample.span);
  if (lag < 0) throw refuse('lies in the future, which no step can know: a delay must be positive.');
  if (lag === 0) throw refuse(`has a delay of 0. For the present value, write ${spell(sample.name)}.`);
  return lag;
}

/** The trees with a name in place of each delayed value. */
export function nameDelayedValues(
  roots: Expr[],
  reader: SystemReader,
): { f: Expr[]; delayed: DelayedInput[] } {
  const inputs = new Map<string, DelayedInput>();
  const f = fold<Expr>(roots, (node, args) => {
    if (node.kind !== 'sample') return withArgs(node, args);
    const lag = lagOf(node, reader);
    const name = `${node.name} delayed by ${lag}`;
    inputs.set(name, { name, lag, component: reader.symbols.states.indexOf(node.name) });
    return named(name);
  });
  return { f, delayed: [...inputs.values()] };
}

/** The history of each state, if the text gives it one. That of y′ follows from that of y. */
export function readHistories(reader: SystemReader): (Expr | undefined)[] {
  const { source, statements, spell } = reader.text;
  const { states, time } = reader.symbols;
  const formulas = new Map<string, Expr>();
  for (const { name, value, span } of ofKind(statements, 'history')) {
    const own = spell(name.text);
    if (formulas.has(name.text)) throw source.error(`${own} has two histories.`, span);
    const formula = reader.expand(value, span);
    if (dependOn([formula], states)[0])
      throw source.error(`The history of ${own} must be a formula in ${spell(time)} alone.`, span);
    formulas.set(name.text, formula);
  }
  for (const state of states.filter((name) => orderOf(name) > 0 && !formulas.has(name))) {
    const lower = formulas.get(primed(baseOf(state), orderOf(state) - 1));
    if (lower) formulas.set(state, derivative(lower, time));
  }
  return states.map((state) => formulas.get(state));
}

/** Refuses delays in a run that goes backwards, and a history that does not reach as far back as they do. */
export function checkReach(reader: SystemReader, delayed: DelayedValue[], t0: number, tEnd: number): void {
  const { source, statements, spell } = reader.text;
  if (delayed.length > 0 && tEnd < t0)
    throw source.error(
      'With a delay, time must run forwards: going backwards, the delayed value would not be known yet.',
      ofKind(statements, 'interval')[0].span,
    );
  for (const { name, since, span } of ofKind(statements, 'history')) {
    if (!since) continue;
    const own = delayed.filter(({ component }) => reader.symbols.states[component] === name.text);
    const longest = Math.max(0, ...own.map(({ lag }) => lag));
    const first = reader.constant(since, 'The start of the history', span);
    if (first - (t0 - longest) > 4 * Number.EPSILON * (Math.abs(t0) + longest))
      throw source.error(
        `The history of ${spell(name.text)} starts at ${formatNumber(first)}, but the delay reaches back to ${formatNumber(t0 - longest)}.`,
        span,
      );
  }
}
