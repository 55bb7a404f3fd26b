import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import type { Interpolant } from '../../stepping/step-detail.ts';
import { extraColumn, type Trace } from '../../stepping/trace/trace.ts';
import { readNumber, readSolution } from '../extra-columns.ts';
import type { Plan } from '../scheme.ts';

/** The figures of Prentice 2011, Table 1, for a finished run. Each error is the largest over the nodes. */
export function quenchFigures({ trace, plan }: { trace: Trace; plan: Plan }, truth: Interpolant) {
  const [rtol, atol] = [Number(plan.effective.rtol), Number(plan.effective.atol)];
  const estimate = extraColumn(trace.layout, 'referenceError');
  const y = trace.vector(0);
  const errorOverTolerance = Array.from(y, () => 0);
  let [referenceError, referenceEstimate] = [0, 0];
  for (let node = 1; node < trace.nodes; node++) {
    const row = trace.rowOfNode(node);
    const relaxation = readNumber(trace, 'tolerance', row) / (rtol || atol);
    truth(trace.t(row), y);
    y.forEach((value, j) => {
      const tolerance = relaxation * Math.max(atol, rtol * Math.abs(value));
      errorOverTolerance[j] = Math.max(errorOverTolerance[j], Math.abs(trace.y(row, j) - value) / tolerance);
    });
    referenceError = Math.max(referenceError, maxDistance(readSolution(trace, 'reference', row), y));
    if (estimate !== undefined)
      referenceEstimate = Math.max(referenceEstimate, maxNorm(trace.vector(row, estimate)));
  }
  const timesOf = (kind: string) => trace.marks.filter((mark) => mark.kind === kind).map(({ t }) => t);
  return {
    errorOverTolerance,
    quenchedAt: timesOf('quench'),
    relaxedAt: timesOf('relaxed'),
    referenceError: plan.effective.quench ? referenceError : undefined,
    referenceEstimate: estimate === undefined ? undefined : referenceEstimate,
  };
}
