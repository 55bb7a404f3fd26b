import { formatNumber } from '../../base/format.ts';
import { InputError } from '../../base/input-error.ts';
import { embeddedKind, estimateOrder } from '../../stepping/control/estimates.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { Values } from '../options.ts';
import { reachableTolerances } from '../tolerances.ts';
import type { OPTIONS } from './options.ts';
import { RULES, type Rules } from './rules.ts';

function tolerances(rules: Rules, given: { rtol?: number; atol?: number }) {
  const { rtol = rules.rtol, atol = rules.atol(rtol) } = given;
  const purelyAbsolute = rules.rtol === 0 && rtol === 0 && atol > 0;
  return purelyAbsolute ? { rtol, atol, notes: [] } : reachableTolerances(rtol, atol);
}

/** Fills in the options left open, as the code that `rules` names would for this method. */
export function settle(method: RungeKutta, options: Values<typeof OPTIONS>) {
  const { advance, perUnitStep } = options;
  const rules = RULES[options.rules];
  const estimate = options.estimate ?? (method.bHat ? 'embedded' : 'doubling');
  if (estimate === 'embedded' && !method.bHat)
    throw new InputError(
      `${method.name} has no second row of weights, so it has no embedded estimate. Use step doubling, or pick a pair.`,
    );
  const kind = estimate === 'embedded' ? embeddedKind(method, advance) : estimate;
  const k = estimateOrder(method, advance, kind, perUnitStep);

  const code = rules.tuning(method, kind);
  const { beta = code.beta, facMin = code.facMin, facMax = code.facMax } = options;
  const alpha = options.alpha ?? 1 / k - code.betaShare * beta;
  if (alpha <= 0)
    throw new InputError(
      `With β = ${formatNumber(beta)} a larger error would give a longer step. For ${method.name}, keep β below ${formatNumber(1 / k / code.betaShare, 3)}, or set α too.`,
    );

  const { rtol, atol, notes } = tolerances(rules, options);
  const first = rules.firstStep(Math.max(rtol, atol), k);
  const start = typeof first === 'number' && { firstStep: first };
  return {
    k,
    first: options.firstStep ?? first,
    notes,
    effective: { rtol, atol, estimate, alpha, beta, facMin, facMax, ...start },
  };
}
