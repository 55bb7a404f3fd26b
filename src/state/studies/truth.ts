import { useMemo } from 'react';
import type { Problem } from '../../core/expression/problem.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import { truthOf, type Truth } from '../../core/studies/reference/truth.ts';
import type { RunView } from '../runs/runs.ts';
import { useStudies, type Answer } from './studies.ts';

export interface TrueSolution {
  problem: Problem;
  /** The exact solution if the problem's text gives one, or else a reference solution, once computed. */
  truth?: Truth;
  /** It is that of the problem as it was a moment ago: good enough to draw, but not to measure against. */
  isStale: boolean;
}

function trueSolution(equations: string, answer: Answer<'reference'> | undefined): TrueSolution {
  const problem = readProblem(equations);
  const report = answer?.input.equations === equations ? answer.report : undefined;
  if (problem.exact || report) return { problem, truth: truthOf(problem, report), isStale: false };
  // While a slider moves, the last reference stands in for the next, as long as it has the same unknowns.
  const solved = answer && readProblem(answer.input.equations);
  const isAlike = solved && JSON.stringify(solved.states) === JSON.stringify(problem.states);
  return { problem, truth: isAlike ? truthOf(solved, answer.report) : undefined, isStale: true };
}

/** The true solution of each of these problems. All who ask for the same text share one computation. */
export function useTruths(texts: string[]): { solutions: TrueSolution[]; busy: boolean } {
  const { answers, busy } = useStudies(
    'reference',
    texts.map((equations) => ({ equations })),
  );
  const key = JSON.stringify(texts);
  const solutions = useMemo(
    () => (JSON.parse(key) as string[]).map((equations, i) => trueSolution(equations, answers[i])),
    [key, answers],
  );
  return { solutions, busy };
}

export function useTruthOf(run: RunView | undefined): Partial<TrueSolution> & { busy: boolean } {
  const { solutions, busy } = useTruths(run ? [run.request.equations] : []);
  return { ...solutions.at(0), busy };
}

export const doubtIn = (solutions: TrueSolution[]): string | undefined =>
  solutions.find(({ truth }) => truth?.doubt)?.truth?.doubt;
