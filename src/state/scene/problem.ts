import { tryReading, type InputError } from '../../core/base/input-error.ts';
import type { Problem } from '../../core/expression/problem.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import { equationsOf } from '../../scene/resolve.ts';
import type { Scene } from '../../scene/schema.ts';
import { storePerScene, type LiveScene } from './scene-store.ts';

export interface ReadProblem {
  equations: string;
  problem: Problem;
}

interface ProblemState {
  /** The last text that could be read. The panels keep showing it while the user is halfway through a line. */
  good?: ReadProblem;
  error?: InputError;
  /** The problem as the scene has it, readable or not. */
  source?: Scene['problem'];
}

const [problemStoreOf, useProblemStore] = storePerScene<ProblemState>({});
export { useProblemStore };

export const useProblem = (): ReadProblem | undefined => useProblemStore((state) => state.good);

/** Reads the scene's problem if it has changed, and returns the last good one. */
export function followProblem(live: LiveScene): ReadProblem | undefined {
  const [store, source] = [problemStoreOf(live), live.currentScene().problem];
  const { good } = store.getState();
  if (source === store.getState().source) return good;
  const reading = tryReading(() => {
    const equations = equationsOf(source);
    return equations === good?.equations ? good : { equations, problem: readProblem(equations) };
  });
  store.setState({ source, good: reading.value ?? good, error: reading.error });
  return reading.value ?? good;
}
