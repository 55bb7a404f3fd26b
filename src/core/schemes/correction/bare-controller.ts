import { formatNumber } from '../../base/format.ts';
import { elementaryController, type Controller } from '../../stepping/control/controller.ts';
import { maximumNorm, type Norm } from '../../stepping/control/norm.ts';

// The step control behind the tables of Vieira 1994, chapter 6. It is not printed: the tables gave it away.

export const FIRST_STEP = 0.01;
const NEGLIGIBLE_ERR = 1e-14;
const GROWTH_IF_NEGLIGIBLE = 4;
/** Our addition: no attempt in the tables lacks a finite estimate. */
const CUT_IF_NOT_FINITE = 0.2;

/** The worst component, each against a tolerance that goes by the new value alone. */
export function bareNorm(rtol: number, atol: number): Norm {
  const norm = maximumNorm(rtol, atol);
  return { ...norm, scale: (_, yNew, out) => norm.scale(yNew, yNew, out) };
}

export function bareController(safety: number, alpha: number): Controller {
  const bare = elementaryController(safety, alpha, Infinity, CUT_IF_NOT_FINITE);
  const limit = `an err below ${formatNumber(NEGLIGIBLE_ERR)} makes the step grow ${GROWTH_IF_NEGLIGIBLE}-fold`;
  return {
    accepts: (err) => bare.accepts(err),
    factor: (err) => (err <= NEGLIGIBLE_ERR ? GROWTH_IF_NEGLIGIBLE : bare.factor(err)),
    explain: (err, history) => ({ ...bare.explain(err, history), ...(err <= NEGLIGIBLE_ERR && { limit }) }),
  };
}
