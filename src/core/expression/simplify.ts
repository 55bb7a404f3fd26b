// Arithmetic on trees that simplifies as it builds. The user's own formulas never pass through here:
// 0·sqrt(−1) must stay NaN, and their rounding must be that of the formula as typed.
import { apply, type Expr, isNumber, number, ONE, ZERO } from './tree.ts';

/** x, if `a` is −x. */
function opposite(a: Expr): Expr | undefined {
  if (a.kind === 'number' && a.value < 0) return number(-a.value);
  return a.kind === 'apply' && a.op === 'negate' ? a.args[0] : undefined;
}

export function negate(a: Expr): Expr {
  if (a.kind === 'number') return number(0 - a.value);
  return opposite(a) ?? apply('negate', a);
}

export function add(a: Expr, b: Expr): Expr {
  if (a.kind === 'number' && b.kind === 'number') return number(a.value + b.value);
  if (isNumber(a, 0)) return b;
  if (isNumber(b, 0)) return a;
  const minusB = opposite(b);
  return minusB ? apply('subtract', a, minusB) : apply('add', a, b);
}

export const subtract = (a: Expr, b: Expr): Expr => (a === b ? ZERO : add(a, negate(b)));

/** Builds a product or a quotient with its sign in front. */
function withSignOutside(a: Expr, b: Expr, build: (a: Expr, b: Expr) => Expr): Expr {
  const [minusA, minusB] = [opposite(a), opposite(b)];
  const result = build(minusA ?? a, minusB ?? b);
  return Boolean(minusA) === Boolean(minusB) ? result : negate(result);
}

export function multiply(left: Expr, right: Expr): Expr {
  if (isNumber(left, 0) || isNumber(right, 0)) return ZERO;
  return withSignOutside(left, right, (first, second) => {
    const [a, b] = second.kind === 'number' ? [second, first] : [first, second];
    if (a.kind !== 'number') return apply('multiply', a, b);
    if (b.kind === 'number') return number(a.value * b.value);
    if (b.kind === 'apply' && b.op === 'multiply' && b.args[0].kind === 'number') {
      return apply('multiply', number(a.value * b.args[0].value), b.args[1]);
    }
    return a.value === 1 ? b : apply('multiply', a, b);
  });
}

export function divide(numerator: Expr, denominator: Expr): Expr {
  if (isNumber(numerator, 0)) return ZERO;
  return withSignOutside(numerator, denominator, (a, b) => (isNumber(b, 1) ? a : apply('divide', a, b)));
}

export function power(base: Expr, exponent: Expr): Expr {
  if (isNumber(exponent, 0)) return ONE;
  return isNumber(exponent, 1) ? base : apply('power', base, exponent);
}

export const choose = (condition: Expr, a: Expr, b: Expr): Expr =>
  a === b || (a.kind === 'number' && isNumber(b, a.value)) ? a : apply('choose', condition, a, b);
