import { numberTex } from '../../core/base/format.ts';
import { usedTerms, type Row, type Term, type Weight } from '../../core/stepping/construction.ts';
import type { Pass } from '../../core/stepping/step-detail.ts';
import { DIGITS } from '../../panel-kit/step-picture/results.ts';
import type { Moment } from '../../state/runs/cursor.ts';
import { stageColour } from '../../ui/theme/colours.ts';
import { tint } from '../../ui/maths/typeset.ts';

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
  /** The attempt's own length and result, and the result that it is compared with. */
  length: string;
  next: string;
  other: string;
  stageValue: (stage: number) => string;
  slope: (stage: number) => string;
}

/** Without a pass, the symbols are those of the whole attempt. */
export function notationOf({ run, step, detail }: Moment, pass?: Pass): Notation {
  const { t, h, known, letter, firstStage } = pass ?? { ...detail, known: 0, letter: 'Y', firstStage: 1 };
  const { states, time } = run.problem;
  const vector = (letter: string) => (states.length > 1 ? `\\mathbf{${letter}}` : letter);
  const y = vector(
    states.length === 1 && /^[a-eg-ijl-z]$/.test(states[0].text) && states[0].text !== 'h'
      ? states[0].text
      : 'y',
  );
  const [start, middle, end] = [`${step - 1}`, step === 1 ? '1/2' : `${step - 1}+1/2`, `${step}`];
  const [next, other] = [`${y}_{${end}}`, `\\hat{${y}}_{${end}}`];
  const [first, whole] = [t === detail.t, h === detail.h];
  const isLast = pass === detail.passes.at(-1);
  return {
    t: `{${time.tex}}_{${first ? start : middle}}`,
    y: `${y}_{${first ? start : middle}}`,
    h: whole ? 'h' : '\\tfrac{h}{2}',
    result: isLast ? next : whole ? other : `${y}_{${middle}}`,
    length: 'h',
    next,
    other,
    ...pass?.names,
    stageValue: (stage) =>
      stage < known ? `${y}_{${step - known + stage}}` : `${vector(letter)}_{${stage + firstStage}}`,
    slope: (stage) => tint(stageColour(stage), `${vector('k')}_{${stage + firstStage}}`),
  };
}

/** A slope has the colour of its stage, and the chords take the next. */
export const termColour = ({ rows }: Pass, { of, node }: Pick<Term, 'of' | 'node'>): string =>
  stageColour(of === 'slope' ? node : rows.length + node);

export const termsOf = (row: Row, kind: Term['of']): Term[] => usedTerms(row).filter(({ of }) => of === kind);

/** All of a row's formula but its slopes: y, and any chords. */
export const startTex = (pass: Pass, { y, stageValue }: Notation, row: Row): string =>
  termsOf(row, 'chord').reduce(
    (tex, term) =>
      `${tex} ${term.symbol.startsWith('-') ? '' : '+ '}${term.symbol}\\,${tint(termColour(pass, term), `(${y} - ${stageValue(term.node)})`)}`,
    y,
  );

export const weightTex = ({ value, written }: Weight): string =>
  written && written.text.length <= LONGEST_COEFFICIENT ? written.tex : numberTex(value, DIGITS);

/** A number, or the first few components of a vector. */
export function valueTex(vector: Float64Array, digits = DIGITS): string {
  const shown = Array.from(vector.subarray(0, MOST_COMPONENTS_SHOWN), (x) => numberTex(x, digits));
  if (vector.length === 1) return shown[0];
  return `(${[...shown, ...(vector.length > shown.length ? ['\\ldots'] : [])].join(',\\allowbreak\\ ')})`;
}

/** A number that follows a multiplication sign. */
export const factorTex = (x: number): string => (x < 0 ? `(${numberTex(x, DIGITS)})` : numberTex(x, DIGITS));
