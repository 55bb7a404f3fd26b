import { create } from 'zustand';
import { tryReading, type InputError } from '../../core/base/input-error.ts';
import type { Problem } from '../../core/expression/problem.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import { equationsOf } from '../../scene/resolve.ts';
import type { Scene } from '../../scene/schema.ts';

export interface ReadProblem {
  equations: string;
  problem: Problem;
}

interface ProblemState {
  /** The last text that could be read. The panels keep showing it while the user is halfway through a line. */
  good?: ReadProblem;
  error?: InputError;
}

export const useProblemStore = create<ProblemState>(() => ({}));

export const useProblem = (): ReadProblem | undefined => useProblemStore((state) => state.good);

let lastRead: Scene['problem'] | undefined;

export function followProblem(scene: Scene): void {
  const { good } = useProblemStore.getState();
  if (scene.problem === lastRead) return;
  lastRead = scene.problem;
  const reading = tryReading(() => {
    const equations = equationsOf(scene.problem);
    return equations === good?.equations ? good : { equations, problem: readProblem(equations) };
  });
  useProblemStore.setState({ good: reading.value ?? good, error: reading.error });
}
