import { memoize } from '../../base/memo.ts';
import { withSource } from './field-source.ts';
import { OPERATIONS, type Operator } from '../operations.ts';
import type { ScalarField, VectorField } from '../problem.ts';
import { type Instruction, numberCode, type Program, type Symbols, toProgram } from './program.ts';
import { onTape } from './tape.ts';
import type { Expr } from '../tree.ts';

/** A longer function would need a huge stack frame, and engines would not optimise it. */
const LONGEST_GENERATED = 20_000;
const REMEMBERED_FUNCTIONS = 128;

const INFIX: Partial<Record<Operator, string>> = { add: '+', subtract: '-', multiply: '*', divide: '/' };

/** What generated code calls the time, the states and, before their numbers, the registers. */
interface Names {
  time: string;
  state: (index: number) => string;
  register: string;
}

const IN_A_FIELD: Names = { time: 't', state: (index) => `y[${index}]`, register: 'r' };

export function instructionCode(instruction: Instruction, names = IN_A_FIELD): string {
  switch (instruction.kind) {
    case 'number':
      return numberCode(instruction.value);
    case 'time':
      return names.time;
    case 'state':
      return names.state(instruction.index);
    case 'parameter':
      return `p[${instruction.index}]`;
    case 'apply': {
      const args = instruction.args.map((register) => `${names.register}${register}`);
      const infix = INFIX[instruction.op];
      return infix ? args.join(` ${infix} `) : `${instruction.op}(${args.join(', ')})`;
    }
  }
}

/** Gives names to the operations that a program uses. */
export function operationsCode({ instructions }: Program): string {
  const used = new Set(
    instructions.flatMap((instruction) => (instruction.kind === 'apply' ? [instruction.op] : [])),
  );
  return `const { ${[...used].join(', ')} } = operations;`;
}

/** The body of a function of the operations and the parameters p that returns the vector field. */
export function javaScriptOf(program: Program): string {
  const { instructions, outputs } = program;
  return [
    operationsCode(program),
    'return (t, y, out) => {',
    ...instructions.map((instruction, i) => `const r${i} = ${instructionCode(instruction)};`),
    ...outputs.map((register, i) => `out[${i}] = r${register};`),
    '};',
  ].join('\n');
}

type Factory = (operations: typeof OPERATIONS, p: Float64Array) => VectorField;

/** The function with this body. Undefined if the page forbids generated code. */
export function generate<Generated>(parameters: string[], body: string): Generated | undefined {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- Of the user's text, code holds only operators, indices and numbers.
    return new Function(...parameters, body) as Generated;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}

/** Parameters are not in the code, so a slider finds its function here. */
const factoryOf = memoize((code) => generate<Factory>(['operations', 'p'], code), REMEMBERED_FUNCTIONS);

/** A fast function that writes the value of roots[i] to out[i]. */
export function compile(roots: readonly Expr[], symbols: Symbols): VectorField {
  const program = toProgram(roots, symbols);
  const fits = program.instructions.length + roots.length <= LONGEST_GENERATED;
  const factory = fits ? factoryOf(javaScriptOf(program)) : undefined;
  const parameters = symbols.parameterValues;
  return factory
    ? withSource(factory(OPERATIONS, parameters), { program, parameters })
    : onTape(program, parameters);
}

/** The same, but the trees are built and compiled at the first call, which may never come. */
export function compileLazily(roots: () => readonly Expr[], symbols: Symbols): VectorField {
  let field: VectorField | undefined;
  return (t, y, out) => (field ??= compile(roots(), symbols))(t, y, out);
}

export function compileScalar(root: Expr, symbols: Symbols): ScalarField {
  const field = compileLazily(() => [root], symbols);
  const out = new Float64Array(1);
  return (t, y) => {
    field(t, y, out);
    return out[0];
  };
}

const NO_SYMBOLS: Symbols = { time: '', states: [], parameters: [], parameterValues: new Float64Array() };

/** The values of trees that depend on neither time nor state. */
export function evaluate(roots: readonly Expr[], symbols = NO_SYMBOLS): Float64Array {
  const out = new Float64Array(roots.length);
  onTape(toProgram(roots, symbols), symbols.parameterValues)(NaN, new Float64Array(), out);
  return out;
}
