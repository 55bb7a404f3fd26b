import { formatNumber, numberTex, subscript } from '../../base/format.ts';
import type { Row, Term } from '../../stepping/construction.ts';
import type { Pass } from '../../stepping/step-detail.ts';
import {
  otherOrder,
  resultRow,
  STAGE_ROWS,
  type Order,
  type TwoStepRow,
} from '../../methods/pseudo-runge-kutta/coefficients.ts';
import { follow, KNOWN_STAGES, type TwoStepStages } from './stages.ts';

export const resultTex = (order: Order): string => `Y_${order}(\\sigma)`;

export interface Circumstances {
  order: Order;
  /** The new step is σh. */
  sigma: number;
  /** Whether the stages are those of an attempt that was rejected. */
  retry: boolean;
  afterStarter: boolean;
  equalSteps: boolean;
}

function stageSentence(i: number, { retry, afterStarter }: Circumstances): string {
  if (retry)
    return 'This stage does not depend on $\\sigma$, so it is kept from the rejected attempt, and is free.';
  if (i === 0)
    return 'Look back one step $h$. The previous point and its slope are known already, so this stage is free.';
  if (i === 1)
    return `The slope at the present point${afterStarter ? ', where the starter ended' : ''}. The next step will use it again, as its $k_0$.`;
  return `Go ${formatNumber(STAGE_ROWS[i].node)} of the previous step $h$, along a blend of the known slopes and the chord from the previous point, and measure the slope there.`;
}

function rowOf(
  { node, chord, weights }: TwoStepRow,
  chordSymbol: string,
  symbol: (j: number | 'j') => string,
) {
  const terms: Term[] = [
    ...weights.map((value, j): Term => ({ of: 'slope', node: j, weight: { value }, symbol: symbol(j) })),
    { of: 'chord', node: 0, weight: { value: chord }, symbol: chordSymbol },
  ];
  return { at: { value: node }, terms, symbol: symbol('j') };
}

const stageRows = (circumstances: Circumstances): Row[] =>
  STAGE_ROWS.map((row, i) => ({
    ...rowOf(row, `b_{${i}}`, (j) => `b_{${i}${j}}`),
    ...(i < KNOWN_STAGES && { terms: [] }),
    tex: `k_${i}`,
    title: `Stage k${subscript(i)}`,
    sentence: stageSentence(i, circumstances),
    free: circumstances.retry || i === 0,
  }));

function resultRows({ order, sigma, equalSteps }: Circumstances): Row[] {
  const resultOf = (of: Order) => ({
    ...rowOf(resultRow(of, sigma), '-v_1(\\sigma)', (j) => `w_${j}(\\sigma)`),
    tex: `Y_${of}`,
  });
  return [
    {
      ...resultOf(order),
      title: 'Weighted sum',
      sentence:
        'Now the step itself, of length $\\sigma h$. Only these weights depend on $\\sigma$: the stages would serve any other length as well.',
    },
    {
      ...resultOf(otherOrder(order)),
      title: 'Error estimate',
      sentence: `Other weights give a result of order ${otherOrder(order)} from the same slopes. The difference estimates the error of the cruder one.${equalSteps ? ' With equal steps, nothing hangs on it.' : ''}`,
    },
  ];
}

/** An attempt for the stage view. Its h is the previous step, which is the unit of every row. */
export function twoStepPass(known: TwoStepStages, circumstances: Circumstances) {
  const { h, stages } = known;
  const { order, sigma } = circumstances;
  const other = otherOrder(order);
  const unit = h < 0 ? `(${numberTex(h, 5)})` : numberTex(h, 5);
  return {
    t: stages[1].t,
    y: stages[1].Y,
    h,
    lengthLine: { left: '\\sigma h', right: `${numberTex(sigma)}\\cdot ${unit} = ${numberTex(sigma * h)}` },
    stages,
    result: follow(known, resultRow(order, sigma)),
    other: follow(known, resultRow(other, sigma)),
    names: {
      h: 'h',
      length: '\\sigma h',
      result: resultTex(order),
      next: resultTex(order),
      other: resultTex(other),
    },
    known: KNOWN_STAGES,
    rows: stageRows(circumstances),
    results: resultRows(circumstances),
    advancing: 0,
    order,
    fsal: false,
    summary: `order ${order}(${other}) · two-step`,
    table: { name: 'Coefficients of the two-step method', headed: true },
    letter: 'U',
    firstStage: 0,
    crowded: false,
    reminder: 'Here $h$ is the previous step.',
    exportedAs: 'two-step',
  } satisfies Pass;
}
