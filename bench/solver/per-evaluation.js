import assert from 'node:assert/strict';
import { dormandPrinceByHand } from './by-hand.js';
import { typicalTimes } from './timing.js';

const TARGET = 1.25;
/** Tight, so that a run has thousands of steps. */
const TOLERANCE = 1e-13;
const NANOSECONDS_PER_MS = 1e6;

export function perEvaluation(problem, ours) {
  const typed = () => ours({ method: 'dormand-prince-5-4', rtol: TOLERANCE, atol: TOLERANCE });
  const { trace, summary } = typed();
  const byHand = () => dormandPrinceByHand(problem, TOLERANCE, trace.h(1));
  const { y, evaluations } = byHand();
  assert.ok(
    y.every((value, i) => Math.abs(value - summary.y[i]) < 1e-6),
    'The two runs end apart.',
  );
  assert.ok(Math.abs(evaluations / summary.evaluations - 1) < 0.01, 'The two runs differ in their steps.');

  const times = typicalTimes([typed, byHand], { rounds: 41, duration: 20, warmUp: 500 });
  const [figure, baseline] = [summary.evaluations, evaluations].map(
    (count, i) => (NANOSECONDS_PER_MS * times[i]) / count,
  );
  return [
    {
      what: `Dormand–Prince per evaluation, ${problem.name}`,
      figure: `${figure.toFixed(1)} ns (${(figure / baseline).toFixed(2)}×)`,
      baseline: `${baseline.toFixed(1)} ns by hand`,
      target: `≤ ${TARGET}×`,
      holds: figure <= TARGET * baseline,
    },
  ];
}
