import { tableauIn } from '../../methods/method.ts';
import { sourceOf } from '../../expression/code/field-source.ts';
import type { RunSetup } from '../../schemes/run.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

// Nothing can pause inside a step, so where one may be taken depends on its size. Work counts arithmetic operations.

const USUAL_NEWTON_ROUNDS = 5;
/** A few milliseconds. */
const MOST_WORK_ON_PAGE = 2e6;
/** The eigenvalues of a step, and the implicit method that finds its true solution, cost the cube of this. */
const MOST_EQUATIONS_ON_PAGE = 32;
/** The true solution through a step takes some thousand evaluations of f. */
const MOST_INSTRUCTIONS_ON_PAGE = 2000;
/** Some tens of milliseconds. */
const LONG_STEP_WORK = 5e7;

export const instructionsOf = ({ problem: { f, delays } }: RunSetup): number =>
  sourceOf(delays?.f ?? f)?.program.instructions.length ?? 0;

/** Roughly the work of one attempt, were its Jacobian dense. */
export function attemptWork(setup: RunSetup): number {
  const { problem, method, scheme, options } = setup;
  const [n, instructions] = [problem.y0.length, instructionsOf(setup)];
  const others = Object.entries(scheme.options).flatMap(([name, { kind }]) =>
    kind === 'method' && options[name] ? (options[name] as RungeKutta) : [],
  );
  return [tableauIn(method), ...others].reduce((work, { stages, explicit }) => {
    const slopes = stages * (instructions + stages * n);
    return work + (explicit ? slopes : USUAL_NEWTON_ROUNDS * (n * slopes + (n * stages) ** 3 / 3));
  }, 0);
}

/** Whether the page can take so many of the run's attempts again without a stutter. */
export const fitsPage = (setup: RunSetup, attempts = 1): boolean =>
  attempts * attemptWork(setup) <= MOST_WORK_ON_PAGE;

/** Whether it can also find the eigenvalues at an attempt, and the true solution through it. */
export const isSmallSystem = (setup: RunSetup): boolean =>
  setup.problem.y0.length <= MOST_EQUATIONS_ON_PAGE && instructionsOf(setup) <= MOST_INSTRUCTIONS_ON_PAGE;

/** Whether one step may keep a worker from its other jobs, and from its messages, for long enough to be felt. */
export const hasLongSteps = (setup: RunSetup): boolean => attemptWork(setup) > LONG_STEP_WORK;
