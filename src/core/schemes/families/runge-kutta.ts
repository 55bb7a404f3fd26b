import type { Problem } from '../../expression/problem.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { longestStep, planMemory, type DelayInterpolant } from '../../stepping/delays/memory.ts';
import { ImplicitStep } from '../../stepping/implicit/implicit-step.ts';
import { makeStep } from '../../stepping/make-step.ts';
import type { Watcher } from '../../stepping/march.ts';
import { orderOf } from '../../stepping/step.ts';
import { plainStepper } from '../../stepping/stepper.ts';
import { timeText } from '../../stepping/stop.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import { checkAdvance } from '../advance.ts';
import { embed, type EmbeddingOptions } from '../embedding/embedding.ts';
import { tableauStability } from '../stability.ts';
import type { Stepping } from './stepping.ts';

export type TableauOptions = EmbeddingOptions & { interpolant: DelayInterpolant };

/** Says, once, that a step had to make do with a root that is not its own. */
function watchRoots(step: ImplicitStep, trace: TraceWriter): Watcher {
  let told = false;
  return ({ t }) => {
    if (told || step.root !== 'other') return undefined;
    told = true;
    trace.notes.push(
      `At ${timeText(step.problem.time.text, t, 4)} the step is so long that the solution of its stage equations, followed from h = 0, breaks off. Newton’s method found another, which may be spurious. Try a shorter step.`,
    );
    return undefined;
  };
}

export function rungeKuttaStepping(problem: Problem, method: RungeKutta, options: TableauOptions): Stepping {
  const embedding = embed(problem, method, options);
  const { weights } = embedding;
  const memory = planMemory(problem, {
    method,
    interpolant: options.interpolant,
    parts: 1,
    stepperOn: (posed, record) => plainStepper(makeStep(posed, method, weights, { record })),
  });
  return {
    weights,
    extras: [...embedding.extras, ...memory.extras],
    notes: [...checkAdvance(method, weights), ...embedding.notes],
    order: orderOf(method, weights),
    longestStep: longestStep(problem, method),
    stability: () => tableauStability(method, weights),
    start(trace) {
      const stepper = memory.start(trace);
      const roots = stepper.last instanceof ImplicitStep ? [watchRoots(stepper.last, trace)] : [];
      return { stepper, watchers: [...roots, ...embedding.watch(stepper, trace)] };
    },
    replay: (trace, row) => embedding.explain(memory.replay(trace, row), trace, row),
    interpolant: memory.interpolant,
  };
}
