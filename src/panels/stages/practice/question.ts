import { numberTex } from '../../../core/base/format.ts';
import type { Problem } from '../../../core/expression/problem.ts';
import type { Line } from '../../../core/stepping/step-detail.ts';
import { DIGITS } from '../../../panel-kit/step-picture/results.ts';

/** A number that a question gives. One with an `exact` form is not rounded, and one that is `onScreen` already is not listed. */
export interface Known {
  tex: string;
  value: number;
  exact?: string;
  onScreen?: boolean;
}

/** What the questions of a frame are about: one component of the problem. */
export interface AskedComponent {
  problem: Problem;
  component: number;
}

/** The component of a vector, as TeX: k₁[x]. With one equation there is nothing to pick. */
export const entryTex = ({ problem: { states }, component }: AskedComponent, vector: string): string =>
  states.length > 1 ? `${vector}[${states[component].tex}]` : vector;

export const entryOf = (asked: AskedComponent, tex: string, vector: Float64Array): Known => ({
  tex: entryTex(asked, tex),
  value: vector[asked.component],
});

/** Ends the prompt of a question about a system. */
export const inComponent = ({ problem: { states }, component }: AskedComponent): string =>
  states.length > 1 ? ` Work out the component $${states[component].tex}$.` : '';

/** What a likely mistake would give. */
export interface Slip {
  value: number;
  hint: string;
}

/** What the plot must not show while a question is open. */
export type Withheld =
  { part: 'value' | 'result' | 'judgement' } | { part: 'slope'; stage: number; tex: string; solved: boolean };

interface Wording {
  prompt: string;
  formulae: Line[];
  /** For a wrong answer that no slip explains. */
  hint: string;
  withheld?: Withheld;
}

/** A calculation, before it is decided how many digits it needs. */
export interface Exercise extends Wording {
  /** TeX for what is asked. */
  name: string;
  /** The run's own number. */
  answer: number;
  knowns: Known[];
  /** Does the calculation, taking each known number through `read`. */
  work: (read: (known: Known) => number) => number;
  /** The most telling first. */
  slips: Slip[];
  /** A number that the answer lies close to, and must be told from. */
  start?: number;
}

export interface NumberQuestion extends Wording, Pick<Exercise, 'name' | 'answer' | 'slips'> {
  kind: 'number';
  given: string[];
  /** The significant digits that are asked for. */
  digits: number;
  /** How far the rounding of the given numbers can move the answer. */
  slack: number;
}

export interface VerdictQuestion extends Wording {
  kind: 'verdict';
  given: string[];
  accepted: boolean;
}

export type Question = NumberQuestion | VerdictQuestion;

/** Significant digits: the fewest asked for, the most asked for just to expose a slip, and the most there are. */
export const FEWEST_DIGITS = 3;
const MOST_DIGITS_FOR_SLIPS = 6;
const MOST_DIGITS = 15;

export const rounded = (x: number, digits: number): number => Number(x.toPrecision(digits));

/** Half a unit in the last of `digits` significant digits, and a hair more so that a tie may round either way. */
export const halfUnit = (x: number, digits: number): number =>
  0.5001 * 10 ** (Math.floor(Math.log10(Math.abs(x))) + 1 - digits);

/** The least count of digits from `least` to `most` that is `enough`. */
function digitsUntil(least: number, most: number, enough: (digits: number) => boolean): number | undefined {
  for (let digits = least; digits <= most; digits++) if (enough(digits)) return digits;
  return undefined;
}

/** Enough digits to tell the answer from where it started, and from each slip where that is within reason. */
function digitsToAsk({ answer, slips, start }: Exercise): number {
  const toTell = (other: number, most: number) =>
    digitsUntil(FEWEST_DIGITS, most, (digits) => Math.abs(other - answer) > 4 * halfUnit(answer, digits)) ??
    FEWEST_DIGITS;
  return Math.max(
    toTell(start ?? NaN, MOST_DIGITS - FEWEST_DIGITS),
    ...slips.map(({ value }) => toTell(value, MOST_DIGITS_FOR_SLIPS)),
  );
}

/**
 * The question, with its numbers shown to as many digits as the answer needs. There is none if those numbers
 * do not lead to the run's own, as when a slope is infinite or a difference is lost to rounding.
 */
export function pose(exercise: Exercise): NumberQuestion[] {
  const { name, prompt, formulae, hint, withheld, answer, knowns, work } = exercise;
  const digits = digitsToAsk(exercise);
  const unrounded = work(({ value }) => value);
  const effectOf = (one: Known, shown: number) =>
    Math.abs(work((known) => (known === one ? rounded(one.value, shown) : known.value)) - unrounded);
  const allowed = halfUnit(answer, digits);
  if (!(Math.abs(unrounded - answer) <= allowed)) return [];

  let slack = Math.abs(unrounded - answer);
  const given: string[] = [];
  for (const known of knowns) {
    const shown = digitsUntil(DIGITS, MOST_DIGITS, (n) => effectOf(known, n) <= allowed / 4) ?? MOST_DIGITS;
    if (known.exact === undefined) slack += effectOf(known, shown);
    if (!known.onScreen) given.push(`${known.tex} = ${known.exact ?? numberTex(known.value, shown)}`);
  }
  const slips = exercise.slips.filter(({ value }) => Math.abs(value - answer) > allowed + slack);
  return [{ kind: 'number', name, prompt, formulae, hint, withheld, answer, given, digits, slack, slips }];
}
