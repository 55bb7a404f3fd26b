import { isRungeKutta } from '../../methods/method.ts';
import type { RunSetup } from '../../schemes/run.ts';
import type { Plan } from '../../schemes/scheme.ts';
import { embeddedKind, estimateOrder } from '../../stepping/control/estimates.ts';
import { orderOf } from '../../stepping/step.ts';

/** The fraction p/k. */
export type Power = [p: number, k: number];

/**
 * A controller holds an estimate of size h^k at the tolerance, and the global error is of size h^p: so it goes like
 * tol^(p/k). Undefined where that is tol itself, as with local extrapolation or with the error per unit step.
 */
export function tolerancePower(
  { method, options }: Pick<RunSetup, 'method' | 'options'>,
  { accuracy, weights, effective, proportional, globalNorm }: Plan,
): Power | undefined {
  // These carry on a result one order above the one that they test, or control the global error itself.
  if (accuracy.kind !== 'tolerance' || proportional || globalNorm || !isRungeKutta(method)) return undefined;
  const kind = effective.estimate === 'doubling' ? 'doubling' : embeddedKind(method, weights);
  const perUnitStep = effective.estimate !== undefined && options.perUnitStep === true;
  const [p, k] = [orderOf(method, weights), estimateOrder(method, weights, kind, perUnitStep)];
  return p === k ? undefined : [p, k];
}

export const powerTex = ([p, k]: Power): string => `\\text{tol}^{${p % k === 0 ? p / k : `${p}/${k}`}}`;
