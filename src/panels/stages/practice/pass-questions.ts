import type { Pass } from '../../../core/stepping/step-detail.ts';
import type { Coefficient } from '../../../core/methods/runge-kutta/tableau.ts';
import { stagesKnown } from '../geometry.ts';
import { styleFor } from '../lit-tableau.tsx';
import { LONGEST_COEFFICIENT, type Notation } from '../notation.ts';
import { combine, type Combination } from './combination.ts';
import { pose, type Known, type Question } from './question.ts';
import { slopeQuestion } from './slope-question.ts';
import { entryOf, entryTex, inComponent, type Subject } from './subject.ts';

export interface PassSubject extends Subject {
  pass: Pass;
  notation: Notation;
}

/** A small tableau is there to be read. A larger one is shown rounded, so its entries are listed. */
function coefficient({ method }: Pass, tex: string, entry: Coefficient): Known {
  const onScreen = styleFor(method) === 'exact';
  const short = entry.text.length <= LONGEST_COEFFICIENT;
  const exact = /^-?\d+\/\d+$/.test(entry.text) ? entry.text : entry.tex;
  return { tex, value: entry.value, onScreen, exact: onScreen || short ? exact : undefined };
}

function combinationOf(
  subject: PassSubject,
  row: Coefficient[],
  symbol: (j: number | 'j') => string,
  otherRows: Combination['otherRows'],
) {
  const { pass, notation } = subject;
  return {
    right: `${notation.y} + ${notation.h}\\sum\\nolimits_j ${symbol('j')}\\,k_j`,
    ...combine({
      y: entryOf(subject, notation.y, pass.y),
      h: { tex: notation.h, value: pass.h },
      slopes: row.map((_, j) => entryOf(subject, notation.slope(j), pass.stages[j].k)),
      weights: row.map((entry, j) => coefficient(pass, symbol(j + 1), entry)),
      otherRows,
    }),
  };
}

function valueQuestion(subject: PassSubject, i: number): Question[] {
  const { pass, notation, component } = subject;
  const { A, b, tableau } = pass.method;
  const { right, ...arithmetic } = combinationOf(
    subject,
    tableau.A[i].slice(0, i),
    (j) => `a_{${i + 1}${i < 9 ? '' : ','}${j}}`,
    [
      { name: 'the row above', weights: A[i - 1] },
      ...A.slice(i + 1, i + 2).map((weights) => ({ name: 'the row below', weights })),
      { name: 'the final weights $b_j$', weights: b },
    ],
  );
  return pose({
    ...arithmetic,
    name: entryTex(subject, notation.stageValue(i)),
    prompt: `Where does the lit row lead?${inComponent(subject)}`,
    formulae: [{ left: notation.stageValue(i), right }],
    answer: pass.stages[i].Y[component],
    withheld: { part: 'value' },
  });
}

/** The stage value, then its slope. Stages that are solved together have all their slopes asked for at the first. */
export function stageQuestions(subject: PassSubject, i: number): Question[] {
  const { pass, notation } = subject;
  const { A, tableau } = pass.method;
  const atStart = (stage: number) => A[stage].every((a) => a === 0);
  const solved = A[i].slice(i).some((a) => a !== 0);
  const slopeOf = (index: number) =>
    slopeQuestion(subject, {
      index,
      stage: pass.stages[index],
      names: {
        slope: notation.slope(index),
        value: atStart(index) ? notation.y : notation.stageValue(index),
      },
      t: { tex: notation.t, value: pass.t },
      y: pass.y,
      h: { tex: notation.h, value: pass.h },
      node: coefficient(pass, `c_{${index + 1}}`, tableau.c[index]),
      solved,
    });
  const fresh = [...pass.stages.keys()].slice(stagesKnown(A, i - 1), stagesKnown(A, i));
  if (fresh.length === 0 || (i === 0 && atStart(i) && pass.reused)) return [];
  return [...(solved || atStart(i) ? [] : valueQuestion(subject, i)), ...fresh.flatMap(slopeOf)];
}

export function sumQuestion(subject: PassSubject): Question[] {
  const { pass, notation, component } = subject;
  const { method, weights, stages } = pass;
  const other = weights === 'b' ? method.bHat : method.b;
  const { right, knowns, ...arithmetic } = combinationOf(
    subject,
    method.tableau[weights] ?? method.tableau.b,
    (j) => `${weights === 'b' ? 'b' : '\\hat b'}_{${j}}`,
    [
      ...(other ? [{ name: 'the other row of weights', weights: other }] : []),
      { name: 'the row of the last stage', weights: method.A[method.stages - 1] },
      { name: 'the nodes $c_j$ as weights', weights: method.c },
    ],
  );
  const last = stages.length - 1;
  const shortCut = method.fsal && weights === 'b';
  const lastValue = entryOf(subject, notation.stageValue(last), stages[last].Y);
  return pose({
    ...arithmetic,
    name: entryTex(subject, notation.result),
    prompt: `Where does the step end?${shortCut ? ' This method is [[FSAL]], so there is a short cut.' : ''}${inComponent(subject)}`,
    formulae: [{ left: notation.result, right }],
    knowns: shortCut ? [...knowns, lastValue] : knowns,
    work: shortCut ? (read) => arithmetic.work(read) + read(lastValue) - lastValue.value : arithmetic.work,
    answer: pass.result[component],
    withheld: { part: 'result' },
  });
}
