// Nonlinear stage equations have several roots. The step's own is the one that grows out of Y = y as h grows from 0
// (Hairer, Nørsett & Wanner 1993, Theorem II.7.2), and Newton's method from Y = y may find another.
import { eigenvalues } from '../../linalg/eigenvalues.ts';
import { copy, maxDistance } from '../../linalg/vector.ts';
import { uncounted } from '../../expression/code/field-source.ts';
import type { Problem } from '../../expression/problem.ts';
import { NewtonSolver } from './newton.ts';
import { largestRatio, mixedNorm } from '../control/norm.ts';
import { Stages } from '../stages.ts';

/** With corrections that shrink this fast, no other root lies near (Deuflhard 2004, 2.1). */
const SURE_CONTRACTION = 0.25;
/** The matrix of Newton's method can turn singular for a shorter step only if Re hλ · ‖A‖ reaches 1. This leaves room. */
const SURE_GROWTH = 0.5;
/** A larger Jacobian is judged by its diagonal, since its eigenvalues would cost more than the step. */
const MOST_FOR_EIGENVALUES = 24;
const MOST_STRETCHES = 400;
const LEAST_STRETCH = 1e-14;
const ALONG_THE_WAY = mixedNorm(1e-7, 0, largestRatio);
/** Roots that agree to this share of their size are the same. */
const SAME_ROOT = 1e-4;

/** `own`: nothing speaks against the root found. `followed`: it was replaced. `other`: the step's own root ends before h. */
export type Root = 'own' | 'followed' | 'other';

/** The largest real part of hλ over the eigenvalues of J, or any number below `enough` if that is sure to be. */
function growth(J: Float64Array, n: number, h: number, enough: number): number {
  let [diagonal, gershgorin] = [-Infinity, -Infinity];
  for (let i = 0; i < n; i++) {
    let radius = 0;
    for (let j = 0; j < n; j++) if (j !== i) radius += Math.abs(h * J[i * n + j]);
    diagonal = Math.max(diagonal, h * J[i * n + i]);
    gershgorin = Math.max(gershgorin, h * J[i * n + i] + radius);
  }
  if (gershgorin < enough || n > MOST_FOR_EIGENVALUES) return diagonal;
  const found = eigenvalues(J, n);
  return found.length > 0 ? Math.max(...found.map(({ re }) => h * re)) : gershgorin;
}

/** A linear equation has one root. Its Jacobian is the same at any y. */
function isLinear({ jacobian }: Problem, t: number, y: Float64Array, J: Float64Array): boolean {
  const elsewhere = J.slice();
  const away = y.map((value, i) => 1.37 * value + Math.cos((i + 1) ** 2));
  jacobian(t, away, elsewhere);
  return maxDistance(J, elsewhere) === 0;
}

/** Checks the roots that `solver` finds, on storage of its own. The check is no part of the method's cost. */
export function rootBranch(problem: Problem, A: number[][], solver: NewtonSolver) {
  const { first, end } = solver;
  const rowSize = (row: number[]) => row.slice(first, end).reduce((sum, a) => sum + Math.abs(a), 0);
  const enough = SURE_GROWTH / Math.max(...A.slice(first, end).map(rowSize));
  let scout: NewtonSolver | undefined;

  /** After `solver.solve(y, h)`. If the step's own root is another, this puts it in the solver's stages. */
  function check(y: Float64Array, h: number, converged: boolean): Root {
    const { stages, jacobian } = solver;
    const quick = converged && solver.contraction <= SURE_CONTRACTION;
    if (quick && growth(jacobian, y.length, h, enough) < enough) return 'own';
    if (quick && isLinear(problem, stages.t[end - 1], y, jacobian)) return 'own';

    const found = follow(y, h);
    if (!found) return 'other';
    const differs = (Y: Float64Array, j: number) =>
      Y.some((value, i) => {
        const size = Math.max(Math.abs(value), Math.abs(y[i]));
        return !(Math.abs(value - stages.Y[first + j][i]) <= SAME_ROOT * size);
      });
    if (converged && !found.some(differs)) return 'own';
    found.forEach((Y, j) => copy(Y, stages.Y[first + j]));
    return 'followed';
  }

  /**
   * Lets the step grow to h in stretches. Each is solved with the matrix of the one before, and that iteration
   * diverges wherever the matrix turns singular in between, so no stretch can hop to another branch there.
   */
  function follow(y: Float64Array, h: number): Float64Array[] | undefined {
    const free = { ...problem, f: uncounted(problem) };
    scout ??= new NewtonSolver(free, A, new Stages(A.length, y.length), [first, end], {});
    const { stages } = scout;
    stages.t.set(solver.stages.t.subarray(0, A.length));
    stages.slopes.set(solver.stages.slopes.subarray(0, first * y.length));
    const Y = stages.Y.slice(first, end);
    const reached = Y.map(() => y.slice());
    const goBack = () => Y.forEach((each, j) => copy(reached[j], each));

    goBack();
    scout.factorMatrix(0);
    let [share, stretch] = [0, 1 / 2];
    for (let tries = 0; tries < MOST_STRETCHES && stretch > LEAST_STRETCH * share; tries++) {
      const next = Math.min(share + stretch, 1);
      const settled = scout.settle(y, next * h, ALONG_THE_WAY);
      solver.work += scout.work;
      if (!settled) {
        goBack();
        stretch /= 4;
        continue;
      }
      if (next === 1) return Y;
      if (!scout.factorMatrix(next * h)) return undefined;
      Y.forEach((each, j) => copy(each, reached[j]));
      [share, stretch] = [next, 2 * stretch];
    }
    return undefined;
  }

  return check;
}
