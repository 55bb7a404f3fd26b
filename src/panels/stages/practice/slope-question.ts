import { numberTex } from '../../../core/base/format.ts';
import { nameTex } from '../../../core/expression/names.ts';
import { toTex } from '../../../core/expression/tex.ts';
import { namesIn } from '../../../core/expression/tree.ts';
import type { Stage } from '../../../core/stepping/step-detail.ts';
import {
  entryOf,
  entryTex,
  inComponent,
  pose,
  type AskedComponent,
  type Known,
  type Question,
} from './question.ts';

/** k = f(t + c h, Y). */
export interface Measurement {
  index: number;
  stage: Stage;
  names: { slope: string; value: string };
  /** The start of the step. */
  t: Known;
  y: Float64Array;
  h: Known;
  node: Known;
  /** Whether Newton's method found the stage value. */
  solved: boolean;
}

const PARAMETER_DIGITS = 12;

export function slopeQuestion(asked: AskedComponent, measurement: Measurement): Question[] {
  const { problem, component } = asked;
  // With delays, f also reads the past, which is not on the page.
  if (problem.delays) return [];
  const { index, stage, names, t, y, h, node, solved } = measurement;
  const { f, symbols } = problem.trees;
  const needed = namesIn([f[component]]);
  const values = problem.states.map((_, i) => entryOf({ problem, component: i }, names.value, stage.Y));
  const parameters = symbols.parameters.flatMap((name, i) => {
    const value = symbols.parameterValues[i];
    return needed.has(name) ? [{ tex: nameTex(name), value, exact: numberTex(value, PARAMETER_DIGITS) }] : [];
  });
  const slopeAt = (time: number, at: Float64Array) => {
    const k = new Float64Array(at.length);
    problem.f(time, at, k);
    return k;
  };
  const slip = (time: number, at: Float64Array, hint: string) => ({
    value: slopeAt(time, at)[component],
    hint,
  });
  const atStart = node.value === 0;
  const time = atStart ? t.tex : `${t.tex} + ${node.tex}\\,${h.tex}`;
  const times = atStart ? [t] : [t, h, node];
  const name = entryTex(asked, names.slope);
  const field = values.length > 1 ? entryTex(asked, 'f') : `f(${problem.time.tex}, ${problem.states[0].tex})`;

  return pose({
    name,
    prompt: `${solved ? 'Newton’s method has found this point. ' : ''}What slope does the equation give at $${names.value}$?${inComponent(asked)}`,
    formulae: [
      { left: names.slope, right: `f(${time},\\ ${names.value})` },
      { left: field, right: toTex(f[component]) },
    ],
    answer: stage.k[component],
    knowns: [
      ...(needed.has(symbols.time) ? times : []),
      ...values.filter((_, i) => needed.has(symbols.states[i])),
      ...parameters,
    ],
    work: (read) => slopeAt(read(t) + read(node) * read(h), Float64Array.from(values, read))[component],
    slips: [
      slip(t.value, stage.Y, `That is $f$ at the old time $${t.tex}$. This stage lies at $${time}$.`),
      slip(stage.t, y, `That is $f$ at the old value, where the step began. Put in $${names.value}$.`),
      slip(t.value, y, `That is the slope at the start of the step. Put in $${time}$ and $${names.value}$.`),
      slip(t.value + h.value, stage.Y, `That is $f$ a whole step on. This stage lies at $${time}$.`),
      slip(t.value + node.value, stage.Y, `You left $${h.tex}$ out of the time $${time}$.`),
      {
        value: h.value * stage.k[component],
        hint: `The slope is $f$ itself: do not multiply by $${h.tex}$ yet.`,
      },
      ...Array.from(stage.k, (value, i) => ({
        value,
        hint: `That is the slope of $${problem.states[i].tex}$, not of $${problem.states[component].tex}$.`,
      })),
    ],
    hint: `Put the time $${time} = ${numberTex(stage.t)}$ and the value $${names.value}$ into the formula for $f$.`,
    withheld: { part: 'slope', stage: index, tex: names.value, solved },
  });
}
