import type { Fix, InputError, Span } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';
import { orderOf } from '../names.ts';
import type { Source } from '../syntax/source.ts';
import { type Expr, fold, isName, named, nodesOf, type Sample, substitute, withArgs } from '../tree.ts';

export interface Definition {
  args: string[];
  value: Expr;
  span: Span;
  /** For an initial value that a history supplies: the variable of that history. */
  time?: string;
}

/** The key under which a state's initial value is defined. No name that can be typed looks like it. */
export const startOf = (state: string): string => `the initial value of ${state}`;
const argumentKey = (index: number) => `#${index}`;

/** Refuses y(t + 1), or y(2) away from the start, and offers the product that may have been meant. */
export function refuseSample(source: Source, sample: Sample, reason: string, ...others: Fix[]): InputError {
  const { name, span } = sample;
  const bracket = source.excerpt(span);
  const product = source.replacing(`Multiply: ${name}*${bracket}`, { from: span.from, to: span.from }, '*');
  return source.error(`${name}${bracket} ${reason} For a product, write ${name}*${bracket}.`, span, [
    product,
    ...others,
  ]);
}

const LONGEST_CYCLE_SHOWN = 6;

/**
 * Writes out named quantities, functions and initial values. Each quantity becomes one shared node, so
 * a = b·b, b = c·c, … stays small. Functions must be copied, and so there is a limit on operations.
 */
export class Expander {
  /** Each y(0) met, with its time written out, to be checked against the start of the interval. */
  readonly samples: Sample[] = [];
  private readonly source: Source;
  private readonly definitions: ReadonlyMap<string, Definition>;
  private readonly inputs: ReadonlySet<string>;
  private readonly time: string;
  private readonly expanded = new Map<string, Expr>();
  private operations = 0;

  /** `inputs` are the names that stay: the time, the states and the parameters. */
  constructor(
    source: Source,
    definitions: ReadonlyMap<string, Definition>,
    inputs: ReadonlySet<string>,
    time: string,
  ) {
    this.source = source;
    this.definitions = definitions;
    this.inputs = inputs;
    this.time = time;
    for (const name of definitions.keys()) this.define(name);
  }

  expand(root: Expr, span: Span): Expr {
    return fold<Expr>([root], (node, args) => {
      if (node.kind === 'apply') this.spend(1, span);
      if (node.kind === 'sample') return this.sample({ ...node, args });
      if (node.kind !== 'name' && node.kind !== 'call') return withArgs(node, args);
      const body = this.expanded.get(node.name);
      if (!body && orderOf(node.name) > 0 && !this.inputs.has(node.name)) {
        throw this.source.error(`${node.name} is of a higher order than the equations give.`, span);
      }
      if (!body || node.kind === 'name') return body ?? node;
      this.spend(nodesOf([body]).length, span);
      return this.call(body, args);
    })[0];
  }

  /** With g(t) = y(t), g(t) is the present y, and g(t − 1) stays a value at another time. */
  private call(body: Expr, given: Expr[]): Expr {
    const values = new Map(given.map((arg, i) => [argumentKey(i), arg]));
    return fold<Expr>([body], (node, args) => {
      if (node.kind === 'name') return values.get(node.name) ?? node;
      const isPresent = node.kind === 'sample' && args.length > 1 && isName(args[0], this.time);
      return isPresent ? args[1] : withArgs(node, args);
    })[0];
  }

  /** Delayed values stay as they are. */
  private sample(node: Sample): Expr {
    if (node.shifted) return node;
    const value = this.expanded.get(startOf(node.name));
    if (!value) throw refuseSample(this.source, node, 'is not an initial value.');
    this.samples.push(node);
    const time = this.definitions.get(startOf(node.name))?.time;
    if (!time) return value;
    this.spend(nodesOf([value]).length, node.span);
    return substitute([value], new Map([[time, node.args[0]]]))[0];
  }

  /** Counts work against the limit on operations. */
  spend(operations: number, span: Span): void {
    if ((this.operations += operations) <= LIMITS.operations) return;
    throw this.source.overLimit('Written out, the problem has too many operations', LIMITS.operations, span);
  }

  /** Expands a definition after those that it uses: depth first, on a stack of its own. */
  private define(name: string): void {
    const path: (Definition & { name: string; uses: string[] })[] = [];
    const onPath = new Set<string>();
    const enter = (next: string) => {
      const definition = this.definitions.get(next);
      if (!definition || this.expanded.has(next)) return;
      if (onPath.has(next))
        throw this.cycleError([...onPath].slice([...onPath].indexOf(next)), definition.span);
      const [value] = substitute(
        [definition.value],
        new Map(definition.args.map((arg, i) => [arg, named(argumentKey(i))])),
      );
      const uses = nodesOf([value]).flatMap((node) => {
        if (node.kind === 'sample') return node.shifted ? [] : [startOf(node.name)];
        return node.kind === 'name' || node.kind === 'call' ? [node.name] : [];
      });
      path.push({ ...definition, name: next, value, uses });
      onPath.add(next);
    };

    enter(name);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.uses.pop();
      if (next) {
        enter(next);
      } else {
        this.expanded.set(top.name, this.expand(top.value, top.span));
        onPath.delete(top.name);
        path.pop();
      }
    }
  }

  private cycleError(cycle: string[], span: Span): InputError {
    const shown = cycle.length > LONGEST_CYCLE_SHOWN ? [...cycle.slice(0, LONGEST_CYCLE_SHOWN), '…'] : cycle;
    const advice = cycle.some((name) => orderOf(name) > 0)
      ? ' Solve the equations for one highest derivative each.'
      : '';
    return this.source.error(
      `The definitions go round in a circle: ${[...shown, cycle[0]].join(' → ')}.${advice}`,
      span,
    );
  }
}
