import type { Complex } from '../../linalg/complex.ts';
import { allFinite } from '../../linalg/vector.ts';
import type { Solved } from '../interpolants/run-interpolants.ts';
import { spectrumOfAttempt, stepInStages } from './run-stability.ts';

/** hλ for each eigenvalue λ of ∂f/∂y, at the start of an attempt. Plain data. */
export interface Spectrum {
  points: Complex[];
  /** Why there are none, as a sentence, unless the reason is a delay. */
  fault?: string;
}

export function spectrumIn({ problem, plan, trace }: Solved, row: number): Spectrum {
  const points = spectrumOfAttempt(problem, trace, row, stepInStages(plan, trace, row));
  if (points.length > 0 || problem.delays) return { points };
  const start = trace.startRow(row);
  const jacobian = new Float64Array(problem.y0.length ** 2);
  problem.jacobian(trace.t(start), trace.vector(start), jacobian);
  const cause = allFinite(jacobian)
    ? 'The search for the eigenvalues of $\\partial f/\\partial y$ gave up at this step'
    : '$\\partial f/\\partial y$ is not finite at this step';
  return { points, fault: `${cause}, so its $h\\lambda$ is not shown.` };
}
