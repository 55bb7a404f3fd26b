import { spectrumOfAttempt, stepInStages } from '../../core/studies/run-stability.ts';
import { perRow } from '../../state/per-row.ts';

/** hλ for each eigenvalue λ of ∂f/∂y, at the start of the attempt in `row`. */
export const spectrumAt = perRow(({ problem, plan, trace }, row) =>
  spectrumOfAttempt(problem, trace, row, stepInStages(plan, trace, row)),
);
