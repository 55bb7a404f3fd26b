import { instructionCode } from '../../expression/code/compile.ts';
import { steadyRegisters, type Program } from '../../expression/code/program.ts';

/** The code for component `i` of a vector. The index is code too. */
export type Component = (i: string) => string;

/** Where generated code keeps its vectors. Whichever it is, the stages end up in the step's `Stages`. */
export interface Storage {
  /** Does the statements for every component. */
  each: (statements: Component) => string;
  Y: (stage: number, i: string) => string;
  k: (stage: number, i: string) => string;
  result: Component;
  /** Runs once, outside the kernel. */
  preamble?: string;
  /** Takes the first stage from `y` and `slope`. */
  start: string;
  /** Sets Y of a stage, and evaluates f there. */
  stage: (stage: number, value: Component) => string;
  /** Writes the result to `z`. */
  finish: (value: Component) => string;
}

const ANY_OFFSET = 2 ** 30 - 1;
const OPEN_STAGES = 'const Y = stages.values, K = stages.slopes;';

/** For a small system: every number is a local variable, and f is written out at each stage. */
export function inLocals(n: number, program: Program): Storage {
  const { instructions, outputs } = program;
  const steady = steadyRegisters(program);
  const each: Storage['each'] = (statements) =>
    Array.from({ length: n }, (_, i) => statements(String(i))).join('\n');
  const setter = (local: string, array: string) => (s: number, i: string, value: string) =>
    `const ${local}${s}_${i} = ${value}; ${array}[${s * n + Number(i)}] = ${local}${s}_${i};`;
  const [setY, setK] = [setter('Y', 'Y'), setter('k', 'K')];
  return {
    each,
    Y: (s, i) => `Y${s}_${i}`,
    k: (s, i) => `k${s}_${i}`,
    result: (i) => `z${i}`,
    start: OPEN_STAGES + each((i) => `${setY(0, i, `y[${i}]`)} ${setK(0, i, `slope[${i}]`)}`),
    stage(s, value) {
      const names = { time: `t${s}`, state: (i: number) => `Y${s}_${i}`, register: `r${s}_` };
      return [
        each((i) => setY(s, i, value(i))),
        // Stage 1 is the first to evaluate f. What depends on parameters alone is taken from there.
        ...instructions.map(
          (instruction, r) =>
            `const r${s}_${r} = ${s > 1 && steady[r] ? `r1_${r}` : instructionCode(instruction, names)};`,
        ),
        each((i) => setK(s, i, `r${s}_${outputs[Number(i)]}`)),
      ].join('\n');
    },
    finish: (value) => each((i) => `const z${i} = ${value(i)}; z[${i}] = z${i};`),
  };
}

/** For any f at all: loops over the components, and calls of f. */
export function inStages(n: number): Storage {
  const each: Storage['each'] = (statements) => `for (let i = 0; i < ${n}; i++) { ${statements('i')} }`;
  const Y: Storage['Y'] = (s, i) => `Y[${s * n} + ${i}]`;
  return {
    each,
    Y,
    k: (s, i) => `K[${s * n} + ${i}]`,
    result: (i) => `z[${i}]`,
    start: OPEN_STAGES + each((i) => `Y[${i}] = y[${i}]; K[${i}] = slope[${i}];`),
    stage: (s, value) =>
      `${each((i) => `${Y(s, i)} = ${value(i)};`)} step.f(t${s}, stages.Y[${s}], stages.k[${s}]);`,
    finish: (value) => each((i) => `z[${i}] = ${value(i)};`),
  };
}

/**
 * For a large system: the same loops over arrays that belong to the code, so that the engine knows their lengths
 * and drops its checks of the indices. Runs can share them, since nothing else happens while the kernel runs.
 */
export function inOwnArrays(n: number, count: number, { instructions, outputs }: Program): Storage {
  const loops = inStages(n);
  const { each, Y } = loops;
  const names = { time: 't', state: (i: number) => `V[${i}]`, register: 'r' };
  return {
    ...loops,
    preamble: [
      `const Y = new Float64Array(${count * n}), K = new Float64Array(${count * n}), V = new Float64Array(${n});`,
      // The time travels in an array, since engines allocate for a fraction that is passed by itself.
      'const now = new Float64Array(1);',
      'const field = (offset, p) => {',
      // This changes no offset, but proves to the engine that each lies inside K.
      `const t = now[0], at = Math.min(offset & ${ANY_OFFSET}, ${(count - 1) * n});`,
      ...instructions.map((instruction, r) => `const r${r} = ${instructionCode(instruction, names)};`),
      ...outputs.map((register, i) => `K[at + ${i}] = r${register};`),
      '};',
    ].join('\n'),
    start: each((i) => `Y[${i}] = y[${i}]; K[${i}] = slope[${i}];`),
    stage: (s, value) =>
      `${each((i) => `${Y(s, i)} = V[${i}] = ${value(i)};`)} now[0] = t${s}; field(${s * n}, p);`,
    finish: (value) => `${loops.finish(value)} stages.values.set(Y); stages.slopes.set(K);`,
  };
}
