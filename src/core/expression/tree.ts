import type { Span } from '../base/input-error.ts';
import { isComparison, type Operator } from './operations.ts';

/** A syntax tree. Nodes never change, so trees share them freely. */
export type Expr =
  /** `digits` is the literal as typed, but with "e" for Fortran's "d". Computed numbers have none. */
  | { kind: 'number'; value: number; digits?: string }
  | { kind: 'constant'; name: 'pi' | 'e' }
  /** The time, a state (`y'` is a name too), a parameter or a named quantity. */
  | { kind: 'name'; name: string }
  | { kind: 'apply'; op: Operator; args: Expr[] }
  /** A function that the text defines. Reading a problem writes these out. */
  | { kind: 'call'; name: string; args: Expr[] }
  | Sample;

/**
 * A state at another time, args[0]: y(0), or y(t − 1) if `shifted`. Reading a problem replaces these.
 * In g(t) = y(t) the time is whatever a call makes it, and args[1] is the value for a call at the present.
 */
export interface Sample {
  kind: 'sample';
  name: string;
  args: Expr[];
  shifted: boolean;
  /** The brackets and what they hold. */
  span: Span;
}

export const number = (value: number): Expr => ({ kind: 'number', value });
export const named = (name: string): Expr => ({ kind: 'name', name });
export const apply = (op: Operator, ...args: Expr[]): Expr => ({ kind: 'apply', op, args });

export const ZERO = number(0);
export const ONE = number(1);
export const TWO = number(2);
export const PI: Expr = { kind: 'constant', name: 'pi' };

const argsOf = (node: Expr): Expr[] => ('args' in node ? node.args : []);
export const isNumber = (node: Expr, value: number): boolean =>
  node.kind === 'number' && node.value === value;
export const isName = (node: Expr, name: string): boolean => node.kind === 'name' && node.name === name;
export const isCondition = (node: Expr): boolean =>
  node.kind === 'apply' && (isComparison(node.op) || ['and', 'or', 'not'].includes(node.op));

/** Each distinct node once, after its arguments. A loop, so that no depth can overflow the stack. */
export function nodesOf(roots: readonly Expr[]): Expr[] {
  const done = new Set<Expr>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    const waiting = argsOf(node).find((arg) => !done.has(arg));
    if (waiting) {
      stack.push(waiting);
    } else {
      done.add(node);
      stack.pop();
    }
  }
  return [...done];
}

/** Computes a result for each node from those of its arguments, and returns the results of the roots. */
export function fold<Result>(
  roots: readonly Expr[],
  visit: (node: Expr, args: Result[]) => Result,
): Result[] {
  const results = new Map<Expr, Result>();
  const resultOf = (node: Expr) => results.get(node) as Result;
  for (const node of nodesOf(roots)) results.set(node, visit(node, argsOf(node).map(resultOf)));
  return roots.map(resultOf);
}

export const namesIn = (roots: readonly Expr[]): Set<string> =>
  new Set(nodesOf(roots).flatMap((node) => (node.kind === 'name' ? [node.name] : [])));

/** `node` with other arguments, or `node` itself if they are the same. */
export const withArgs = (node: Expr, args: Expr[]): Expr =>
  'args' in node && args.some((arg, i) => arg !== node.args[i]) ? { ...node, args } : node;

export const substitute = (roots: readonly Expr[], values: ReadonlyMap<string, Expr>): Expr[] =>
  fold<Expr>(roots, (node, args) =>
    node.kind === 'name' ? (values.get(node.name) ?? node) : withArgs(node, args),
  );
