import { scale, type Complex } from '../../core/base/complex.ts';
import { eigenvalues } from '../../core/base/eigenvalues.ts';
import { memoize, memoizeWeakly } from '../../core/base/memo.ts';
import type { RunView } from '../../state/runs.ts';

const spectra = memoizeWeakly(({ problem, trace }: RunView) =>
  memoize((key): Complex[] => {
    const row = Number(key);
    const start = trace.startRow(row);
    const n = problem.y0.length;
    const jacobian = new Float64Array(n * n);
    problem.jacobian(trace.t(start), trace.vector(start), jacobian);
    return eigenvalues(jacobian, n).map((lambda) => scale(lambda, trace.h(row)));
  }),
);

/** hλ for each eigenvalue λ of ∂f/∂y, at the start of the attempt in `row`. */
export const spectrumAt = (run: RunView, row: number): Complex[] => spectra(run)(String(row));
