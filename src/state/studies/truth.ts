import { useMemo } from 'react';
import { readProblem } from '../../core/expression/read-problem.ts';
import { truthOf, type Truth } from '../../core/studies/reference/truth.ts';
import { useProblem } from '../scene/problem.ts';
import { useStudies } from './studies.ts';

/** The exact solution of the problem if its text gives one, or else a reference solution, once computed. `solves` is the text that it is the solution of. */
export function useTruth(): { truth?: Truth; solves?: string; busy: boolean } {
  const { problem, equations } = useProblem() ?? {};
  const { answers, busy } = useStudies('reference', equations ? [{ equations }] : []);
  const [answer] = answers;
  const truth = useMemo(() => {
    if (problem?.exact)
      return truthOf(problem, answer?.input.equations === equations ? answer?.report : undefined);
    if (!problem || !answer) return undefined;
    // While a slider moves, the last reference stands in for the next, as long as it has the same unknowns.
    const solved = readProblem(answer.input.equations);
    const alike = JSON.stringify(solved.states) === JSON.stringify(problem.states);
    return alike ? truthOf(solved, answer.report) : undefined;
  }, [problem, equations, answer]);
  return { truth, solves: problem?.exact ? equations : answer?.input.equations, busy };
}
