import { add, complex, divide, fromPolar, modulus, multiply, subtract, type Complex } from './complex.ts';

// A polynomial is the list of its coefficients of z⁰, z¹, z², …

const MAX_SWEEPS = 200;
const ONE = complex(1);

/** Turns the first guesses off the real axis, which the iteration could not leave for a real polynomial. */
const GUESS_ANGLE = 0.7;

/** A real polynomial at a complex point, by Horner's rule. */
export function evaluate(p: readonly number[], z: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let k = p.length - 1; k >= 0; k--) {
    const next = re * z.re - im * z.im + p[k];
    im = re * z.im + im * z.re;
    re = next;
  }
  return complex(re, im);
}

/** p(z)/p'(z), and whether p(z) is already as small as rounding lets it be. */
function newtonStep(p: readonly Complex[], sizes: number[], z: Complex): { step: Complex; isRoot: boolean } {
  const radius = modulus(z);
  // In real numbers, since a stability boundary takes thousands of these and an object for each term would tell.
  let re = 0;
  let im = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let bound = 0;
  for (let k = p.length - 1; k >= 0; k--) {
    const nextSlopeRe = slopeRe * z.re - slopeIm * z.im + re;
    slopeIm = slopeRe * z.im + slopeIm * z.re + im;
    slopeRe = nextSlopeRe;
    const nextRe = re * z.re - im * z.im + p[k].re;
    im = re * z.im + im * z.re + p[k].im;
    re = nextRe;
    bound = bound * radius + sizes[k];
  }
  const value = complex(re, im);
  return {
    step: divide(value, complex(slopeRe, slopeIm)),
    isRoot: modulus(value) <= 4 * Number.EPSILON * bound,
  };
}

/** Circles whose radii come from the upper hull of the points (k, log |p_k|): Bini 1996. */
function firstGuesses(p: readonly Complex[]): Complex[] {
  const logs = p.map((coefficient) => Math.log(modulus(coefficient)));
  const guesses: Complex[] = [];
  while (logs[guesses.length] === -Infinity) guesses.push(complex(0));
  while (guesses.length < p.length - 1) {
    const from = guesses.length;
    const slope = (k: number) => (logs[k] - logs[from]) / (k - from);
    let to = from + 1;
    for (let k = to + 1; k < p.length; k++) if (slope(k) >= slope(to)) to = k;
    for (let k = from; k < to; k++) {
      guesses.push(fromPolar(Math.exp(-slope(to)), (2 * Math.PI * k) / (to - from) + GUESS_ANGLE + from));
    }
  }
  return guesses;
}

/**
 * All the roots of `p`, whose last coefficient is not zero, by the iteration of Aberth 1973.
 * From good guesses, each root comes back in the place of its guess.
 */
export function complexRoots(
  p: readonly Complex[],
  guesses: readonly Complex[] = firstGuesses(p),
): Complex[] {
  const sizes = p.map(modulus);
  const z = [...guesses];
  let moving = z.map((_, i) => i);
  for (let sweep = 0; sweep < MAX_SWEEPS && moving.length > 0; sweep++) {
    moving = moving.filter((i) => {
      const { step, isRoot } = newtonStep(p, sizes, z[i]);
      if (isRoot) return false;
      let repulsion = complex(0);
      for (let j = 0; j < z.length; j++)
        if (j !== i) repulsion = add(repulsion, divide(ONE, subtract(z[i], z[j])));
      const next = subtract(z[i], divide(step, subtract(ONE, multiply(step, repulsion))));
      if (!Number.isFinite(next.re + next.im)) return false;
      z[i] = next;
      return true;
    });
  }
  return z;
}

/** All the roots of a real polynomial, from left to right. A root of multiplicity m is good to about 16/m digits. */
export function roots(p: readonly number[]): Complex[] {
  const degree = p.findLastIndex((coefficient) => coefficient !== 0);
  const found = complexRoots(p.slice(0, degree + 1).map((coefficient) => complex(coefficient)));
  const isReal = (z: Complex) => Math.abs(z.im) <= Math.sqrt(Number.EPSILON) * Math.abs(z.re);
  return found.map((z) => (isReal(z) ? complex(z.re) : z)).sort((a, b) => a.re - b.re || a.im - b.im);
}
