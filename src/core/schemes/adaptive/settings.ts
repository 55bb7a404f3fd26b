import { formatNumber } from '../../base/format.ts';
import { InputError } from '../../base/input-error.ts';
import { clipToEnd, stretchToEnd } from '../../stepping/end-rules.ts';
import { embeddedKind, estimateOrder } from '../../stepping/estimates.ts';
import type { Method } from '../../tableau/tableau.ts';
import type { Values } from '../options.ts';
import { LEAST_RTOL, reachableTolerances } from '../tolerances.ts';
import type { OPTIONS } from './options.ts';

/** Where the two families of codes differ, whatever the method. */
export const RULES = {
  hairer: { rtol: 1e-6, endRule: stretchToEnd, strict: false, meanInFirstStep: false },
  scipy: { rtol: 1e-3, endRule: clipToEnd, strict: true, meanInFirstStep: true },
};
const DEFAULT_ATOL = 1e-6;

/** The controllers of the codes. Unless it is given, α = 1/k − betaShare · β. */
const PLAIN = { beta: 0, betaShare: 0.75, facMin: 0.2, facMax: 10 };
const DOPRI5 = { ...PLAIN, beta: 0.04 };
const DOP853 = { beta: 0, betaShare: 0.2, facMin: 0.333, facMax: 6 };

/** Fills in the options left open, as the code that `rules` names would for this method. */
export function settle(method: Method, options: Values<typeof OPTIONS>) {
  const { rules, advance, perUnitStep } = options;
  const estimate = options.estimate ?? (method.bHat ? 'embedded' : 'doubling');
  if (estimate === 'embedded' && !method.bHat)
    throw new InputError(
      `${method.name} has no second row of weights, so it has no embedded estimate. Use step doubling, or pick a pair.`,
    );
  const kind = estimate === 'embedded' ? embeddedKind(method, advance) : estimate;
  const k = estimateOrder(method, advance, kind, perUnitStep);

  const likeDopri5 = kind === 'embedded' && method.fsal && method.order === 5 && method.embeddedOrder === 4;
  const code = rules === 'scipy' ? PLAIN : kind === 'combined' ? DOP853 : likeDopri5 ? DOPRI5 : PLAIN;
  const { beta = code.beta, facMin = code.facMin, facMax = code.facMax } = options;
  const alpha = options.alpha ?? 1 / k - code.betaShare * beta;
  if (alpha <= 0)
    throw new InputError(
      `With β = ${formatNumber(beta)} a larger error would give a longer step. For ${method.name}, keep β below ${formatNumber(1 / k / code.betaShare, 3)}, or set α too.`,
    );

  const asked = options.rtol ?? RULES[rules].rtol;
  const openAtol = rules === 'hairer' && asked > 0 ? Math.max(asked, LEAST_RTOL) : DEFAULT_ATOL;
  const { rtol, atol, notes } = reachableTolerances(asked, options.atol ?? openAtol);
  return { k, notes, effective: { rtol, atol, estimate, alpha, beta, facMin, facMax } };
}
