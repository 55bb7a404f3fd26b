import {
  isSolved,
  otherResult,
  slopeWeights,
  stagesKnown,
  usedTerms,
  type Row,
  type Weight,
} from '../../../core/stepping/construction.ts';
import type { Pass } from '../../../core/stepping/step-detail.ts';
import { styleFor } from '../lit-table.tsx';
import { LONGEST_COEFFICIENT, startTex, termsOf, type Notation } from '../notation.ts';
import { combine } from './combination.ts';
import { pose, type Known, type Question } from './question.ts';
import { slopeQuestion } from './slope-question.ts';
import { entryOf, entryTex, inComponent, type Subject } from './subject.ts';

export interface PassSubject extends Subject {
  pass: Pass;
  notation: Notation;
}

/** A small table is there to be read. A larger one is shown rounded, so its entries are listed. */
function coefficient(pass: Pass, tex: string, { value, written }: Weight): Known {
  if (!written) return { tex, value };
  const onScreen = styleFor(pass) === 'exact';
  const short = written.text.length <= LONGEST_COEFFICIENT;
  const exact = /^-?\d+\/\d+$/.test(written.text) ? written.text : written.tex;
  return { tex, value, onScreen, exact: onScreen || short ? exact : undefined };
}

/** Where `row` leads from the first `count` stages. `mistaken` names the weights that might be taken in place of its own. */
function combinationOf(
  subject: PassSubject,
  name: string,
  row: Row,
  count: number,
  mistaken: Record<string, Row | number[] | undefined>,
) {
  const { pass, notation } = subject;
  const slopes = row.terms.filter(({ of, node }) => of === 'slope' && node < count);
  const right = `${startTex(pass, notation, row)} + ${notation.h}\\sum\\nolimits_j ${row.symbol}\\,k_j`;
  return {
    name: entryTex(subject, name),
    formulae: [{ left: name, right }],
    ...combine({
      y: entryOf(subject, notation.y, pass.y),
      h: { tex: notation.h, value: pass.h },
      slopes: slopes.map(({ node }) => entryOf(subject, notation.slope(node), pass.stages[node].k)),
      weights: slopes.map(({ symbol, weight }) => coefficient(pass, symbol, weight)),
      chords: termsOf(row, 'chord').map(({ symbol, weight, node }) => ({
        weight: coefficient(pass, symbol, weight),
        from: entryOf(subject, notation.stageValue(node), pass.stages[node].Y),
      })),
      otherRows: Object.entries(mistaken).flatMap(([which, other]) =>
        other ? { name: which, weights: Array.isArray(other) ? other : slopeWeights(pass, other) } : [],
      ),
    }),
  };
}

const promptOf = (subject: PassSubject, question: string): string =>
  `${[question, subject.pass.reminder ?? []].flat().join(' ')}${inComponent(subject)}`;

function valueQuestion(subject: PassSubject, i: number): Question[] {
  const { pass, notation, component } = subject;
  const { rows, results } = pass;
  return pose({
    ...combinationOf(subject, notation.stageValue(i), rows[i], i, {
      'the row above': i > pass.known ? rows[i - 1] : undefined,
      'the row below': rows.at(i + 1),
      [`the final weights $${results[0].symbol}$`]: results[0],
    }),
    prompt: promptOf(subject, 'Where does the lit row lead?'),
    answer: pass.stages[i].Y[component],
    withheld: { part: 'value' },
  });
}

/** The stage value, then its slope. Stages that are solved together have all their slopes asked for at the first. */
export function stageQuestions(subject: PassSubject, i: number): Question[] {
  const { pass, notation } = subject;
  const atStart = (stage: number) => usedTerms(pass.rows[stage]).length === 0;
  const solved = isSolved(pass, i);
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
      node: coefficient(pass, `c_{${index + pass.firstStage}}`, pass.rows[index].at),
      solved,
    });
  const fresh = [...pass.stages.keys()].slice(stagesKnown(pass, i - 1), stagesKnown(pass, i));
  if (fresh.length === 0 || pass.rows[i].free) return [];
  return [...(solved || atStart(i) ? [] : valueQuestion(subject, i)), ...fresh.flatMap(slopeOf)];
}

export function sumQuestion(subject: PassSubject): Question[] {
  const { pass, notation, component } = subject;
  const { rows, results, advancing, stages, fsal } = pass;
  const last = stages.length - 1;
  const { knowns, work, ...combination } = combinationOf(
    subject,
    notation.result,
    results[advancing],
    stages.length,
    {
      'the other row of weights': results.at(otherResult(pass)),
      'the row of the last stage': rows[last],
      'the nodes $c_j$ as weights': rows.map(({ at }) => at.value),
    },
  );
  const lastValue = entryOf(subject, notation.stageValue(last), stages[last].Y);
  return pose({
    ...combination,
    prompt: promptOf(
      subject,
      `Where does the step end?${fsal ? ' This method is [[FSAL]], so there is a short cut.' : ''}`,
    ),
    knowns: fsal ? [...knowns, lastValue] : knowns,
    work: fsal ? (read) => work(read) + read(lastValue) - lastValue.value : work,
    answer: pass.result[component],
    withheld: { part: 'result' },
  });
}
