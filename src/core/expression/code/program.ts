import { memoizeWeakly } from '../../base/memo.ts';
import { CONSTANTS, type Operator } from '../operations.ts';
import { type Expr, fold } from '../tree.ts';

/** Powers up to this one are products, which are faster than Math.pow. */
const LARGEST_PRODUCT_POWER = 8;

/** The names that trees may use, and the parameters' values. */
export interface Symbols {
  time: string;
  states: string[];
  parameters: string[];
  parameterValues: Float64Array;
}

/** Instruction i fills register i. `args` are earlier registers. */
export type Instruction =
  | { kind: 'number'; value: number }
  | { kind: 'time' }
  | { kind: 'state' | 'parameter'; index: number }
  | { kind: 'apply'; op: Operator; args: number[] };

/** Straight-line code that computes no subexpression twice, and holds nothing of the user's text but numbers. */
export interface Program {
  instructions: Instruction[];
  outputs: number[];
}

export const numberCode = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

const inputsOf = memoizeWeakly((symbols: Symbols) => {
  const inputs = new Map<string, Instruction>([[symbols.time, { kind: 'time' }]]);
  symbols.states.forEach((name, index) => inputs.set(name, { kind: 'state', index }));
  symbols.parameters.forEach((name, index) => inputs.set(name, { kind: 'parameter', index }));
  return inputs;
});

/** For each register, whether its value is the same at every t and y. */
export function steadyRegisters({ instructions }: Program): boolean[] {
  const steady: boolean[] = [];
  for (const instruction of instructions)
    steady.push(
      instruction.kind === 'apply'
        ? instruction.args.every((register) => steady[register])
        : instruction.kind === 'number' || instruction.kind === 'parameter',
    );
  return steady;
}

export function toProgram(roots: readonly Expr[], symbols: Symbols): Program {
  const inputs = inputsOf(symbols);
  const instructions: Instruction[] = [];
  const registers = new Map<string, number>();

  function emit(key: string, instruction: Instruction): number {
    const register = registers.get(key) ?? instructions.push(instruction) - 1;
    registers.set(key, register);
    return register;
  }
  const literal = (value: number) => emit(numberCode(value), { kind: 'number', value });
  const operate = (op: Operator, ...args: number[]) =>
    emit(`${op} ${args.join()}`, { kind: 'apply', op, args });

  function integerPower(base: number, n: number): number {
    if (n < 0) return operate('divide', literal(1), integerPower(base, -n));
    if (n <= 1) return n === 0 ? literal(1) : base;
    if (n % 2 === 1) return operate('multiply', integerPower(base, n - 1), base);
    const half = integerPower(base, n / 2);
    return operate('multiply', half, half);
  }

  function simplest(op: Operator, args: number[]): number {
    const last = instructions[args[args.length - 1]];
    if (last.kind === 'number') {
      const { value } = last;
      if (op === 'negate') return literal(-value);
      if (op === 'power' && Number.isInteger(value) && Math.abs(value) <= LARGEST_PRODUCT_POWER) {
        return integerPower(args[0], value);
      }
    }
    return operate(op, ...args);
  }

  const outputs = fold<number>(roots, (node, args) => {
    if (node.kind === 'number') return literal(node.value);
    if (node.kind === 'constant') return literal(CONSTANTS[node.name]);
    if (node.kind === 'apply') return simplest(node.op, args);
    const input = node.kind === 'name' && inputs.get(node.name);
    if (!input) throw new Error(`${node.name} must be written out before it is compiled.`);
    return emit(`:${node.name}`, input);
  });
  return { instructions, outputs };
}
