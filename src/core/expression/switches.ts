import { isComparison } from './operations.ts';
import { type Symbols, toProgram } from './code/program.ts';
import { divide, multiply, subtract } from './simplify.ts';
import { apply, type Expr, fold, nodesOf, PI } from './tree.ts';

/** A function that changes sign wherever `node` changes its formula. */
function switchOf(node: Expr): Expr | undefined {
  if (node.kind !== 'apply') return undefined;
  const [u, v] = node.args;
  switch (node.op) {
    case 'abs':
    case 'sign':
    case 'heaviside':
    case 'atan2':
      return u;
    case 'min':
    case 'max':
      return subtract(u, v);
    case 'floor':
    case 'ceil':
      return apply('sin', multiply(PI, u));
    case 'round':
      return apply('cos', multiply(PI, u));
    case 'mod':
      return apply('sin', multiply(PI, divide(u, v)));
    default:
      return isComparison(node.op) ? subtract(u, v) : undefined;
  }
}

export const divisorsIn = (roots: readonly Expr[]): Expr[] =>
  nodesOf(roots).flatMap((node) => (node.kind === 'apply' && node.op === 'divide' ? node.args[1] : []));

/** f is continuous at these. In a divisor, as in y/|y|, a kink may make it jump. */
function kinksIn(roots: readonly Expr[]): Set<Expr> {
  const dividing = new Set(nodesOf(divisorsIn(roots)));
  const isKink = (node: Expr) => node.kind === 'apply' && ['abs', 'min', 'max'].includes(node.op);
  return new Set(nodesOf(roots).filter((node) => isKink(node) && !dividing.has(node)));
}

/** For each root, whether it uses one of these names. */
export function dependOn(roots: readonly Expr[], names: readonly string[]): boolean[] {
  const wanted = new Set(names);
  return fold<boolean>(roots, (node, args) =>
    node.kind === 'name' ? wanted.has(node.name) : args.includes(true),
  );
}

/** The distinct trees that vary with time or state. */
export function distinctVarying(trees: readonly Expr[], symbols: Symbols): Expr[] {
  const varies = dependOn(trees, [symbols.time, ...symbols.states]);
  const varying = trees.filter((_, i) => varies[i]);
  return [
    ...new Map(toProgram(varying, symbols).outputs.map((register, i) => [register, varying[i]])).values(),
  ];
}

/** Functions whose zeros include every jump and kink of the roots, or `only` those of one kind. */
export function switchesOf(roots: readonly Expr[], symbols: Symbols, only?: 'jumps' | 'kinks'): Expr[] {
  const kinks = only && kinksIn(roots);
  const nodes = nodesOf(roots).filter((node) => !kinks || kinks.has(node) === (only === 'kinks'));
  return distinctVarying(
    nodes.flatMap((node) => switchOf(node) ?? []),
    symbols,
  );
}
