// A delay equation reads its own past between the nodes, so there the tolerance must hold too. The error test does not see to that.
import type { Norm } from '../control/norm.ts';
import { evaluatePiece, type Piece } from '../dense/piece.ts';
import { Point } from '../point.ts';
import type { Step } from '../step.ts';

/** Where the shorter steps end, in turn. Each lies in a wide gap that the earlier ones leave. */
const PROBES = [0.45, 0.8, 0.15, 0.64, 0.29, 0.93, 0.06, 0.55];

/** The terms that a cubic may gain. */
export const MOST_REFINEMENTS = PROBES.length;

/** Multiplies a polynomial by θ − root. */
const withRoot = (terms: number[], root: number): number[] =>
  [...terms, 0].map((term, m) => (terms[m - 1] ?? 0) - root * term);

/**
 * Compares `piece` with shorter steps from its start, and bends it through each one that it misses, as in Newton's form
 * of interpolation. Its ends stay, and so do its slopes there, unless the step is too stiff to have used them.
 * `met` says whether the last comparison was within the tolerance.
 */
export function refined(piece: Piece, step: Step, norm: Norm): { piece: Piece; met: boolean } {
  const n = step.from.y.length;
  const { t, h, slopes } = piece;
  const from = new Point(step.problem, t, piece.coefficients.slice(0, n));
  const to = new Point(step.problem);
  const [miss, scale] = [to.y.slice(), to.y.slice()];
  let vanishing = (slopes ? [0, 0, 1, 1] : [0, 1]).reduce(withRoot, [1]);

  for (const theta of PROBES) {
    to.moveTo(t + theta * h);
    step.take(from, theta * h, to);
    evaluatePiece(piece, to.t, miss);
    for (let i = 0; i < n; i++) miss[i] = to.y[i] - miss[i];
    norm.scale(from.y, to.y, scale);
    const size = norm.size(miss, scale);
    if (size <= 1 || Number.isNaN(size)) return { piece, met: size <= 1 };

    const height = vanishing.reduceRight((sum, term) => sum * theta + term, 0);
    const coefficients = new Float64Array(Math.max(piece.coefficients.length, vanishing.length * n));
    coefficients.set(piece.coefficients);
    vanishing.forEach((term, m) =>
      miss.forEach((gap, i) => (coefficients[m * n + i] += (term / height) * gap)),
    );
    piece = { t, h, coefficients };
    vanishing = withRoot(vanishing, theta);
  }
  return { piece, met: false };
}
