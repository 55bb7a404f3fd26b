import fc from 'fast-check';
import { COMPARISONS, FUNCTIONS, type Operator } from '../core/expression/operations.ts';
import type { Symbols } from '../core/expression/code/program.ts';
import { apply, type Expr, named, number, PI } from '../core/expression/tree.ts';

export const SYMBOLS: Symbols = {
  time: 't',
  states: ['x', 'y1'],
  parameters: ['mu'],
  parameterValues: Float64Array.of(0.83),
};

const operators = (names: string[]) => fc.constantFrom(...(names as Operator[]));

/** Trees in the names of `SYMBOLS`, with every operator. */
export const { tree: randomTree } = fc.letrec<{ tree: Expr }>((tie) => {
  const node = (ops: fc.Arbitrary<Operator>, arity: number) =>
    fc
      .tuple(ops, fc.array(tie('tree'), { minLength: arity, maxLength: arity }))
      .map(([op, args]) => apply(op, ...args));
  return {
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...['t', 'x', 'y1', 'mu'].map(named), ...[1, 2, 3, 0.5, -2].map(number), PI),
      {
        weight: 4,
        arbitrary: node(operators(['add', 'subtract', 'multiply', 'multiply', 'divide', 'power']), 2),
      },
      { weight: 2, arbitrary: node(operators(Object.keys(FUNCTIONS)), 1) },
      node(operators(['negate', 'negate', 'not']), 1),
      node(operators(['min', 'max', 'mod', 'atan2', 'hypot', 'and', 'or', ...Object.keys(COMPARISONS)]), 2),
      node(operators(['choose']), 3),
    ),
  };
});
