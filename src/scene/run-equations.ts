import { formatNumber, listOf } from '../core/base/format.ts';
import { InputError } from '../core/base/input-error.ts';
import { memoize } from '../core/base/memo.ts';
import { setInitialValue, setParameter } from '../core/expression/edit.ts';
import { keyOf } from '../core/expression/names.ts';
import type { Problem } from '../core/expression/problem.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { quoted } from './near-names.ts';
import type { Run } from './schema.ts';

/** A start at t = π can be named by this many digits. */
const rounded = (time: number): string => String(Number(time.toPrecision(6)));

/** "y(0)", "y'(0)", and so on. */
const startNames = ({ states, t0 }: Problem) => states.map(({ text }) => `${text}(${rounded(t0)})`);

/** One key for all spellings of a name, and of the time in its brackets. */
const spelt = (name: string) => keyOf(name.replace(/(?<=\().+(?=\)$)/, (time) => rounded(Number(time))));

const placeOf = (name: string, names: string[]) => names.map(spelt).indexOf(spelt(name));

function withValues(equations: string, values: Record<string, number>): string {
  const parameters = readProblem(equations).parameters.map(({ name }) => name.text);
  const isParameter = (name: string) => placeOf(name, parameters) >= 0;
  const names = Object.keys(values);
  // Parameters come first, since a start or its time may be written with one.
  let text = equations;
  for (const name of names.filter(isParameter)) text = setParameter(text, name, values[name]);
  const starts = startNames(readProblem(text));
  for (const name of names.filter((other) => !isParameter(other))) {
    const component = placeOf(name, starts);
    if (component < 0) {
      const known = listOf([...parameters, ...starts], 'or');
      throw new InputError(`The problem has no ${quoted(name)} to set. A run can set ${known}.`);
    }
    text = setInitialValue(text, component, values[name]);
  }
  return text;
}

/** "k = 2". Two starts that part in their tenth digit must not look alike. */
export const valueText = ([name, value]: [string, number]): string => `${name} = ${formatNumber(value, 15)}`;

export const setsValue = ({ set = {} }: Run, name: string): boolean => placeOf(name, Object.keys(set)) >= 0;

export const setsStart = ({ set = {} }: Run): boolean => Object.keys(set).some((name) => name.endsWith(')'));

const remembered = memoize((key) => withValues(...(JSON.parse(key) as Parameters<typeof withValues>)));

/** The text of the problem that a run solves: the scene's, with the parameters and the start that the run sets. */
export const runEquations = (equations: string, { set }: Run): string =>
  set ? remembered(JSON.stringify([equations, set])) : equations;
