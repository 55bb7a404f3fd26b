import { asPart, type Task } from '../../base/task.ts';
import { interpolantOf } from '../../stepping/dense/piece.ts';
import { SMOOTH, SMOOTH_KINDS, type Smooth } from '../../stepping/dense/smooth-interpolants.ts';
import { smoothnessOf } from './interpolant-jumps.ts';
import { localSolution } from '../reference/local-solution.ts';
import type { ReferenceMethods } from '../reference/reference.ts';
import { HIGHAM_KINDS, interpolantsOf, type Kind, type Solved } from './run-interpolants.ts';
import type { Truth } from '../reference/truth.ts';

/** One row of Tables III–V of Higham 1991. Each q's entry is its largest local error over that of its p. */
export interface OrbitRow extends Record<Smooth, number> {
  /** σ is one step over the next. The largest leaves out the last step, which was cut to fit. */
  maxSigma: number;
  minSigma: number;
  /** The largest jumps in the second derivatives of p5 and p6. */
  d5: number;
  d6: number;
  /** Their largest local errors. */
  leP5: number;
  leP6: number;
  /** The same ratios for the global error. NaN without a truth. */
  globalRatios: Record<Smooth, number>;
}

const SAMPLES_PER_STEP = 10;

/** The largest Euclidean error of each of Higham's interpolants, against the truth that `truthFor` gives a step. */
function* largestErrors(
  run: Solved,
  truthFor: (node: number) => Truth | undefined,
): Task<(kind: Kind) => number> {
  const stepTo = interpolantsOf(run);
  const [u, y] = [run.problem.y0.slice(), run.problem.y0.slice()];
  const largest = new Map<Kind, number>();
  for (let node = 1; node < run.trace.nodes; node++) {
    const [step, truth] = [stepTo(node), truthFor(node)];
    if (!truth) return () => NaN;
    const interpolants = HIGHAM_KINDS.map((kind) => ({ kind, at: interpolantOf(step.pieces(kind)) }));
    for (let j = SAMPLES_PER_STEP - 1; j >= 0; j--) {
      const t = step.to - (j * (step.to - step.from)) / SAMPLES_PER_STEP;
      truth.at(t, y);
      for (const { kind, at } of interpolants) {
        at(t, u);
        largest.set(kind, Math.max(largest.get(kind) ?? 0, Math.hypot(...u.map((value, i) => value - y[i]))));
      }
    }
    yield node / run.trace.nodes;
  }
  return (kind) => largest.get(kind) ?? NaN;
}

const ratios = (error: (kind: Kind) => number) =>
  Object.fromEntries(SMOOTH_KINDS.map((q) => [q, error(q) / error(SMOOTH[q].base)])) as Record<
    Smooth,
    number
  >;

/** The run must be one in which `highamObstacle` finds nothing. */
export function* orbitRow(run: Solved, methods: ReferenceMethods, truth?: Truth): Task<OrbitRow> {
  const { problem, trace } = run;
  function localTruth(node: number) {
    const [start, row] = [trace.rowOfNode(node - 1), trace.rowOfNode(node)];
    return localSolution(problem, methods, trace.t(start), trace.vector(start), trace.h(row));
  }
  const local = yield* asPart(largestErrors(run, localTruth), 0, 0.7);
  const global = yield* asPart(
    largestErrors(run, () => truth),
    0.7,
    0.9,
  );
  const [d5, d6] = (yield* asPart(smoothnessOf(run, ['p5', 'p6']), 0.9, 1)).map(
    ({ largest }) => largest[2].size,
  );
  const h = (node: number) => trace.h(trace.rowOfNode(node));
  const sigmas = Array.from({ length: trace.nodes - 2 }, (_, i) => h(i + 1) / h(i + 2));
  return {
    ...ratios(local),
    maxSigma: sigmas.slice(0, -1).reduce((a, b) => Math.max(a, b), 0),
    minSigma: sigmas.reduce((a, b) => Math.min(a, b), Infinity),
    d5,
    d6,
    leP5: local('p5'),
    leP6: local('p6'),
    globalRatios: ratios(global),
  };
}
