import { readCoefficient } from '../../core/methods/runge-kutta/entries/coefficient.ts';
import { buildTableau } from '../../core/methods/runge-kutta/formats/layout.ts';
import { ruledLayout } from '../../core/methods/runge-kutta/formats/ruled-form.ts';
import type { Coefficient, Tableau } from '../../core/methods/runge-kutta/tableau.ts';

/**
 * How the coefficients relate to their source.
 * - `printed`: as published.
 * - `repaired`: a few entries were restored from the row sums and the order conditions.
 * - `reconstructed`: missing rows were worked out from what the source says of them.
 * - `rederived`: built to the source's description, and not known to be its own formula.
 */
export type Provenance = 'printed' | 'repaired' | 'reconstructed' | 'rederived';

/** A method as the family files write it. Rows of numbers are separated by spaces. */
export interface MethodEntry {
  id: string;
  name: string;
  source: string;
  /** `printed`, unless stated. */
  provenance?: Provenance;
  note?: string;
  /** The id under which the same tableau is listed first. */
  aliasOf?: string;
  /** Of b and bHat, for lists only. A test holds them to the coefficients. */
  orders: [number] | [number, number];
  /** In the ruled form that a user would type. Rows of an explicit method stop before the diagonal. */
  tableau: string;
  /** A line of `b` for each stage, with the coefficients of θ, θ², …; a line `c | a …` for each extra stage. */
  dense?: { b: string; extraStages?: string };
  block?: { bMid: string; bMidHat?: string; midStage?: number };
}

const readRow = (row: string): Coefficient[] => row.match(/[^\s|]+/g)?.map(readCoefficient) ?? [];

const readRows = (rows = ''): Coefficient[][] =>
  rows
    .split('\n')
    .map(readRow)
    .filter((row) => row.length > 0);

/** The shape of the tableau, found without evaluating any of it. */
export function shapeOf({ tableau }: MethodEntry): { stages: number; explicit: boolean } {
  const { stages } = ruledLayout(tableau);
  return { stages: stages.length, explicit: stages.every(({ entries }, i) => entries.length <= i) };
}

export function tableauOf({ tableau: text, dense, block }: MethodEntry): Tableau {
  const tableau = buildTableau(text, ruledLayout(text));
  if (dense) {
    const extra = readRows(dense.extraStages);
    tableau.dense = {
      extraC: extra.map(([c]) => c),
      extraA: extra.map((row) => row.slice(1)),
      b: readRows(dense.b),
    };
  }
  if (block) {
    const { bMid, bMidHat, midStage } = block;
    tableau.block = { bMid: readRow(bMid), bMidHat: bMidHat ? readRow(bMidHat) : undefined, midStage };
  }
  return tableau;
}
