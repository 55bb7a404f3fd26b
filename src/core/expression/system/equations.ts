import type { Span } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';
import { baseOf, orderOf, primed } from '../names.ts';
import { add, divide, multiply, negate, subtract } from '../simplify.ts';
import { apply, type Expr, fold, isName, isNumber, namesIn, ONE, ZERO } from '../tree.ts';
import type { ParsedText } from '../formats/parse-statements.ts';
import { ofKind } from '../formats/statement.ts';

/** An equation solved for the highest derivative of one unknown. */
export interface SolvedEquation {
  /** y, y' for an equation in y''. */
  states: string[];
  highest: string;
  value: Expr;
  span: Span;
}

/** slope·u + rest. */
interface Linear {
  slope: Expr;
  rest: Expr;
}

/** `root` as a linear function of the name `u`, if it is one. */
export function linearIn(root: Expr, u: string): Linear | undefined {
  return fold<Linear | undefined>([root], (node, args) => {
    if (isName(node, u)) return { slope: ONE, rest: ZERO };
    if (!args.every((arg) => arg !== undefined)) return undefined;
    const isFree = (arg: Linear) => isNumber(arg.slope, 0);
    if (args.every((arg, i) => isFree(arg) && 'args' in node && arg.rest === node.args[i]))
      return { slope: ZERO, rest: node };
    const [a, b] = args;
    const each = (part: (key: keyof Linear) => Expr) => ({ slope: part('slope'), rest: part('rest') });
    const op = node.kind === 'apply' && node.op;
    if (op === 'add') return each((key) => add(a[key], b[key]));
    if (op === 'subtract') return each((key) => subtract(a[key], b[key]));
    if (op === 'negate') return each((key) => negate(a[key]));
    if (op === 'multiply' && isFree(a)) return each((key) => multiply(a.rest, b[key]));
    if (op === 'multiply' && isFree(b)) return each((key) => multiply(a[key], b.rest));
    if (op === 'divide' && isFree(b)) return each((key) => divide(a[key], b.rest));
    return undefined;
  })[0];
}

function solveFor(u: string, left: Expr, right: Expr): Expr | undefined {
  if (isName(left, u) && !namesIn([right]).has(u)) return right;
  const linear = linearIn(apply('subtract', left, right), u);
  return linear && !isNumber(linear.slope, 0) ? divide(negate(linear.rest), linear.slope) : undefined;
}

/** Gives each equation the highest derivative of one unknown, and solves for it. */
export function solveEquations({ source, statements, spell }: ParsedText): SolvedEquation[] {
  const equations = ofKind(statements, 'equation');
  const derivatives = equations.map(({ left, right }) =>
    [...namesIn([left, right])].filter((name) => orderOf(name) > 0),
  );
  const orders = new Map<string, number>();
  for (const name of derivatives.flat())
    orders.set(baseOf(name), Math.max(orderOf(name), orders.get(baseOf(name)) ?? 0));
  if ([...orders.values()].reduce((sum, order) => sum + order, 0) > LIMITS.equations) {
    throw source.overLimit(
      'There are too many first-order equations',
      LIMITS.equations,
      equations[equations.length - 1].span,
    );
  }

  // Equations with the least choice choose first.
  const unsolved = new Set([...orders].map(([base, order]) => primed(base, order)));
  const choices = equations.map(({ left }, i) =>
    left.kind === 'name' && unsolved.has(left.name)
      ? [left.name]
      : derivatives[i].filter((name) => unsolved.has(name)),
  );
  const chosen: string[] = [];
  for (const i of [...equations.keys()].sort((a, b) => choices[a].length - choices[b].length)) {
    const highest = choices[i].find((name) => unsolved.has(name));
    if (!highest) {
      const name = derivatives[i].at(0);
      throw source.error(
        name
          ? `${spell(baseOf(name))} already has an equation.`
          : 'This equation has no derivative to solve for.',
        equations[i].span,
      );
    }
    unsolved.delete(highest);
    chosen[i] = highest;
  }
  for (const name of unsolved) {
    const { span } = equations[derivatives.findIndex((names) => names.includes(name))];
    throw source.error(`${spell(name)} is used here, but has no equation of its own.`, span);
  }

  return equations.map(({ left, right, span }, i) => {
    const highest = chosen[i];
    const value = solveFor(highest, left, right);
    if (!value)
      throw source.error(
        `This equation is not linear in ${spell(highest)}. Write it as ${spell(highest)} = ….`,
        span,
      );
    const states = Array.from({ length: orderOf(highest) }, (_, order) => primed(baseOf(highest), order));
    return { states, highest, value, span };
  });
}
