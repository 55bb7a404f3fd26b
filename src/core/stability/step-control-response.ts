import { divide, modulus, scale, subtract, multiply, type Complex } from '../linalg/complex.ts';
import { evaluate } from '../linalg/polynomial.ts';
import { dot } from '../methods/runge-kutta/order/float-weights.ts';
import type { RungeKutta, WeightRow } from '../methods/runge-kutta/tableau.ts';
import { stabilityFunction } from './stability-function.ts';

/** The weight of the third-order estimate in DOP853 (Hairer, Nørsett & Wanner 1993, II.10). */
export const THIRD_ROW_WEIGHT = 0.1;

/** How a run advances and estimates its error. */
export interface Estimator {
  weights: WeightRow;
  kind: 'embedded' | 'combined' | 'doubling';
  perUnitStep: boolean;
}

/** What one attempt of an explicit method does on y′ = λy, as functions of z = hλ. */
export interface Response {
  /** The factor by which it multiplies |y|. */
  growth: (z: Complex) => number;
  /** d log(growth) / d log h, which is Re(z R′/R). */
  u: (z: Complex) => number;
  /** d log(err) / d log h, which is Re(z E′/E) for a pair. Not finite where the estimate is 0. */
  v: (z: Complex) => number;
}

/** z p′(z). */
const logDerivative = (p: number[], z: Complex): Complex =>
  evaluate(
    p.map((coefficient, k) => k * coefficient),
    z,
  );

const elasticity = (p: number[], z: Complex): number => divide(logDerivative(p, z), evaluate(p, z)).re;

/** E(z) = Σ z^k (b − b̂)ᵀ A^(k−1) 1. Subtracting values of R and R̂ would lose the digits of a small estimate. */
function estimatePolynomial({ A, b }: RungeKutta, other: number[]): number[] {
  const difference = b.map((weight, i) => weight - other[i]);
  const E = [0];
  let power = b.map(() => 1);
  while (E.length <= b.length) {
    E.push(dot(difference, power));
    power = A.map((row) => dot(row, power));
  }
  return E;
}

/** Rederived: the two halves advance by R(z/2)², and the estimate is a multiple of R(z/2)² − R(z). */
function doubledResponse(R: number[]): Response {
  return {
    growth: (z) => modulus(evaluate(R, scale(z, 0.5))) ** 2,
    u: (z) => 2 * elasticity(R, scale(z, 0.5)),
    v(z) {
      const half = evaluate(R, scale(z, 0.5));
      const slope = scale(multiply(half, logDerivative(R, scale(z, 0.5))), 2);
      return divide(subtract(slope, logDerivative(R, z)), subtract(multiply(half, half), evaluate(R, z))).re;
    },
  };
}

/** Rederived: DOP853 has err = |E₅|²/√(|E₅|² + |E₃|²/100), which is still proportional to |y|. */
function combinedElasticity(fine: number[], crude: number[], z: Complex): number {
  const ratio = (THIRD_ROW_WEIGHT * modulus(evaluate(crude, z))) / modulus(evaluate(fine, z));
  const crudeShare = 1 - 1 / (1 + ratio * ratio);
  return (1 + crudeShare) * elasticity(fine, z) - crudeShare * elasticity(crude, z);
}

function pairResponse(method: RungeKutta, R: number[], combined: boolean): Response {
  const E = estimatePolynomial(method, method.bHat ?? method.b);
  const crude = combined && method.bHat3 ? estimatePolynomial(method, method.bHat3) : undefined;
  return {
    growth: (z) => modulus(evaluate(R, z)),
    u: (z) => elasticity(R, z),
    v: (z) => (crude ? combinedElasticity(E, crude, z) : elasticity(E, z)),
  };
}

/** Undefined for an implicit method, whose R is no polynomial. */
export function responseOf(
  method: RungeKutta,
  { weights, kind, perUnitStep }: Estimator,
): Response | undefined {
  if (!method.explicit) return undefined;
  const R = stabilityFunction(method, weights).numerator;
  const response = kind === 'doubling' ? doubledResponse(R) : pairResponse(method, R, kind === 'combined');
  return perUnitStep ? { ...response, v: (z) => response.v(z) - 1 } : response;
}
