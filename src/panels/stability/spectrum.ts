import { scale, type Complex } from '../../core/base/complex.ts';
import { eigenvalues } from '../../core/base/eigenvalues.ts';
import { perRow } from '../../state/per-row.ts';

/** hλ for each eigenvalue λ of ∂f/∂y, at the start of the attempt in `row`. */
export const spectrumAt = perRow(({ problem, trace }, row): Complex[] => {
  const start = trace.startRow(row);
  const n = problem.y0.length;
  const jacobian = new Float64Array(n * n);
  problem.jacobian(trace.t(start), trace.vector(start), jacobian);
  return eigenvalues(jacobian, n).map((lambda) => scale(lambda, trace.h(row)));
});
