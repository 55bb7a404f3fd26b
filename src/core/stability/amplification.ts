import { multiply, scale, type Complex } from '../linalg/complex.ts';
import { memoizeWeakly } from '../base/memo.ts';
import { boundaryCurves, visibleBounds, type Bounds } from './boundary.ts';
import { imagStabilityInterval, realStabilityInterval } from './intervals.ts';
import { orderStar } from './order-star.ts';
import { largestRoot, type Recurrence, type rootRegion } from './root-condition.ts';
import {
  modulusAt,
  polesOf,
  valueAt,
  zerosOf,
  type Quotient,
  type StabilityFunction,
} from './stability-function.ts';

/** What a step does to y′ = λy, as a function of z = hλ. Pictures of stability need no more than this. */
export interface Amplification {
  /** The factor by which |y| changes in a step. For a multistep method, the largest modulus of a root. */
  modulus: (z: Complex) => number;
  /** A box that shows the region well. */
  bounds: Bounds;
  /** How far the region reaches from 0 along each axis. */
  realInterval: number;
  imagInterval: number;
  /** The curves on which the modulus is 1, if they are known. They reveal islands too small for any grid. */
  boundary?: Complex[][];
  /** Only a method with several steps has this. */
  recurrence?: Recurrence;
  /** Only a one-step method has a stability function. */
  R?: {
    at: (z: Complex) => Complex;
    /** log |R(z)/e^z|. */
    star: (z: Complex) => number;
    zeros: Complex[];
    poles: Complex[];
  };
}

/** All that takes long to find. Plain data: it crosses from the worker to the page. */
export type Region = RegionOfR | ReturnType<typeof rootRegion>;

interface RegionOfR extends Required<Omit<Amplification, 'modulus' | 'R' | 'recurrence'>> {
  quotient: Quotient;
  zeros: Complex[];
  poles: Complex[];
}

export const regionOf = memoizeWeakly((R: StabilityFunction): RegionOfR => ({
  quotient: { numerator: R.numerator, denominator: R.denominator, order: R.order },
  bounds: visibleBounds(R),
  realInterval: realStabilityInterval(R),
  imagInterval: imagStabilityInterval(R),
  boundary: boundaryCurves(R),
  zeros: zerosOf(R),
  poles: polesOf(R),
}));

export const amplificationIn = memoizeWeakly((region: Region): Amplification => {
  if ('recurrence' in region) return { ...region, modulus: (z) => largestRoot(region.recurrence, z) };
  const { quotient, zeros, poles, ...shape } = region;
  return {
    ...shape,
    modulus: (z) => modulusAt(quotient, z),
    R: { at: (z) => valueAt(quotient, z), star: orderStar(quotient), zeros, poles },
  };
});

export const amplificationOf = (R: StabilityFunction): Amplification => amplificationIn(regionOf(R));

/** The same picture, `factor` times as large. */
export function magnified(original: Amplification, factor: number): Amplification {
  const { modulus, bounds, realInterval, imagInterval, boundary, R } = original;
  const back = (z: Complex) => scale(z, 1 / factor);
  const out = (points: Complex[]) => points.map((z) => scale(z, factor));
  const stretch = ([from, to]: Bounds['re']): Bounds['re'] => [factor * from, factor * to];
  return {
    modulus: (z) => modulus(back(z)),
    bounds: { re: stretch(bounds.re), im: stretch(bounds.im) },
    realInterval: factor * realInterval,
    imagInterval: factor * imagInterval,
    boundary: boundary?.map(out),
    R: R && {
      at: (z) => R.at(back(z)),
      star: (z) => R.star(back(z)),
      zeros: out(R.zeros),
      poles: out(R.poles),
    },
  };
}

/** Two steps of half the length, taken as one: R(z/2)². */
export const inTwoHalves = memoizeWeakly((whole: Amplification): Amplification => {
  const { modulus, R, ...shape } = magnified(whole, 2);
  const square = (w: Complex) => multiply(w, w);
  return {
    ...shape,
    modulus: (z) => modulus(z) ** 2,
    R: R && { ...R, at: (z) => square(R.at(z)), star: (z) => 2 * R.star(z) },
  };
});
