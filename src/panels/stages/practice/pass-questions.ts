import {
  isSolved,
  otherIndex,
  slopeWeights,
  stagesKnown,
  usedTerms,
  type Row,
  type Weight,
} from '../../../core/stepping/construction.ts';
import type { Pass } from '../../../core/stepping/step-detail.ts';
import { styleFor } from '../explanation/lit-table.tsx';
import { LONGEST_COEFFICIENT, startTex, termsOf, type Notation } from '../notation.ts';
import { combine } from './combination.ts';
import {
  entryOf,
  entryTex,
  inComponent,
  pose,
  type AskedComponent,
  type Known,
  type Question,
} from './question.ts';
import { slopeQuestion } from './slope-question.ts';

export interface AskedPass extends AskedComponent {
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
  asked: AskedPass,
  name: string,
  row: Row,
  count: number,
  mistaken: Record<string, Row | number[] | undefined>,
) {
  const { pass, notation } = asked;
  const slopes = row.terms.filter(({ of, node }) => of === 'slope' && node < count);
  const right = `${startTex(pass, notation, row)} + ${notation.h}\\sum\\nolimits_j ${row.symbol}\\,k_j`;
  return {
    name: entryTex(asked, name),
    formulae: [{ left: name, right }],
    ...combine({
      y: entryOf(asked, notation.y, pass.y),
      h: { tex: notation.h, value: pass.h },
      slopes: slopes.map(({ node }) => entryOf(asked, notation.slope(node), pass.stages[node].k)),
      weights: slopes.map(({ symbol, weight }) => coefficient(pass, symbol, weight)),
      chords: termsOf(row, 'chord').map(({ symbol, weight, node }) => ({
        weight: coefficient(pass, symbol, weight),
        from: entryOf(asked, notation.stageValue(node), pass.stages[node].Y),
      })),
      otherRows: Object.entries(mistaken).flatMap(([which, other]) =>
        other ? { name: which, weights: Array.isArray(other) ? other : slopeWeights(pass, other) } : [],
      ),
    }),
  };
}

const promptOf = (asked: AskedPass, question: string): string =>
  `${[question, asked.pass.reminder ?? []].flat().join(' ')}${inComponent(asked)}`;

function valueQuestion(asked: AskedPass, i: number): Question[] {
  const { pass, notation, component } = asked;
  const { rows, results } = pass;
  return pose({
    ...combinationOf(asked, notation.stageValue(i), rows[i], i, {
      'the row above': i > pass.known ? rows[i - 1] : undefined,
      'the row below': rows.at(i + 1),
      [`the final weights $${results[0].symbol}$`]: results[0],
    }),
    prompt: promptOf(asked, 'Where does the lit row lead?'),
    answer: pass.stages[i].Y[component],
    withheld: { part: 'value' },
  });
}

/** The stage value, then its slope. Stages that are solved together have all their slopes asked for at the first. */
export function stageQuestions(asked: AskedPass, i: number): Question[] {
  const { pass, notation } = asked;
  const atStart = (stage: number) => usedTerms(pass.rows[stage]).length === 0;
  const solved = isSolved(pass, i);
  const slopeOf = (index: number) =>
    slopeQuestion(asked, {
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
  return [...(solved || atStart(i) ? [] : valueQuestion(asked, i)), ...fresh.flatMap(slopeOf)];
}

export function sumQuestion(asked: AskedPass): Question[] {
  const { pass, notation, component } = asked;
  const { rows, results, advancing, stages, fsal } = pass;
  const last = stages.length - 1;
  const { knowns, work, ...combination } = combinationOf(
    asked,
    notation.result,
    results[advancing],
    stages.length,
    {
      'the other row of weights': results.at(otherIndex(pass)),
      'the row of the last stage': rows[last],
      'the nodes $c_j$ as weights': rows.map(({ at }) => at.value),
    },
  );
  const lastValue = entryOf(asked, notation.stageValue(last), stages[last].Y);
  return pose({
    ...combination,
    prompt: promptOf(
      asked,
      `Where does the step end?${fsal ? ' This method is [[FSAL]], so there is a short cut.' : ''}`,
    ),
    knowns: fsal ? [...knowns, lastValue] : knowns,
    work: fsal ? (read) => work(read) + read(lastValue) - lastValue.value : work,
    answer: pass.result[component],
    withheld: { part: 'result' },
  });
}
