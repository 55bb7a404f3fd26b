import { OPERATIONS, type Operator } from '../operations.ts';
import type { VectorField } from '../problem.ts';
import type { Program } from './program.ts';

/** These are done in line; the others cost a call. */
const IN_LINE: Operator[] = ['add', 'subtract', 'multiply', 'divide'];

/** Runs a program without generating code: slower, but ready at once and allowed everywhere. */
export function onTape({ instructions, outputs }: Program, parameters: Float64Array): VectorField {
  const r = new Float64Array(instructions.length);
  const timeRegister = instructions.findIndex(({ kind }) => kind === 'time');
  const loads: { to: number; index: number }[] = [];
  const steps = instructions.flatMap((instruction, to) => {
    if (instruction.kind === 'number') r[to] = instruction.value;
    if (instruction.kind === 'parameter') r[to] = parameters[instruction.index];
    if (instruction.kind === 'state') loads.push({ to, index: instruction.index });
    if (instruction.kind !== 'apply') return [];
    const [a, b = a, c = a] = instruction.args;
    return [{ code: IN_LINE.indexOf(instruction.op), operation: OPERATIONS[instruction.op], to, a, b, c }];
  });

  return (t, y, out) => {
    if (timeRegister >= 0) r[timeRegister] = t;
    for (const { to, index } of loads) r[to] = y[index];
    for (const { code, operation, to, a, b, c } of steps) {
      if (code === 0) r[to] = r[a] + r[b];
      else if (code === 1) r[to] = r[a] - r[b];
      else if (code === 2) r[to] = r[a] * r[b];
      else if (code === 3) r[to] = r[a] / r[b];
      else r[to] = operation(r[a], r[b], r[c]);
    }
    for (let i = 0; i < outputs.length; i++) out[i] = r[outputs[i]];
  };
}
