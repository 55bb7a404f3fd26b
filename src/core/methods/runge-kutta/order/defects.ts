import { elementaryWeights } from './elementary-weights.ts';
import { weightRows } from '../entries/entries.ts';
import { dotOfSizes } from './float-weights.ts';
import { integerRows, integerStages } from '../entries/integer-tableau.ts';
import { printingErrorIn, SLACK } from './printing.ts';
import { ratioToNumber } from '../entries/rational.ts';
import { mapTableau, type Coefficient, type Tableau } from '../tableau.ts';
import type { RootedTree } from './trees.ts';
import { weightGradients } from './weight-gradients.ts';

/** By how much a row sum or an order condition is missed. */
export interface Defect {
  residual: number;
  /** Its derivatives by the entries. */
  slopes: Float64Array;
  /** As much of it as the printing of the entries explains. */
  allowance: number;
}

export interface Defects {
  /** A row by row, then c, then the rows of weights. */
  entries: Coefficient[];
  ofRowSums: Defect[];
  /** For each row of weights, the defect of a tree's condition. */
  ofWeights: ((tree: RootedTree) => Defect)[];
}

export const isUnexplained = ({ residual, allowance }: Defect): boolean => Math.abs(residual) > allowance;

/** The conditions on all rows of weights, as linear equations in one list of entries. */
export function defectsOf(tableau: Tableau): Defects {
  const s = tableau.b.length;
  const rows = weightRows(tableau).map(({ row }) => row);
  const entries = [...tableau.A.flat(), ...tableau.c, ...rows.flat()];
  const stages = integerStages(tableau);
  const rounding = Math.max(stages.rounding, ...rows.map((row) => integerRows([row]).rounding));
  const errors = entries.map((entry) => SLACK * (printingErrorIn(tableau)(entry) + rounding));
  const values = mapTableau(tableau, ({ value }) => value);
  const defect = (n: bigint, d: bigint, slopes: Float64Array): Defect => ({
    residual: ratioToNumber(n, d),
    slopes,
    allowance: dotOfSizes(slopes, errors),
  });

  const ofRowSums = stages.A.map((row, i) => {
    const slopes = new Float64Array(entries.length).fill(1, i * s, (i + 1) * s);
    slopes[s * s + i] = -1;
    const n = row.reduce((sum, entry) => sum + entry, -stages.c[i]);
    return defect(n, stages.denominator, slopes);
  });

  const ofWeights = rows.map((row, k) => {
    const weightOf = elementaryWeights(tableau, row);
    const gradientOf = weightGradients({ ...values, b: row.map(({ value }) => value) });
    return (tree: RootedTree) => {
      const [{ n, d }, gradient, gamma] = [weightOf(tree), gradientOf(tree), BigInt(tree.gamma)];
      const slopes = new Float64Array(entries.length);
      slopes.set(gradient.subarray(0, s * s));
      slopes.set(gradient.subarray(s * s, s * s + s), s * s + s + k * s);
      return defect(n * gamma - d, d * gamma, slopes);
    };
  });
  return { entries, ofRowSums, ofWeights };
}
