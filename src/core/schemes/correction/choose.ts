import type { Problem } from '../../expression/problem.ts';
import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { orderOf, type Weights } from '../../stepping/step.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { Unsuited } from '../unsuited.ts';
import { errorEquation } from './error-equation.ts';
import { interpolationOf } from './interpolants.ts';
import type { Settings } from './options.ts';
import { orderOfDifference } from './pairing.ts';
import { richardson } from './richardson.ts';
import type { Technique } from './technique.ts';
import { zadunaisky } from './zadunaisky.ts';

export interface Choice {
  technique: Technique;
  effective: { technique: NonNullable<Settings['technique']>; nu?: number; g?: number };
  notes: string[];
}

/** Zadunaisky's estimate gains an order with each degree up to 2p, but past this one uneven steps make P swing. */
const SAFE_DEGREE = 8;

const reach = (method: RungeKutta, weights: Weights) =>
  realStabilityInterval(stabilityFunction(method, weights));

function chooseRichardson(problem: Problem, method: RungeKutta, { advance }: Settings): Choice {
  return {
    technique: richardson(problem, method, advance),
    effective: { technique: 'richardson' },
    notes: [],
  };
}

function chooseZadunaisky(problem: Problem, method: RungeKutta, options: Settings, uneven: boolean): Choice {
  const p = orderOf(method, options.advance);
  const { nu = Math.max(p + 1, Math.min(2 * p, SAFE_DEGREE)) } = options;
  const notes = [];
  if (nu <= p)
    notes.push(`This estimate need not tend to the true error: a method of order ${p} needs ν above ${p}.`);
  if (uneven) notes.push('Uneven steps can make Zadunaisky’s polynomial swing, and spoil the estimate.');
  const technique = zadunaisky(problem, method, options.advance, nu);
  return { technique, effective: { technique: 'zadunaisky', nu }, notes };
}

function chooseCorrection(problem: Problem, method: RungeKutta, options: Settings): Choice {
  const { advance, integrator } = options;
  if (!integrator.explicit)
    throw new Unsuited(
      `An error integrator must be explicit, and ${integrator.name} is not.`,
      { label: 'Use the default integrator', run: { integrator: undefined } },
      { label: 'Use Richardson’s half steps', run: { technique: 'richardson' } },
    );
  const p = orderOf(method, advance);
  const interpolation = interpolationOf(method, advance, options.curve);
  const g = orderOfDifference(p, interpolation, integrator);
  const notes = [];
  if (g <= p) {
    const culprit =
      interpolation.order + 2 <= p ? interpolation.name : `${integrator.name} on ${interpolation.name}`;
    notes.push(
      `This pairing is not asymptotically right: with ${culprit}, our rule vouches only for order ${g} in the estimate, and it must beat the method’s ${p}.`,
    );
  }
  if (!method.explicit || reach(integrator, 'b') < reach(method, advance))
    notes.push(
      `On a stiff problem the error integrator may blow up at steps where ${method.name} is stable.`,
    );
  const technique = errorEquation(problem, interpolation, integrator);
  return { technique, effective: { technique: 'correction', g }, notes };
}

/** The technique asked for. Left open, it is the correction unless there is a doubt about that. */
export function chooseTechnique(
  problem: Problem,
  method: RungeKutta,
  options: Settings,
  uneven: boolean,
): Choice {
  if (orderOf(method, options.advance) === 0)
    throw new Unsuited(
      `The weights of ${method.name} do not sum to 1. Its error does not shrink with the step, so there is no leading term to estimate.`,
      { label: 'Take plain steps', run: { scheme: 'fixed' } },
    );
  if (options.technique === 'richardson') return chooseRichardson(problem, method, options);
  if (options.technique === 'zadunaisky') return chooseZadunaisky(problem, method, options, uneven);
  const correction = chooseCorrection(problem, method, options);
  if (options.technique || correction.notes.length === 0) return correction;
  const note = `Richardson’s half steps stand in for the correction, which is not to be trusted with ${method.name}.`;
  return { ...chooseRichardson(problem, method, options), notes: [note] };
}
