import { type FunctionName, isFunction, type Operator } from './operations.ts';
import { add, choose, divide, multiply, negate, power, subtract } from './simplify.ts';
import { apply, type Expr, fold, isNumber, number, ONE, TWO, ZERO } from './tree.ts';

const square = (u: Expr) => power(u, TWO);
const inverse = (u: Expr) => divide(ONE, u);
const inverseRoot = (u: Expr) => inverse(apply('sqrt', u));

/** dw/du for w = function(u). A step function counts as flat, also at its steps. */
const SLOPES: Record<FunctionName, (u: Expr, w: Expr) => Expr> = {
  sin: (u) => apply('cos', u),
  cos: (u) => negate(apply('sin', u)),
  tan: (_, w) => add(ONE, square(w)),
  sec: (u, w) => multiply(w, apply('tan', u)),
  csc: (u, w) => negate(multiply(w, apply('cot', u))),
  cot: (_, w) => negate(add(ONE, square(w))),
  asin: (u) => inverseRoot(subtract(ONE, square(u))),
  acos: (u) => negate(inverseRoot(subtract(ONE, square(u)))),
  atan: (u) => inverse(add(ONE, square(u))),
  sinh: (u) => apply('cosh', u),
  cosh: (u) => apply('sinh', u),
  tanh: (u) => square(apply('sech', u)),
  sech: (u, w) => negate(multiply(w, apply('tanh', u))),
  csch: (u, w) => negate(multiply(w, apply('coth', u))),
  coth: (u) => negate(square(apply('csch', u))),
  asinh: (u) => inverseRoot(add(square(u), ONE)),
  acosh: (u) => inverseRoot(subtract(square(u), ONE)),
  atanh: (u) => inverse(subtract(ONE, square(u))),
  exp: (_, w) => w,
  expm1: (u) => apply('exp', u),
  log: inverse,
  log1p: (u) => inverse(add(ONE, u)),
  log2: (u) => inverse(multiply(u, apply('log', TWO))),
  log10: (u) => inverse(multiply(u, apply('log', number(10)))),
  sqrt: (_, w) => inverse(multiply(TWO, w)),
  cbrt: (_, w) => inverse(multiply(number(3), square(w))),
  abs: (u) => apply('sign', u),
  sign: () => ZERO,
  floor: () => ZERO,
  ceil: () => ZERO,
  round: () => ZERO,
  heaviside: () => ZERO,
};

/** The derivative of w = op(u, v), from those of its arguments. */
function chainRule(w: Expr, op: Operator, [u, v]: Expr[], [du, dv, dThird]: Expr[]): Expr {
  if (isFunction(op)) return multiply(du, SLOPES[op](u, w));
  switch (op) {
    case 'negate':
      return negate(du);
    case 'add':
      return add(du, dv);
    case 'subtract':
      return subtract(du, dv);
    case 'multiply':
      return add(multiply(du, v), multiply(u, dv));
    case 'divide':
      return divide(subtract(du, multiply(w, dv)), v);
    case 'power':
      // Two terms, so that a constant exponent never takes the logarithm of a negative base.
      return add(
        multiply(multiply(v, power(u, subtract(v, ONE))), du),
        multiply(multiply(w, apply('log', u)), dv),
      );
    case 'min':
      return choose(apply('atMost', u, v), du, dv);
    case 'max':
      return choose(apply('atLeast', u, v), du, dv);
    case 'mod':
      return subtract(du, multiply(dv, apply('floor', divide(u, v))));
    case 'atan2':
      return divide(subtract(multiply(v, du), multiply(u, dv)), add(square(u), square(v)));
    case 'hypot':
      return divide(add(multiply(u, du), multiply(v, dv)), w);
    case 'choose':
      return choose(u, dv, dThird);
    default:
      return ZERO;
  }
}

/** How fast each root changes when each name changes at its rate. Names without a rate are constant. */
export const derivativesAlong = (roots: readonly Expr[], rates: ReadonlyMap<string, Expr>): Expr[] =>
  fold<Expr>(roots, (node, slopes) => {
    if (node.kind === 'name') return rates.get(node.name) ?? ZERO;
    if (slopes.every((slope) => isNumber(slope, 0))) return ZERO;
    if (node.kind !== 'apply')
      throw new Error(`A ${node.kind} must be written out before it is differentiated.`);
    return chainRule(node, node.op, node.args, slopes);
  });

/** The partial derivatives of several trees, which share what the trees share. */
export const derivatives = (roots: readonly Expr[], name: string): Expr[] =>
  derivativesAlong(roots, new Map([[name, ONE]]));

export const derivative = (root: Expr, name: string): Expr => derivatives([root], name)[0];

/** ∂roots[i]/∂names[j], row by row. */
export function jacobianOf(roots: readonly Expr[], names: readonly string[]): Expr[] {
  const columns = names.map((name) => derivatives(roots, name));
  return roots.flatMap((_, i) => columns.map((column) => column[i]));
}
