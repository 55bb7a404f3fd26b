import { formatNumber, numberTex } from '../../core/base/format.ts';
import type { Line } from '../../core/stepping/step-detail.ts';
import type { TwoStepPass, TwoStepRow } from '../../core/stepping/two-step-pass.ts';
import type { Moment } from '../../state/runs/cursor.ts';
import { stageColour } from '../../ui/theme/colours.ts';
import { tint } from '../../ui/maths/typeset.ts';
import { DIGITS, digitsToShow, factorTex, notationOf, valueTex } from './notation.ts';
import type { Story } from './story.ts';
import { resultTex } from './two-step-drawing.ts';

interface Subject {
  moment: Moment;
  pass: TwoStepPass;
  component: number;
}

export const slopeTex = (stage: number): string => tint(stageColour(stage), `k_{${stage}}`);

/** name = y_n + b (y_n − y_{n−1}) + h Σ w_j k_j: in symbols, with the numbers in, and worked out. */
function combination(
  { moment, pass: { h, stages }, component }: Subject,
  [name, chordTex, weightTex]: [string, string, string],
  { chord, weights }: TwoStepRow,
  value: Float64Array,
): Line[] {
  const { y, previous } = notationOf(moment);
  const { states } = moment.run.problem;
  const term = (weight: number, j: number, factor: number) =>
    `${weight < 0 ? '-' : '+'}{${tint(stageColour(j), `${numberTex(Math.abs(weight), DIGITS)}\\cdot ${factorTex(factor)}`)}}`;
  const [before, now] = stages.map(({ Y }) => Y[component]);
  const slopes = weights.map((weight, j) => term(weight, j, stages[j].k[component])).join('');
  const general = `${y} ${chordTex}\\,${tint(stageColour(stages.length), `(${y} - ${previous})`)} + h\\sum_j ${weightTex}\\,k_j`;
  const arithmetic = `${numberTex(now, DIGITS)} ${term(chord, stages.length, now - before)} + ${factorTex(h)}\\cdot (${slopes.replace(/^\+/, '')}) = ${numberTex(value[component], DIGITS)}`;
  return states.length > 1
    ? [
        { left: name, right: `${general} = ${valueTex(value)}` },
        { left: states[component].tex, right: arithmetic },
      ]
    : [{ left: name, right: general }, { right: arithmetic }];
}

function stageSentence({ rows, stages, retry }: TwoStepPass, i: number, afterStarter: boolean): string {
  if (!stages[i].k.every(Number.isFinite))
    return 'Here $f$ gives no finite slope, so nothing can be built on this stage.';
  if (retry)
    return 'This stage does not depend on $\\sigma$, so it is kept from the rejected attempt, and is free.';
  if (i === 0)
    return 'Look back one step $h$. The previous point and its slope are known already, so this stage is free.';
  if (i === 1)
    return `The slope at the present point${afterStarter ? ', where the starter ended' : ''}. The next step will use it again, as its $k_0$.`;
  return `Go ${formatNumber(rows[i].node)} of the previous step $h$, along a blend of the known slopes and the chord from the previous point, and measure the slope there.`;
}

function stageStory(subject: Subject, i: number): Story {
  const { moment, pass } = subject;
  const { t, y, previous } = notationOf(moment);
  const [stage, row] = [pass.stages[i], pass.rows[i]];
  const name = [previous, y].at(i) ?? `U_{${i}}`;
  const time = [`${t} - h`, t].at(i) ?? `${t} + ${numberTex(row.node)}\\,h`;
  return {
    lit: [i],
    sentence: stageSentence(pass, i, moment.step === 2),
    lines: [
      ...(row.weights.length > 0
        ? combination(subject, [name, `+ b_{${i}}`, `b_{${i}j}`], row, stage.Y)
        : [{ left: name, right: valueTex(stage.Y) }]),
      { left: slopeTex(i), right: `f(${time},\\ ${name})` },
      {
        right: `f(${numberTex(stage.t, DIGITS)},\\ ${stage.Y.length === 1 ? valueTex(stage.Y) : name}) = ${tint(stageColour(i), valueTex(stage.k))}`,
      },
    ],
  };
}

/** The story of one row of a two-step method's table: a stage, the result, or the result that it is compared with. */
export function twoStepStory(moment: Moment, pass: TwoStepPass, index: number, component: number): Story {
  const subject = { moment, pass, component };
  const { stages, results, sigma, h } = pass;
  if (index < stages.length) return stageStory(subject, index);
  const [own, other] = results;
  const formula = ({ order, row, y }: typeof own) =>
    combination(subject, [resultTex(order), '- v_1(\\sigma)', 'w_j(\\sigma)'], row, y);
  if (index === stages.length)
    return {
      lit: [index],
      sentence:
        'Now the step itself, of length $\\sigma h$. Only these weights depend on $\\sigma$: the stages would serve any other length as well.',
      lines: [
        { left: '\\sigma h', right: `${numberTex(sigma)}\\cdot ${factorTex(h)} = ${numberTex(sigma * h)}` },
        ...formula(own),
      ],
    };
  const { estimate } = moment.detail;
  const delta = estimate?.delta ?? own.y.map((value, i) => value - other.y[i]);
  const digits = delta.length === 1 ? digitsToShow(own.y[0], delta[0]) : DIGITS;
  const ratio = delta.length === 1 ? '|\\Delta|/\\text{tol}' : '\\max_i |\\Delta_i|/\\text{tol}_i';
  return {
    lit: [index],
    sentence: `Other weights give a result of order ${other.order} from the same slopes. The difference estimates the error of the cruder one.${estimate ? '' : ' With equal steps, nothing hangs on it.'}`,
    lines: [
      ...formula(other),
      {
        left: '\\Delta',
        right: `${delta.length === 1 ? `${valueTex(own.y, digits)} - ${other.y[0] < 0 ? `(${valueTex(other.y, digits)})` : valueTex(other.y, digits)}` : `${resultTex(own.order)} - ${resultTex(other.order)}`} = ${valueTex(delta, 3)}`,
      },
      ...(estimate ? [{ left: '\\text{err}', right: `${ratio} = ${numberTex(estimate.err, 3)}` }] : []),
    ],
    readings: estimate && [{ name: 'estimate', ratio: estimate.err }],
  };
}
