import { formatNumber } from '../../base/format.ts';
import { piController, type Controller } from '../../stepping/control/controller.ts';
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
  const bare = piController({ safety, alpha, beta: 0, facMin: 0, facMax: Infinity, forgiving: true });

  function exception(err: number): { factor: number; limit: string } | undefined {
    if (!Number.isFinite(err))
      return {
        factor: CUT_IF_NOT_FINITE,
        limit: `an attempt with no finite estimate is cut to ${CUT_IF_NOT_FINITE} of its length`,
      };
    if (err > NEGLIGIBLE_ERR) return undefined;
    return {
      factor: GROWTH_IF_NEGLIGIBLE,
      limit: `an err below ${formatNumber(NEGLIGIBLE_ERR)} makes the step grow ${GROWTH_IF_NEGLIGIBLE}-fold`,
    };
  }

  return {
    accepts: (err) => bare.accepts(err),
    factor: (err, history) => exception(err)?.factor ?? bare.factor(err, history),
    explain: (err, history) => ({ ...bare.explain(err, history), limit: exception(err)?.limit }),
  };
}
