import { bisect } from '../base/bisect.ts';
import { fromPolar, modulus, type Complex } from '../linalg/complex.ts';
import { roots } from '../linalg/polynomial.ts';
import type { Response } from './step-control-response.ts';

/** Where a ray from the origin first leaves the stability region: the one place where a controller can rest. */
export interface EdgePoint {
  /** The direction of λ, above 90 and up to 180. */
  degrees: number;
  z: Complex;
  u: number;
  v: number;
}

/** The next step is h · safety · err^(−α) · errPrevious^β. */
export interface Gains {
  alpha: number;
  beta: number;
}

/** The usual gains for an estimate that shrinks like h^k (Hairer & Wanner 1996, IV.2). */
export const iGains = (k: number): Gains => ({ alpha: 1 / k, beta: 0 });
export const piGains = (k: number): Gains => ({ alpha: 7 / (10 * k), beta: 4 / (10 * k) });

/** The ray is searched in steps of this length, and far out in steps of this share of the radius. */
const SCAN = { step: 0.005, share: 0.001, farthest: 1e5 };

/** Undefined if the ray never enters the region or never leaves it, or if the estimate is 0 there. */
export function edgeAt({ growth, u, v }: Response, degrees: number): EdgePoint | undefined {
  const along = (radius: number) => fromPolar(radius, (degrees * Math.PI) / 180);
  const isOutside = (radius: number) => growth(along(radius)) > 1;
  let [inside, outside] = [0, SCAN.step];
  while (!isOutside(outside)) {
    if (outside > SCAN.farthest) return undefined;
    [inside, outside] = [outside, outside + Math.max(SCAN.step, SCAN.share * outside)];
  }
  if (inside === 0) return undefined;
  const z = along(bisect(isOutside, inside, outside)[0]);
  const edge = { degrees, z, u: u(z), v: v(z) };
  return Number.isFinite(edge.u + edge.v) ? edge : undefined;
}

/**
 * The factor ρ by which a small swing about the edge grows in a step. In log |y| and log h, the Jacobian of
 * step and controller has the eigenvalues m (m − 1)² + (αm − β)(u + v (m − 1)) = 0: Vieira 1994, (7.4),
 * for β = 0, and Hairer & Wanner 1996, IV.2.
 */
export function controlRadius({ u, v }: EdgePoint, { alpha, beta }: Gains): number {
  const cubic = [beta * (v - u), 1 + alpha * (u - v) - beta * v, alpha * v - 2, 1];
  return Math.max(...roots(cubic).map(modulus));
}

/** A ρ this close to 1 is 1 but for rounding, and decides nothing. */
const MARGIN = 1e-6;

export const fateOf = (rho: number): 'settles' | 'marginal' | 'swings' =>
  rho < 1 - MARGIN ? 'settles' : rho > 1 + MARGIN ? 'swings' : 'marginal';
