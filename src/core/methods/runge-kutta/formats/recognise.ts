import Fraction from 'fraction.js';
import { tryReading } from '../../../base/input-error.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { simpleFraction } from '../entries/rational.ts';
import type { Coefficient } from '../tableau.ts';

/** Sums of surds, which are carried to 60 digits, are at least this good. */
const SURD_ERROR = 1e-50;

/** An expression in one square root as p + q√n. Its conjugate is p − q√n, which gives both parts. */
function simpleSurd(expression: string, x: Fraction): string | undefined {
  const roots = new Set(expression.match(/sqrt\(\d+\)/g));
  if (roots.size !== 1) return undefined;
  const [root] = roots;
  const conjugate = tryReading(() => readCoefficient(expression.replaceAll(root, `(-${root})`))).value;
  if (!conjugate) return undefined;
  const p = simpleFraction(x.add(conjugate.exact).div(2), SURD_ERROR);
  const q = p && simpleFraction(x.sub(p).div(readCoefficient(root).exact), SURD_ERROR);
  if (!p || !q) return undefined;
  const multiple = `${q.n === 1n ? '' : `${q.n}*`}${root}${q.d === 1n ? '' : `/${q.d}`}`;
  return p.n === 0n
    ? `${q.s < 0n ? '-' : ''}${multiple}`
    : `${p.toFraction()}${q.s < 0n ? '-' : '+'}${multiple}`;
}

function toPlaces(x: Fraction, places: number): string {
  const scaled = (2n * x.n * 10n ** BigInt(places) + x.d) / (2n * x.d);
  const digits = scaled.toString().padStart(places + 1, '0');
  return `${x.s < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/**
 * Ways to write the value of `expression`, whose terms have these uncertainties, best first:
 * as a fraction, as a surd, and to as many places as the terms have, or one fewer.
 */
export function spellingsOf(expression: string, uncertainties: number[]): Coefficient[] {
  const x = tryReading(() => readCoefficient(expression)).value?.exact;
  if (!x) return [];
  const error = 2 * uncertainties.reduce((sum, uncertainty) => sum + uncertainty, 0);
  const places = Math.round(-Math.log10(2 * Math.max(...uncertainties, SURD_ERROR)));
  const closedForm =
    simpleFraction(x, error)?.toFraction() ?? (error < SURD_ERROR ? simpleSurd(expression, x) : undefined);
  const decimals = error === 0 ? [] : [places, places - 1].filter((n) => n > 0).map((n) => toPlaces(x, n));
  return [closedForm ?? [], decimals]
    .flat()
    .flatMap((text) => tryReading(() => readCoefficient(text)).value ?? []);
}
