import type { Problem } from '../../expression/problem.ts';
import { adaptivePace, type Control } from '../../stepping/control/adaptive-pace.ts';
import { clipToEnd } from '../../stepping/control/end-rules.ts';
import { meanNorm, type Norm } from '../../stepping/control/norm.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { RULES } from '../adaptive/rules.ts';
import { checkAdvance } from '../advance.ts';
import { asksForEqualSteps, fixedSteps } from '../equal-steps.ts';
import type { Terms } from '../scheme.ts';
import { reachableTolerances } from '../tolerances.ts';
import { codeOf, codeThatSuits, type Code } from './codes.ts';
import { blockController, firstHalf, safetyAt } from './control.ts';
import type { Settings } from './options.ts';

/** How long the blocks are. Equal ones have no `tests`. */
export interface Pacing extends Terms {
  newPace(): Pace;
  tests?: { norm: Norm; code: Code; control: Control };
}

function equalBlocks(problem: Problem, method: RungeKutta, { h, steps }: Settings): Pacing {
  const equal = fixedSteps(problem, method, { h, steps });
  return { ...equal, effective: { ...equal.effective, pace: 'equal' } };
}

function adaptiveBlocks(problem: Problem, method: RungeKutta, options: Settings): Pacing {
  const { rtol: wanted = RULES.hairer.rtol, code: name = codeThatSuits(method) } = options;
  const { rtol, atol, notes } = reachableTolerances(wanted, options.atol ?? RULES.hairer.atol(wanted));
  const { firstOutput = Math.abs(problem.tEnd - problem.t0), maxStep = Infinity } = options;
  const code = codeOf(name, method);
  const norm = meanNorm(rtol, atol);
  const halves = options.plainPair ? 1 : 2;
  const control: Control = {
    controller: blockController(code, safetyAt(code, Math.max(rtol, atol))),
    firstStep: (start) => options.firstStep ?? halves * firstHalf(code, start, norm, firstOutput),
    endRule: clipToEnd,
    maxStep,
    landings: [],
    tEnd: problem.tEnd,
  };
  return {
    accuracy: { kind: 'tolerance', rtol: wanted === 0 && atol > 0 ? 0 : rtol, atol },
    effective: { rtol, atol, code: name, firstOutput, pace: 'adaptive' },
    notes: [...checkAdvance(method, 'b'), ...notes],
    newPace: () => adaptivePace(control),
    tests: { norm, code, control },
  };
}

export function pacingOf(problem: Problem, method: RungeKutta, options: Settings): Pacing {
  const { pace = asksForEqualSteps(options) ? 'equal' : 'adaptive' } = options;
  return (pace === 'equal' ? equalBlocks : adaptiveBlocks)(problem, method, options);
}
