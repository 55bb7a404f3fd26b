interface Scale {
  (y: Float64Array, yNew: Float64Array, out: Float64Array): void;
  /** Only on that of a `mixedNorm`, so a norm that is copied with another scale loses them. */
  tolerances?: Tolerances;
}

/** How an error is measured against the tolerance. */
export interface Norm {
  /** What the stage view calls `size`, if it is not the root mean square. */
  name?: 'euclidean' | 'maximum';
  /** Writes the tolerance of each component, for a step from `y` to `yNew`. */
  scale: Scale;
  /** The size of `error` in units of `scale`. */
  size(error: Float64Array, scale: Float64Array): number;
}

export interface Tolerances {
  rtol: number;
  atol: number;
}

/** The tolerances of a `mixedNorm` with the root mean square, which generated code can measure by itself. */
export const plainTolerances = (norm: Norm): Tolerances | undefined =>
  norm.size === rootMeanSquare ? norm.scale.tolerances : undefined;

/** An error of exactly 0 meets any tolerance, even 0. */
const ratio = (error: number, scale: number): number => (error === 0 ? 0 : error / scale);

export function rootMeanSquare(error: Float64Array, scale: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < error.length; i++) {
    const r = ratio(error[i], scale[i]);
    sum += r * r;
  }
  return Math.sqrt(sum / error.length);
}

export function largestRatio(error: Float64Array, scale: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < error.length; i++) largest = Math.max(largest, Math.abs(ratio(error[i], scale[i])));
  return largest;
}

/** sc_i = atol + rtol · max(|y_i|, |y⁺_i|) (Hairer, Nørsett & Wanner 1993, II.4). */
export function mixedNorm(rtol: number, atol: number, size: Norm['size'] = rootMeanSquare): Norm {
  const scale: Scale = (y, yNew, out) => {
    for (let i = 0; i < y.length; i++) out[i] = atol + rtol * Math.max(Math.abs(y[i]), Math.abs(yNew[i]));
  };
  scale.tolerances = { rtol, atol };
  return { scale, size };
}

/** The plain length of the error, where the root mean square divides it by √n. */
export const euclideanNorm = (rtol: number, atol: number): Norm => ({
  ...mixedNorm(rtol, atol, (error, scale) => rootMeanSquare(error, scale) * Math.sqrt(error.length)),
  name: 'euclidean',
});

/** The worst component alone. */
export const maximumNorm = (rtol: number, atol: number): Norm => ({
  ...mixedNorm(rtol, atol, largestRatio),
  name: 'maximum',
});

/** The worst component, each against atol + rtol times the mean of its two sizes, as in GERK and the block codes. */
export const meanNorm = (rtol: number, atol: number): Norm => ({
  name: 'maximum',
  scale(u, v, out) {
    for (let i = 0; i < u.length; i++) out[i] = atol + (rtol * (Math.abs(u[i]) + Math.abs(v[i]))) / 2;
  },
  size: largestRatio,
});
