import Fraction from 'fraction.js';
import { formatNumber } from '../../../base/format.ts';
import type { Ratio } from '../order/elementary-weights.ts';
import { impliedBHat } from './error-weights.ts';
import { describeOrder, orderConditions, orderOf } from '../order/order.ts';
import { entryName } from '../entries/entries.ts';
import { isZero, toNumber } from '../entries/rational.ts';
import { rowSums } from '../order/row-sums.ts';
import { roundedReading } from '../order/short-decimals.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { treesOfOrder } from '../order/trees.ts';

/** A fraction with longer parts says less than its decimal does. */
const SHORT_FRACTION = 100_000n;

/** Conditions that hold more closely than this, as those of surds do, are as good as exact. */
const NOTABLE_PRECISION = 1e-40;

function formatRatio({ n, d }: Ratio): string {
  const x = new Fraction(n, d);
  const isShort = x.n < SHORT_FRACTION && x.d < SHORT_FRACTION;
  return isShort ? x.toFraction().replace('-', '−') : formatNumber(toNumber(x), 10);
}

function weightWarnings(tableau: Tableau, b: Coefficient[], name: string): string[] {
  const sum = orderConditions(tableau, b)(treesOfOrder(1)[0]);
  if (!sum.holds) return [`The ${name} sum to ${formatRatio(sum.weight)}, not 1, so they have order 0.`];

  const found = orderOf(tableau, b);
  const warnings: string[] = [];
  if (found.autonomousOrder > found.order) {
    warnings.push(
      `The ${name} have order ${found.autonomousOrder} only where f does not depend on t, and order ${found.order} otherwise.`,
    );
  }
  if (found.precision > NOTABLE_PRECISION) {
    warnings.push(`The entries are approximate: the ${name} have ${describeOrder(found)}.`);
  }
  const rounded = roundedReading(tableau);
  if (rounded && orderOf(rounded, b).order > found.order) {
    warnings.push(
      `Taken exactly, the ${name} have order ${found.order}. If the decimals are rounded, they have ${describeOrder(orderOf(rounded, b))}: type fractions or more digits.`,
    );
  }
  return warnings;
}

/** If a single entry of row i keeps the tableau from being explicit, it is likely to be a stray. */
function strayEntry({ A }: Tableau, i: number): string {
  const implicit = A.flatMap((row, k) =>
    row.flatMap(({ exact }, j) => (j >= k && !isZero(exact) ? { k, j } : [])),
  );
  if (A.length === 1 || implicit.length !== 1 || implicit[0].k !== i) return '';
  const { j } = implicit[0];
  const name = entryName({ part: 'A', i, j });
  const { s, n, d } = A[i].map(({ exact }) => exact).reduce((sum, x) => sum.add(x));
  return ` With ${name} = ${A[i][j].text} the method is now implicit, and row ${i + 1} sums to ${formatRatio({ n: s * n, d })}.`;
}

function embeddedWarnings(tableau: Tableau, bHat: Coefficient[]): string[] {
  const implied = impliedBHat(tableau);
  if (!implied) return weightWarnings(tableau, bHat, 'embedded weights');
  const order = describeOrder(orderOf(tableau, implied));
  return [
    `The embedded weights sum to 0, not 1, so they have order 0. They can be read as error weights b − b̂, and then b̂ has ${order}.`,
  ];
}

/** What is odd about the numbers of a tableau, in sentences. */
export function tableauWarnings(tableau: Tableau): string[] {
  const { c, b, bHat } = tableau;
  const warnings = rowSums(tableau).flatMap(({ holds, defect }, i) =>
    holds
      ? []
      : `Row ${i + 1} of A should sum to c = ${c[i].text}, but is off by ${formatRatio(defect)}.${strayEntry(tableau, i)}`,
  );
  warnings.push(...weightWarnings(tableau, b, 'weights'));
  if (bHat) warnings.push(...embeddedWarnings(tableau, bHat));
  if (bHat?.every(({ value }, i) => value === b[i].value)) {
    warnings.push('The two rows of weights are the same, so the error estimate is always zero.');
  }
  return warnings;
}
