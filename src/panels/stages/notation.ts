import { numberTex } from '../../core/base/format.ts';
import type { Pass } from '../../core/stepping/step-detail.ts';
import type { Coefficient } from '../../core/methods/runge-kutta/tableau.ts';
import type { Moment } from '../../state/runs/cursor.ts';
import { stageColour } from '../../ui/theme/colours.ts';
import { tint } from '../../ui/maths/typeset.ts';

export const DIGITS = 5;
/** A coefficient that takes more characters than this is rounded in formulae. */
export const LONGEST_COEFFICIENT = 11;
const MOST_COMPONENTS_SHOWN = 4;

/** The symbols for one pass of an attempt, as TeX. Vectors are bold. */
export interface Notation {
  /** The time and value that the pass starts from, its length, and its result. */
  t: string;
  y: string;
  h: string;
  result: string;
  /** The attempt's own result, and the one that it is compared with. */
  next: string;
  other: string;
  /** The value one step before the attempt's start. */
  previous: string;
  stageValue: (stage: number) => string;
  slope: (stage: number) => string;
}

/** Without a pass, the symbols are those of the whole attempt. */
export function notationOf(
  { run, step, detail }: Moment,
  pass: Pick<Pass, 't' | 'h' | 'names'> = detail,
): Notation {
  const { states, time } = run.problem;
  const vector = (letter: string) => (states.length > 1 ? `\\mathbf{${letter}}` : letter);
  const y = vector(
    states.length === 1 && /^[a-eg-ijl-z]$/.test(states[0].text) && states[0].text !== 'h'
      ? states[0].text
      : 'y',
  );
  const [start, middle, end] = [`${step - 1}`, step === 1 ? '1/2' : `${step - 1}+1/2`, `${step}`];
  const [next, other] = [`${y}_{${end}}`, `\\hat{${y}}_{${end}}`];
  const [first, whole] = [pass.t === detail.t, pass.h === detail.h];
  const isLast = pass === detail.passes.at(-1);
  return {
    t: `{${time.tex}}_{${first ? start : middle}}`,
    y: `${y}_{${first ? start : middle}}`,
    h: whole ? 'h' : '\\tfrac{h}{2}',
    result: isLast ? next : whole ? other : `${y}_{${middle}}`,
    next,
    other,
    previous: `${y}_{${step - 2}}`,
    ...pass.names,
    stageValue: (stage) => `${vector('Y')}_{${stage + 1}}`,
    slope: (stage) => tint(stageColour(stage), `${vector('k')}_{${stage + 1}}`),
  };
}

export const coefficientTex = ({ text, tex, value }: Coefficient): string =>
  text.length <= LONGEST_COEFFICIENT ? tex : numberTex(value, DIGITS);

/** A number, or the first few components of a vector. */
export function valueTex(vector: Float64Array, digits = DIGITS): string {
  const shown = Array.from(vector.subarray(0, MOST_COMPONENTS_SHOWN), (x) => numberTex(x, digits));
  if (vector.length === 1) return shown[0];
  return `(${[...shown, ...(vector.length > shown.length ? ['\\ldots'] : [])].join(',\\allowbreak\\ ')})`;
}

/** A number that follows a multiplication sign. */
export const factorTex = (x: number): string => (x < 0 ? `(${numberTex(x, DIGITS)})` : numberTex(x, DIGITS));

/** Enough digits of `value` to show a change of `difference` in it. */
export function digitsToShow(value: number, difference: number): number {
  const needed = Math.ceil(Math.log10(Math.abs(value / difference))) + 3;
  return Number.isFinite(needed) ? Math.max(DIGITS, Math.min(16, needed)) : DIGITS;
}
