import { operationsCode } from '../../expression/code/compile.ts';
import type { Program } from '../../expression/code/program.ts';
import { inLocals, inOwnArrays, inStages, type Component, type Storage } from './step-storage.ts';

/** All that the code of an explicit step depends on. Its first stage is the slope at the start. */
export interface StepShape {
  n: number;
  c: number[];
  A: number[][];
  /** The weights that advance. Without them the last stage is the result, and hands on its slope. */
  b?: number[];
  /** Whether to compare the last two stages, for the stiffness test. */
  twoAtEnd: boolean;
  /** The weights of each error estimate that is to be measured. */
  estimates: number[][];
}

export interface StepCode {
  /** The body of a function of the operations that returns a `Kernel`. */
  code: string;
  /** The kernel's `w`. They stay out of the code, so that dragging a coefficient compiles nothing. */
  coefficients: Float64Array;
  /** Whether f is written out in the code, where nothing counts its evaluations. */
  inlined: boolean;
}

/** Operations in one step. A longer function takes the engine too long to optimise. */
const LONGEST_UNROLLED = 1500;
/** Operations in f. */
const LONGEST_FIELD = 4000;

/** The fastest storage that fits. `inlined` is the program, if that is written out. */
function chooseStorage(
  { n, c, A, b = [], estimates }: StepShape,
  program?: Program,
): { storage: Storage; inlined?: Program } {
  if (program?.outputs.length !== n || program.instructions.length > LONGEST_FIELD)
    return { storage: inStages(n) };
  const terms = [...A, b, ...estimates].flat().filter((weight) => weight !== 0).length;
  const operations = 2 * n * (terms + 2 * c.length) + (c.length - 1) * program.instructions.length;
  return {
    storage: operations <= LONGEST_UNROLLED ? inLocals(n, program) : inOwnArrays(n, c.length, program),
    inlined: program,
  };
}

/** Fills the kernel's gauge, given the code of each estimate Δ. */
function gaugeCode(
  { n, c, twoAtEnd }: StepShape,
  { each, Y, k, result }: Storage,
  deltas: Component[],
): string[] {
  const last = c.length - 1;
  const squares = (i: string) => [
    `const scale = atol + rtol * Math.max(Math.abs(${Y(0, i)}), Math.abs(${result(i)}));`,
    // This stays 0 unless the result has overflowed.
    `overflow += ${result(i)} - ${result(i)};`,
    ...deltas.map(
      (delta, e) =>
        `const d${e} = ${delta(i)}, q${e} = d${e} === 0 ? 0 : d${e} / scale; sum${e} += q${e} * q${e};`,
    ),
    ...(twoAtEnd
      ? [
          `const dk = ${k(last, i)} - ${k(last - 1, i)}, dY = ${Y(last, i)} - ${Y(last - 1, i)};`,
          'rise += dk * dk; run += dY * dY;',
        ]
      : []),
  ];
  return [
    'const { rtol, atol, sizes, lastStages } = gauge;',
    `let overflow = 0, rise = 0, run = 0, ${deltas.map((_, e) => `sum${e} = 0`).join(', ')};`,
    each((i) => `{ ${squares(i).join('\n')} }`),
    ...deltas.map(
      (_, e) => `sizes[${e}] = Math.sqrt(sum${e} / ${n}); if (overflow !== 0) sizes[${e}] = NaN;`,
    ),
    'lastStages[0] = rise; lastStages[1] = run;',
  ];
}

/**
 * Writes out what `ExplicitStep` and the root mean square of `mixedNorm` compute, operation for operation,
 * so that the two agree to the last bit. Even the 0 that starts each sum stays: it decides the sign of a zero.
 */
export function stepCode(shape: StepShape, program?: Program): StepCode {
  const { c, A, b, estimates } = shape;
  const { storage, inlined } = chooseStorage(shape, program);
  const { each, Y, k, preamble = '', start, stage, finish } = storage;
  const coefficients: number[] = [];
  const lines = [
    inlined ? operationsCode(inlined) : '',
    preamble,
    'return (step, slope, w, p, gauge) => {',
    'const { from, h, to, stages } = step, { t, y } = from, z = to.y;',
    'const T = stages.t;',
    start,
  ];

  function load(coefficient: number): string {
    const index = coefficients.push(coefficient) - 1;
    lines.push(`const w${index} = w[${index}];`);
    return `w${index}`;
  }
  function increment(row: number[]): Component {
    const terms = row.flatMap((weight, j) => (weight === 0 ? [] : [{ name: load(weight), j }]));
    return (i) => `h * (${['0', ...terms.map(({ name, j }) => `${name} * ${k(j, i)}`)].join(' + ')})`;
  }
  function advance(row: number[]): Component {
    const change = increment(row);
    return (i) => `${Y(0, i)} + ${change(i)}`;
  }

  c.forEach((node, s) => {
    const time = node === 1 ? 'to.t' : `t + ${load(node)} * h`;
    lines.push(`const t${s} = ${time}; T[${s}] = t${s};`);
    if (s === 0) return;
    const value = stage(s, advance(A[s]));
    lines.push(value);
  });
  const last = c.length - 1;
  const end = finish(b ? advance(b) : (i) => Y(last, i));
  lines.push(end);
  if (!b)
    lines.push(
      'const handedOn = to.slopeToInherit();',
      each((i) => `handedOn[${i}] = ${k(last, i)};`),
    );
  const deltas = estimates.map(increment);
  if (deltas.length > 0) lines.push(...gaugeCode(shape, storage, deltas));
  return {
    code: [...lines, '};'].join('\n'),
    coefficients: Float64Array.from(coefficients),
    inlined: inlined !== undefined,
  };
}
