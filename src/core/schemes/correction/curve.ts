import type { Piece } from '../../stepping/dense/piece.ts';
import type { Spot } from '../../stepping/step-detail.ts';

/** A polynomial P and its derivative with respect to time. */
export type Curve = (t: number) => { value: Float64Array; slope: Float64Array };

/** Horner's rule with the derivative, for Σ_m a_m Π_{j<m} (x − knot_j), where x = (t − start)/unit. */
const nested =
  (a: Float64Array, n: number, start: number, unit: number, knots: number[] = []): Curve =>
  (t) => {
    const x = (t - start) / unit;
    const [value, slope] = [new Float64Array(n), new Float64Array(n)];
    for (let m = a.length / n - 1; m >= 0; m--) {
      const factor = m < knots.length ? x - knots[m] : x;
      for (let i = 0; i < n; i++) {
        slope[i] = slope[i] * factor + value[i] / unit;
        value[i] = value[i] * factor + a[m * n + i];
      }
    }
    return { value, slope };
  };

export const curveOfPiece = ({ t, h, coefficients }: Piece, n: number): Curve =>
  nested(coefficients, n, t, h);

/** The polynomial through the spots, by Newton's divided differences. */
export function curveThrough(spots: Spot[]): Curve {
  const [start, n] = [spots[0].t, spots[0].y.length];
  const unit = spots[spots.length - 1].t - start;
  const knots = spots.map(({ t }) => (t - start) / unit);
  const a = new Float64Array(spots.length * n);
  spots.forEach(({ y }, j) => a.set(y, j * n));
  for (let m = 1; m < spots.length; m++)
    for (let j = spots.length - 1; j >= m; j--)
      for (let at = j * n; at < (j + 1) * n; at++) a[at] = (a[at] - a[at - n]) / (knots[j] - knots[j - m]);
  return nested(a, n, start, unit, knots);
}
