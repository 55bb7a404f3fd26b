import { readCoefficient } from '../runge-kutta/entries/coefficient.ts';

/** Leads to y_n + chord · (y_n − y_{n−1}) + h Σ weights_j k_j, at the time t_n + node · h. */
export interface TwoStepRow {
  node: number;
  chord: number;
  weights: number[];
}

export type Order = 4 | 5;

export const otherOrder = (order: Order): Order => (order === 5 ? 4 : 5);

const numbers = (line: string): number[] => line.split(' ').map((text) => readCoefficient(text).value);

/** Nakashima's (3.4) as a_i, b_i, b_i0, b_i1, … The first two rows lead to y_{n−1} and y_n. */
export const STAGE_ROWS: TwoStepRow[] = [
  '-1 -1',
  '0 0',
  '1/10 -4/125 11/1000 121/1000',
  '9/10 13689/4000 -88749/88000 -100719/8000 9747/880',
  '2/5 -1757/10000 747/20000 13667/20000 -1/5 11/200',
]
  .map(numbers)
  .map(([node, chord, ...weights]) => ({ node, chord, weights }));

/**
 * (3.5) and (3.6): v_1, w_0, w_1, … by their coefficients of σ, σ², …
 * Both w_0 are misprinted in the paper, and are repaired here from the order conditions.
 */
export const WEIGHTS: Record<Order, number[][]> = {
  4: ['0 1/2 -3 -5/2', '0 17/132 -49/66 -115/132', '1 -41/12 -59/6 -65/12', '0 125/33 250/33 125/33'].map(
    numbers,
  ),
  5: [
    '0 47142/107269 -202272/107269 -9625/107269 132520/107269',
    '0 2324691/22419221 -1470763/3539877 -9553550/67257663 25365020/67257663',
    '1 -11794577/3861684 -32000269/5792526 24490325/11585052 10380520/2896263',
    '0 7513125/2359918 39569125/10619631 -44577875/21239262 -28049000/10619631',
    '0 -1245125/36685998 135875/2896263 21532625/110057994 6317000/55028997',
    '0 103125/429076 543125/1930842 -611875/3861684 -192500/965421',
  ].map(numbers),
};

/** The row that leads to Y_order(σ). The paper's v_1 weighs y_{n−1} − y_n, so the chord gets −v_1. */
export function resultRow(order: Order, sigma: number): TwoStepRow {
  const [v1, ...weights] = WEIGHTS[order].map((terms) =>
    terms.reduceRight((sum, term) => (sum + term) * sigma, 0),
  );
  return { node: sigma, chord: -v1, weights };
}
