import { copy, maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { NewtonSolver, type NewtonSettings } from './newton.ts';
import { lagrangePiece, type Piece } from '../dense/piece.ts';
import type { Point } from '../point.ts';
import { rootBranch, type Root } from './root-branch.ts';
import type { Row } from '../stages.ts';
import type { Pass } from '../step-detail.ts';
import { Step, weightsOf, type Weights } from '../step.ts';

/** A step counts as stiff when |h| times the largest entry of the Jacobian is beyond this. */
const STIFF_STEP = 2;
/** Nodes of an interpolant keep this far apart in θ, or it would swing between them. */
const NODE_GAP = 0.1;

/** A step whose stages depend on themselves. If Newton's method fails, the result is NaN. */
export class ImplicitStep extends Step {
  /** Which solution of the stage equations the last step took. */
  root: Root = 'own';
  private readonly blocks: (NewtonSolver | { first: number; row: Row })[];
  private readonly solvers: NewtonSolver[];
  /** One for each solver, unless an error test guards against a wrong root. */
  private readonly branches: ReturnType<typeof rootBranch>[];
  /** The last stage value is the result, and carries less rounding than the weighted sum. */
  private readonly stifflyAccurate: boolean;
  private readonly innerStages: number[];
  private readonly stageWork = this.work;
  private converged = true;
  private solversUsed = 0;

  constructor(problem: Problem, method: RungeKutta, weights: Weights, newton: NewtonSettings = {}) {
    super(problem, method, weights);
    const { A } = method;
    this.blocks = blocksOf(A).map(([first, end]) =>
      end === first + 1 && A[first][first] === 0
        ? { first, row: this.stages.row(A[first]) }
        : new NewtonSolver(problem, A, this.stages, [first, end], newton),
    );
    this.solvers = this.blocks.filter((block) => block instanceof NewtonSolver);
    this.branches = newton.norm ? [] : this.solvers.map((solver) => rootBranch(problem, A, solver));
    this.stifflyAccurate = weightsOf(method, weights).every((b, j) => b === A[A.length - 1][j]);
    this.innerStages = innerStages(method.c);
  }

  protected compute(from: Point, h: number, to: Point): void {
    const { stages } = this;
    const { c } = this.method;
    for (let i = 0; i < c.length; i++) {
      stages.t[i] = this.timeAt(c[i]);
      stages.Y[i].fill(NaN);
      stages.k[i].fill(NaN);
    }
    this.work = this.stageWork;
    this.converged = true;
    this.solversUsed = 0;
    this.root = 'own';
    for (let i = 0; i < this.blocks.length && this.converged; i++) {
      const block = this.blocks[i];
      if (block instanceof NewtonSolver) {
        this.converged = block.solve(from.y, h);
        const root = this.branches.at(this.solversUsed)?.(from.y, h, this.converged) ?? 'own';
        if (root === 'followed') this.converged = block.improve(from.y, h);
        if (root !== 'own' && this.root !== 'other') this.root = root;
        this.work += block.work;
        this.solversUsed++;
      } else this.explicitStage(block.first, c[block.first], block.row);
    }
    if (!this.converged) to.y.fill(NaN);
    else if (this.stifflyAccurate) copy(stages.Y[c.length - 1], to.y);
    else stages.advance(from.y, h, this.advancing, to.y);
  }

  /**
   * In a stiff step the slopes magnify every error by hλ, so the interpolant goes by values alone.
   * For Radau IIA that gives the collocation polynomial.
   */
  override piece(): Piece {
    const { from, h, to, stages, method } = this;
    if (this.solvers.every(({ jacobian }) => Math.abs(h) * maxNorm(jacobian) <= STIFF_STEP))
      return super.piece();
    const inner = this.innerStages.map((i) => ({ theta: method.c[i], y: stages.Y[i] }));
    return lagrangePiece(from, h, [...inner, { theta: 1, y: to.y }]);
  }

  override describe(): Pass {
    const iterations = this.solvers.slice(0, this.solversUsed).flatMap((solver) => solver.iterations);
    return {
      ...super.describe(),
      newton: { iterations, converged: this.converged, followed: this.root === 'followed' },
    };
  }
}

/** The shortest runs [first, end) of stages that can be solved one after another. */
function blocksOf(A: number[][]): [number, number][] {
  const blocks: [number, number][] = [];
  for (let first = 0, end = 1; first < A.length; first = end++) {
    for (let i = first; i < end; i++) end = Math.max(end, A[i].findLastIndex((a) => a !== 0) + 1);
    blocks.push([first, end]);
  }
  return blocks;
}

/** Up to two stages that lie well inside the step and apart, the first and last such in time. */
function innerStages(c: number[]): number[] {
  const inside = [...c.keys()]
    .filter((i) => c[i] >= NODE_GAP && c[i] <= 1 - NODE_GAP)
    .sort((i, j) => c[i] - c[j]);
  const [first, last] = [inside[0], inside[inside.length - 1]];
  return inside.length > 1 && c[last] - c[first] >= NODE_GAP ? [first, last] : inside.slice(0, 1);
}
