import { adaptivePace, verdictAt } from '../../stepping/control/adaptive-pace.ts';
import { cruise } from '../../stepping/fast/cruise.ts';
import { GeneratedStep } from '../../stepping/fast/generated-step.ts';
import { watchLandings } from '../../stepping/control/landings.ts';
import { march } from '../../stepping/march.ts';
import { planMemory } from '../../stepping/delays/memory.ts';
import { orderOf, type Weights } from '../../stepping/step.ts';
import { watchStiffness } from '../../stepping/control/stiffness.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { embed } from '../embedding/embedding.ts';
import { tableauStability } from '../stability.ts';
import type { TableauScheme } from '../scheme.ts';
import { OPTIONS } from './options.ts';
import { setUpAdaptive } from './set-up.ts';

/**
 * Dense output is made to match its pair, and a cubic serves a pair up to order 3. The test of a doubled step or of a
 * stiff one can pass steps that are far too long for any interpolant.
 */
const interpolatesWell = (method: RungeKutta, weights: Weights, doubled: boolean): boolean =>
  method.explicit &&
  !doubled &&
  ((method.dense !== undefined && weights === 'b') || orderOf(method, weights) <= 3);

export const adaptive: TableauScheme<typeof OPTIONS> = {
  id: 'adaptive',
  name: 'Adaptive',
  summary: 'Each step estimates its own error, and the step size follows so as to meet a tolerance.',
  defaultMethod: 'dormand-prince-5-4',
  options: OPTIONS,
  takesDelays: true,

  plan(problem, method, options) {
    const embedding = embed(problem, method, options);
    const { weights, extras } = embedding;
    const setUp = setUpAdaptive(problem, method, { ...options, advance: weights });
    const { accuracy, effective, notes, control, stepperOn } = setUp;
    const parts = effective.estimate === 'doubling' ? 2 : 1;
    const memory = planMemory(problem, {
      method,
      interpolant: options.interpolant,
      parts,
      refineTo: interpolatesWell(method, weights, parts > 1) ? undefined : setUp.norm,
      stepperOn: (posed, record) => stepperOn(posed, record).stepper,
    });

    return {
      accuracy,
      weights,
      extras: [...extras, ...memory.extras],
      effective,
      notes: [...notes, ...embedding.notes],
      stability: () => tableauStability(method, weights, parts > 1),
      integrate(trace) {
        const stepper = memory.start(trace);
        const step = stepper.last;
        const stiffness = watchStiffness(step, trace, parts);
        const others = [
          ...(control.landings.length > 0 ? [watchLandings(control.landings, trace)] : []),
          ...embedding.watch(stepper, trace),
        ];
        const pace = adaptivePace(control);
        const ordinary = options.discontinuities === 'ignore' && !problem.delays && others.length === 0;
        const quick =
          ordinary && step instanceof GeneratedStep
            ? cruise(step, pace, control, stiffness.at(0), trace)
            : undefined;
        return march({ stepper, pace, watchers: [...stiffness, ...others], cruise: quick }, trace);
      },
      replay: (trace, row) => ({
        ...embedding.explain(memory.replay(trace, row), trace, row),
        verdict: verdictAt(trace, row, control),
      }),
      interpolant: memory.interpolant,
    };
  },
};
