import { plural } from '../../base/format.ts';
import { isFunction, type Operator } from '../operations.ts';
import { apply, type Expr, isNumber } from '../tree.ts';
import type { Source, Token } from './source.ts';

const INVERSES: Partial<Record<Operator, Operator>> = {
  sin: 'asin',
  cos: 'acos',
  tan: 'atan',
  sinh: 'asinh',
  cosh: 'acosh',
  tanh: 'atanh',
};

export function checkArity(source: Source, name: Token, args: readonly Expr[], arity: number): void {
  if (args.length === arity) return;
  throw source.error(`${name.text} takes ${plural(arity, 'argument')}, but has ${args.length} here.`, name);
}

/** The tree of a built-in function. `exponent` is the 2 of sin² t, or the −1 of sin⁻¹ t. */
export function builtInCall(source: Source, name: Token, op: Operator, args: Expr[], exponent?: Expr): Expr {
  if (exponent) {
    const isMinusOne = exponent.kind === 'apply' && exponent.op === 'negate' && isNumber(exponent.args[0], 1);
    const inverse = isMinusOne ? INVERSES[op] : undefined;
    const call = builtInCall(source, name, inverse ?? op, args);
    return inverse ? call : apply('power', call, exponent);
  }
  if ((op === 'min' || op === 'max') && args.length > 2) return args.reduce((a, b) => apply(op, a, b));
  if (op === 'log' && args.length === 2) return apply('divide', apply('log', args[0]), apply('log', args[1]));
  checkArity(source, name, args, isFunction(op) ? 1 : op === 'choose' ? 3 : 2);
  return apply(op, ...args);
}

/** Exp is more accurate than a power of the rounded e. */
export const raised = (base: Expr, exponent: Expr): Expr =>
  base.kind === 'constant' && base.name === 'e' ? apply('exp', exponent) : apply('power', base, exponent);

/** The value of a plain number, or of powers of such, as in 9^9^9. NaN for any other tree. */
export function towerValue(node: Expr): number {
  if (node.kind === 'number') return node.value;
  if (node.kind !== 'apply' || node.op !== 'power') return NaN;
  return towerValue(node.args[0]) ** towerValue(node.args[1]);
}
