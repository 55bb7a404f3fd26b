import type { Exercise, Known, Slip } from './question.ts';

/** y + h Σ w_j k_j, as a stage value and a result both are. */
export interface Combination {
  y: Known;
  h: Known;
  /** The slopes that are known so far, and a weight for each. */
  slopes: Known[];
  weights: Known[];
  /** The rows that might be taken by mistake, each named as in "the row above". */
  otherRows: { name: string; weights: number[] }[];
  /** Each adds weight · (y − from). */
  chords: { weight: Known; from: Known }[];
}

const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);

function slipsOf({ y, h, slopes, weights, otherRows, chords }: Combination): Slip[] {
  const w = weights.map(({ value }) => value);
  const along = sum(chords.map(({ weight, from }) => weight.value * (y.value - from.value)));
  const blend = (row: number[]) => sum(slopes.map(({ value }, j) => (row.at(j) ?? 0) * value));
  const reach = (row: number[]) => y.value + along + h.value * blend(row);
  const used = w.flatMap((weight, j) => (weight === 0 ? [] : [j]));
  const changed = (j: number, weight: number) => reach(w.with(j, weight));
  const average = (total: number) => reach(w.map((weight) => (weight === 0 ? 0 : total / used.length)));

  const ofOneSlope = (j: number): Slip[] => [
    {
      value: changed(j, 1),
      hint: `That goes a whole step along $${slopes[j].tex}$. Multiply by its weight $${weights[j].tex}$ too.`,
    },
    ...slopes.map((other) => ({
      value: y.value + along + h.value * w[j] * other.value,
      hint: `That follows $${other.tex}$. The weight in the lit row stands in the column of $${slopes[j].tex}$.`,
    })),
  ];
  const ofSeveral = [
    ...[sum(w), 1].map((total) => ({
      value: average(total),
      hint: 'That is the plain average of the slopes. Each has its own weight, in the lit row.',
    })),
    {
      value: average(used.length),
      hint: 'That adds the slopes as they are. Multiply each by its weight first.',
    },
  ];
  return [
    {
      value: y.value + along + blend(w),
      hint: `You left out $${h.tex}$. A slope becomes a change only when it is multiplied by the length of the step.`,
    },
    { value: reach(w) - y.value, hint: `That is only the change. Add it to the starting value $${y.tex}$.` },
    { value: reach(w) - along, hint: 'You left out the chord from the previous point.' },
    ...(used.length === 1 ? ofOneSlope(used[0]) : ofSeveral),
    ...otherRows.map(({ name, weights: row }) => ({
      value: reach(row),
      hint: `That uses ${name}. Take the weights from the lit row.`,
    })),
    ...used.map((j) => ({
      value: changed(j, -w[j]),
      hint: `Check the sign of the term in $${slopes[j].tex}$: its weight is ${w[j] < 0 ? 'negative' : 'positive'}, and the slope ${slopes[j].value < 0 ? 'negative' : 'positive'}.`,
    })),
    { value: reach(w.map(Math.abs)), hint: 'Some weights are negative. Keep their signs.' },
    ...used.map((j) => ({ value: changed(j, 0), hint: `The term in $${slopes[j].tex}$ is missing.` })),
    {
      value: blend(w),
      hint: `That is the blend of the slopes. Now follow it from $${y.tex}$ for a time $${h.tex}$.`,
    },
  ];
}

/** The arithmetic of a combination, and the ways that it goes wrong. */
export function combine(parts: Combination): Pick<Exercise, 'knowns' | 'work' | 'slips' | 'start' | 'hint'> {
  const { y, h, slopes, weights, chords } = parts;
  // Where the weights are read from the tableau, choosing the slopes is part of the exercise.
  const matters = (_: Known, j: number) => weights[j].value !== 0 || weights[j].onScreen;
  const terms = [...slopes.filter(matters), ...weights.filter(matters)];
  return {
    knowns: [y, h, ...chords.flatMap(({ weight, from }) => [weight, from]), ...terms],
    work: (read) =>
      read(y) +
      sum(chords.map(({ weight, from }) => read(weight) * (read(y) - read(from)))) +
      read(h) * sum(slopes.map((slope, j) => read(weights[j]) * read(slope))),
    slips: slipsOf(parts),
    start: y.value,
    hint: `Multiply each slope by its weight in the lit row, and add up. Then multiply by $${h.tex}$, and add ${chords.length > 0 ? 'the chord’s term and ' : ''}$${y.tex}$.`,
  };
}
