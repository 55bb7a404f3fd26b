// Where a formula in t alone has a pole or a jump.
import { derivatives } from '../derivative.ts';
import { type Symbols, toProgram } from '../code/program.ts';
import { add, subtract } from '../simplify.ts';
import { distinctVarying, switchesOf } from '../switches.ts';
import { onTape } from '../code/tape.ts';
import { apply, type Expr, nodesOf, ONE } from '../tree.ts';
import { vanishingTest } from './vanishing.ts';

const SCAN_POINTS = 2000;
const BISECTIONS = 60;
/** The search stops after this many zeros, to keep typing quick. */
const MOST_ZEROS = 200;
/** Distances from which a suspect time is approached, as fractions of its distance from the start. */
const APPROACH = [1e-3, 1e-5, 1e-7];
/** A change smaller than this, relative to the value, may be rounding. */
const NOISE = 1e-7;

function valuesOf(roots: readonly Expr[], symbols: Symbols): (t: number) => Float64Array {
  const field = onTape(toProgram(roots, symbols), symbols.parameterValues);
  return (t) => {
    const out = new Float64Array(roots.length);
    field(t, out, out);
    return out;
  };
}

/** The times at which the trees change sign, in order from `from` to `to`. The scan is densest near `from`. */
export function zerosOf(
  trees: readonly Expr[],
  symbols: Symbols,
  from: number,
  to: number,
): { t: number; index: number }[] {
  const zeros: { t: number; index: number }[] = [];
  if (trees.length === 0) return zeros;
  const at = valuesOf(trees, symbols);
  let [start, before] = [from, at(from)];
  for (let k = 1; k <= SCAN_POINTS && zeros.length < MOST_ZEROS; k++) {
    const end = from + (to - from) * (k / SCAN_POINTS) ** 3;
    const after = at(end);
    for (let index = 0; index < trees.length && zeros.length < MOST_ZEROS; index++) {
      const sign = Math.sign(before[index]);
      if (!sign || Math.sign(after[index]) === sign) continue;
      let [near, far] = [start, end];
      for (let i = 0; i < BISECTIONS; i++) {
        const middle = (near + far) / 2;
        if (Math.sign(at(middle)[index]) === sign) near = middle;
        else far = middle;
      }
      zeros.push({ t: far, index });
    }
    [start, before] = [end, after];
  }
  return zeros.sort((a, b) => Math.abs(a.t - from) - Math.abs(b.t - from));
}

/** Trees at whose zeros `node` may be infinite. */
function dangersOf(node: Expr): Expr[] {
  if (node.kind !== 'apply') return [];
  const [u, v] = node.args;
  switch (node.op) {
    case 'divide':
      return [v];
    case 'power':
      return v.kind === 'number' && v.value >= 0 ? [] : [u];
    case 'log':
    case 'log2':
    case 'log10':
    case 'csch':
    case 'coth':
      return [u];
    case 'log1p':
      return [add(ONE, u)];
    case 'atanh':
      return [add(ONE, u), subtract(ONE, u)];
    case 'tan':
    case 'sec':
      return [apply('cos', u)];
    case 'cot':
    case 'csc':
      return [apply('sin', u)];
    default:
      return [];
  }
}

/** The first time from `from` towards `to` at which one of the roots blows up or jumps. */
export function firstBreak(
  roots: readonly Expr[],
  symbols: Symbols,
  from: number,
  to: number,
): { t: number; kind: 'pole' | 'jump' } | undefined {
  const dangers = distinctVarying(
    [...nodesOf(roots).flatMap(dangersOf), ...switchesOf(roots, symbols)],
    symbols,
  );
  // A zero without a change of sign, as in 1/(1 − t)², shows as one of the derivative.
  const suspects = zerosOf([...dangers, ...derivatives(dangers, symbols.time)], symbols, from, to);
  const vanishes = vanishingTest(dangers, symbols);
  const at = valuesOf(roots, symbols);

  for (const { t, index } of suspects) {
    if (index >= dangers.length && vanishes(t)[index - dangers.length] === 'nonzero') continue;
    const [far, near, nearest] = APPROACH.map((fraction) => at(t - fraction * (t - from)));
    const [, past, justPast] = APPROACH.map((fraction) => at(t + fraction * (t - from)));
    // Near an ordinary point, differences shrink with the distance. Near a pole, even that of log, they do not.
    const persists = (wide: number, narrow: number, value: number) =>
      Math.abs(narrow) > Math.max(Math.abs(wide) / 2, NOISE * Math.abs(value));
    const grows = (y: number, i: number) =>
      Math.abs(y) === Infinity ||
      (Math.abs(y) > Math.abs(near[i]) && persists(near[i] - far[i], y - near[i], y));
    if (nearest.some(grows)) return { t, kind: 'pole' };
    if (nearest.some((y, i) => persists(past[i] - near[i], justPast[i] - y, y))) return { t, kind: 'jump' };
  }
  return undefined;
}
