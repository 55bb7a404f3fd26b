import { dot, dotOfSizes } from './float-weights.ts';
import { integerRows, integerStages } from '../entries/integer-tableau.ts';
import { SLACK } from './printing.ts';
import type { RowSum } from './row-sums.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import type { RootedTree } from './trees.ts';
import { uncertaintyIn } from './uncertainty.ts';
import { weightGradients } from './weight-gradients.ts';

/** With entries finer than this, checking the conditions one at a time already tells the orders apart. */
const COARSE_UNCERTAINTY = 1e-6;

/** The allowance for terms of second order. Found by trial on the catalogue, printed to four and five digits. */
const CURVATURE = 10;

/** How the conditions respond to the entries. Every list runs through A row by row, then b, then c. */
export interface Sensitivity {
  uncertainties: number[];
  /** The derivatives of the elementary weight Φ(t). */
  gradient: (tree: RootedTree) => Float64Array;
  /** How far Φ(t) can move when each entry moves by its uncertainty. */
  reach: (tree: RootedTree) => number;
}

export function sensitivityOf(tableau: Tableau, b: Coefficient[]): Sensitivity {
  const rounding = Math.max(integerStages(tableau).rounding, integerRows([b]).rounding);
  const uncertaintyOf = uncertaintyIn(tableau);
  const uncertainties = [...tableau.A.flat(), ...b, ...tableau.c].map(
    (entry) => uncertaintyOf(entry) + rounding,
  );

  const values = (row: Coefficient[]) => row.map(({ value }) => value);
  const gradient = weightGradients({ c: values(tableau.c), A: tableau.A.map(values), b: values(b) });
  const isExact = uncertainties.every((uncertainty) => uncertainty === 0);
  const reach = (tree: RootedTree) => (isExact ? 0 : dotOfSizes(gradient(tree), uncertainties));
  return { uncertainties, gradient, reach };
}

/**
 * Whether one change to the entries, within their uncertainties, could meet all these conditions at once.
 * At four digits each condition of the next order may be within reach on its own, but not all of them together.
 *
 * With J the gradients in units of the uncertainties, the shortest δ with Jδ = −r has |δ|² = |L⁻¹r|², where
 * LLᵀ = JJᵀ. The diagonal is raised a little, to allow for the terms of second order that J leaves out.
 */
export function holdTogether(
  { uncertainties, gradient }: Sensitivity,
  sums: RowSum[],
  conditions: { tree: RootedTree; residual: number }[],
): boolean {
  const coarsest = Math.max(...uncertainties);
  if (coarsest < COARSE_UNCERTAINTY) return true;
  const s = sums.length;
  const rowSumGradient = (i: number) => {
    const result = new Float64Array(uncertainties.length).fill(1, i * s, (i + 1) * s);
    result[s * s + s + i] = -1;
    return result;
  };
  const equations = [
    ...sums.flatMap(({ holds, residual }, i) => (holds ? { derivatives: rowSumGradient(i), residual } : [])),
    ...conditions.map(({ tree, residual }) => ({ derivatives: gradient(tree), residual })),
  ];

  const free = uncertainties.flatMap((uncertainty, k) => (uncertainty > 0 ? k : []));
  const factored: { J: number[]; L: number[]; pivot: number }[] = [];
  const solution: number[] = [];
  for (const { derivatives, residual } of equations) {
    const J = free.map((k) => derivatives[k] * uncertainties[k]);
    const L: number[] = [];
    for (const above of factored) L.push((dot(J, above.J) - dot(L, above.L)) / above.pivot);
    const pivot = Math.sqrt(dot(J, J) * (1 + CURVATURE * coarsest) - dot(L, L));
    if (!(pivot > 0)) continue;
    solution.push((residual - dot(L, solution)) / pivot);
    factored.push({ J, L, pivot });
  }
  return dot(solution, solution) <= SLACK ** 2 * free.length;
}
