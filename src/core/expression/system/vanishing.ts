import { OPERATIONS } from '../operations.ts';
import { type Symbols, toProgram } from '../code/program.ts';
import type { Expr } from '../tree.ts';

/** The relative error granted to every number and operation: some thousand roundings. */
const SLACK = 1e-12;
/** Results that have underflowed have lost their relative accuracy. */
const UNDERFLOW = 1e-290;

/** `unknown` where the value is not a finite number. */
export type Verdict = 'zero' | 'nonzero' | 'unknown';

/**
 * Tells whether trees are zero but for rounding. No fixed tolerance could: the terms that cancel may have
 * any size. So this is a running error analysis, which carries a bound through each operation.
 */
export function vanishingTest(
  roots: readonly Expr[],
  symbols: Symbols,
): (t: number, y?: Float64Array) => Verdict[] {
  const { instructions, outputs } = toProgram(roots, symbols);
  const values = new Float64Array(instructions.length);
  const bounds = new Float64Array(instructions.length);

  return (t, y = new Float64Array()) => {
    instructions.forEach((instruction, i) => {
      let inherited = 0;
      if (instruction.kind === 'apply') {
        const operation = OPERATIONS[instruction.op];
        const [a, b = a, c = a] = instruction.args;
        const value = (values[i] = operation(values[a], values[b], values[c]));
        // A shift that leaves the operation's domain gives NaN, and counts for nothing.
        const change = (da: number, db: number, dc: number) =>
          Math.abs(operation(values[a] + da, values[b] + db, values[c] + dc) - value) || 0;
        inherited = change(bounds[a], 0, 0) + change(0, bounds[b], 0) + change(0, 0, bounds[c]);
      } else if (instruction.kind === 'number') values[i] = instruction.value;
      else if (instruction.kind === 'time') values[i] = t;
      else values[i] = (instruction.kind === 'state' ? y : symbols.parameterValues)[instruction.index];
      bounds[i] = inherited + SLACK * Math.abs(values[i]);
    });
    return outputs.map((i) => {
      if (!Number.isFinite(values[i])) return 'unknown';
      return Math.abs(values[i]) <= bounds[i] + UNDERFLOW ? 'zero' : 'nonzero';
    });
  };
}
