import { methodById } from '../catalog/methods.ts';
import { InputError, tryReading } from '../core/base/input-error.ts';
import { memoize } from '../core/base/memo.ts';
import { asPart, type Task } from '../core/base/task.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { planRun } from '../core/schemes/run.ts';
import { isGap, measure, type Outcome } from '../core/studies/detest/measure.ts';
import { equationsOf, resolveRun, schemeOf } from '../scene/resolve.ts';
import type { Run } from '../scene/schema.ts';

export const CLASSES = ['A', 'B', 'C', 'D', 'E'] as const;
export type DetestClass = (typeof CLASSES)[number];

export const problemsOf = (letter: DetestClass): string[] => [1, 2, 3, 4, 5].map((i) => `${letter}${i}`);
export const problemId = (name: string): string => `detest-${name.toLowerCase()}`;

export const TOLERANCES = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10];
/** Small enough to leave the control absolute. */
const RTOL = 1e-12;
/** Several times what a pair of order 5 needs on the hardest problem at the tightest tolerance. */
const MOST_ATTEMPTS = 10_000;
/** Its estimate is that of order 7, so the true solutions are better than they claim to be. */
const TRUTH_PAIR = 'prince-dormand-8-7';
/** The fields of a run that belong to the user's problem, or that the test sets itself. */
const OVERRULED = ['rtol', 'atol', 'h', 'steps', 'pace', 'firstOutput', 'firstStep', 'maxStep', 'maxSteps'];

const problemNamed = memoize((name) => readProblem(equationsOf(problemId(name))), 5 * CLASSES.length);

export const atTolerance = (run: Run, atol: number): Run => ({ ...run, atol, rtol: RTOL });

const setupOf = (run: Run, tolerance: number) =>
  resolveRun(equationsOf(problemId('A1')), { ...atTolerance(run, tolerance), maxSteps: MOST_ATTEMPTS });

/** A run as it enters the test. If it cannot follow a tolerance, its method enters with adaptive steps. */
export function entrantOf(run: Run): { run: Run; adapted: boolean } {
  const scheme = schemeOf(run);
  const kept = Object.entries(run).filter(([name]) => !OVERRULED.includes(name));
  const own: Run = { ...Object.fromEntries(kept), scheme: scheme.id };
  const accuracy = tryReading(() => planRun(setupOf(own, TOLERANCES[0])).accuracy).value;
  if (Object.hasOwn(scheme.options, 'atol') && accuracy?.kind !== 'step') return { run: own, adapted: false };
  const method = run.method ?? scheme.defaultMethod;
  return { run: { scheme: 'adaptive', method, advance: run.advance }, adapted: true };
}

export function* outcomeOf(run: Run, name: string, tolerance: number): Task<Outcome> {
  try {
    const setup = { ...setupOf(run, tolerance), problem: problemNamed(name) };
    return yield* measure(setup, tolerance, methodById(TRUTH_PAIR));
  } catch (error) {
    if (error instanceof InputError) return { gap: error.message };
    throw error;
  }
}

/** Running out of steps before any success says nothing of tighter tolerances: a loose run may just have strayed. */
const outgrown = (outcomes: Outcome[]) =>
  outcomes.some((outcome, i) => i > 0 && isGap(outcome) && outcome.exhausted && !isGap(outcomes[i - 1]));

const UNTRIED: Outcome = { gap: 'Not tried, since a looser tolerance already takes too many steps.' };

export const DETEST_JOBS = {
  /** One class at the loosest `depth` tolerances. The report holds the outcomes so far, by problem and then by tolerance. */
  detest({ run, letter, depth }: { run: Run; letter: DetestClass; depth: number }) {
    const names = problemsOf(letter);
    const outcomes = names.map((): Outcome[] => []);
    const partial = () => outcomes.map((row) => [...row]);
    function* task() {
      const share = 1 / (depth * names.length);
      let done = 0;
      for (const tolerance of TOLERANCES.slice(0, depth))
        for (const [i, name] of names.entries()) {
          const outcome = asPart(outcomeOf(run, name, tolerance), done, done + share);
          outcomes[i].push(outgrown(outcomes[i]) ? UNTRIED : yield* outcome);
          yield (done += share);
        }
      return partial();
    }
    return { task: task(), partial };
  },
};
