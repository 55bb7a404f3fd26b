import type { TwoStepPass, TwoStepRow } from '../../../core/stepping/two-step-pass.ts';
import type { Notation } from '../notation.ts';
import { resultTex } from '../two-step-drawing.ts';
import { slopeTex } from '../two-step-story.ts';
import { combine } from './combination.ts';
import { pose, type Question } from './question.ts';
import { slopeQuestion } from './slope-question.ts';
import { entryOf, entryTex, inComponent, type Subject } from './subject.ts';

/** The questions on a stage of a two-step method, or on the result that follows the stages. */
export function twoStepQuestions(
  subject: Subject,
  notation: Notation,
  pass: TwoStepPass,
  i: number,
): Question[] {
  const { stages, rows, results, retry } = pass;
  const [previous, present] = stages;
  const h = { tex: 'h', value: pass.h };
  const isResult = i === stages.length;

  function valueQuestion(name: string, row: TwoStepRow, value: Float64Array): Question[] {
    const chord = isResult ? 'v_1' : `b_{${i}}`;
    const symbol = (j: number | 'j') => (isResult ? `w_{${j}}` : `b_{${i}${j}}`);
    const { y } = notation;
    return pose({
      ...combine({
        y: entryOf(subject, y, present.Y),
        h,
        slopes: row.weights.map((_, j) => entryOf(subject, slopeTex(j), stages[j].k)),
        weights: row.weights.map((weight, j) => ({ tex: symbol(j), value: weight })),
        otherRows: [],
        chord: {
          weight: { tex: isResult ? `-${chord}` : chord, value: row.chord },
          previous: entryOf(subject, notation.previous, previous.Y),
        },
      }),
      name: entryTex(subject, name),
      prompt: `${isResult ? 'Where does the step end?' : 'Where does the lit row lead?'} Here $h$ is the previous step.${inComponent(subject)}`,
      formulae: [
        {
          left: name,
          right: `${y} ${isResult ? '-' : '+'} ${chord}\\,(${y} - ${notation.previous}) + h\\sum\\nolimits_j ${symbol('j')}\\,k_j`,
        },
      ],
      answer: value[subject.component],
      withheld: { part: isResult ? 'result' : 'value' },
    });
  }

  if (isResult) return valueQuestion(resultTex(results[0].order), results[0].row, results[0].y);
  if (i === 0 || retry) return [];
  const value = i === 1 ? notation.y : `U_{${i}}`;
  return [
    ...(i === 1 ? [] : valueQuestion(value, rows[i], stages[i].Y)),
    ...slopeQuestion(subject, {
      index: i,
      stage: stages[i],
      names: { slope: slopeTex(i), value },
      t: { tex: notation.t, value: present.t },
      y: present.Y,
      h,
      node: { tex: '\\text{node}', value: rows[i].node },
    }),
  ];
}
