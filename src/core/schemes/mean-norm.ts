import { largestRatio, type Norm } from '../stepping/control/norm.ts';

/** The worst component, each against atol + rtol times the mean of its two sizes, as in GERK and the block codes. */
export const meanNorm = (rtol: number, atol: number): Norm => ({
  name: 'maximum',
  scale(u, v, out) {
    for (let i = 0; i < u.length; i++) out[i] = atol + (rtol * (Math.abs(u[i]) + Math.abs(v[i]))) / 2;
  },
  size: largestRatio,
});
