import { memoizeWeakly } from '../../base/memo.ts';
import { sourceOf, type FieldSource } from '../../expression/code/field-source.ts';
import type { Problem, VectorField } from '../../expression/problem.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { ExplicitStep } from '../explicit-step.ts';
import { compileWhenHot, type CompiledStep, type KernelGauge } from './kernel.ts';
import type { Tolerances } from '../control/norm.ts';
import type { Stride } from '../control/pace.ts';
import type { Point } from '../point.ts';
import { stepCode } from './step-code.ts';
import { hasTwoAtEnd, weightsOf, type Weights } from '../step.ts';

type Compiler = ReturnType<typeof compileWhenHot>;

/** Runs of one method on one f share their code, and earn it together. */
const compilersOf = memoizeWeakly((_method: RungeKutta) =>
  memoizeWeakly((_field: object) => new Map<string, Compiler>()),
);
/** Stands for every f that can only be called. */
const OPAQUE = {};

export const canGenerate = memoizeWeakly(
  ({ c, A }: RungeKutta): boolean => c[0] === 0 && A.every((row, i) => row.every((a, j) => j < i || a === 0)),
);

/** An explicit step that goes over to code written for its tableau and equations. No number changes when it does. */
export class GeneratedStep extends ExplicitStep {
  /** For the kernel. Problems come in many shapes, and reading f from each would undo its optimisation. */
  readonly f: VectorField;
  private readonly source: FieldSource | undefined;
  private estimates: number[][] = [];
  private compiler: Compiler | undefined = undefined;
  private compiled: CompiledStep | undefined = undefined;
  private gauge: KernelGauge | undefined = undefined;

  constructor(problem: Problem, method: RungeKutta, weights: Weights) {
    super(problem, method, weights);
    this.f = problem.f;
    this.source = sourceOf(problem.f);
  }

  /** What generated code measured in the last step, if it took it. */
  get measured(): KernelGauge | undefined {
    return this.compiled === undefined ? undefined : this.gauge;
  }

  /** Has generated code measure the pair's estimates too, whose weights are given. */
  alsoMeasure(estimates: number[][], { rtol, atol }: Tolerances): void {
    this.estimates = estimates;
    this.compiler = undefined;
    this.compiled = undefined;
    this.gauge = { rtol, atol, sizes: new Float64Array(estimates.length), lastStages: new Float64Array(2) };
  }

  /** `take`, with h passed in an object: engines allocate for each number that is passed by itself. */
  takeStride(from: Point, stride: Stride, to: Point): void {
    this.from = from;
    this.h = stride.h;
    this.to = to;
    if (this.compiled) this.run(this.compiled);
    else this.compute(from, stride.h, to);
  }

  protected override compute(from: Point, h: number, to: Point): void {
    const compiled = (this.compiled ??= (this.compiler ??= this.findCompiler())());
    if (compiled) this.run(compiled);
    else super.compute(from, h, to);
  }

  private run(compiled: CompiledStep): void {
    const { source } = this;
    compiled.kernel(this, this.firstSlope(), compiled.coefficients, source?.parameters, this.gauge);
    if (compiled.inlined && source?.tally) source.tally.evaluations += this.method.stages - 1;
  }

  private findCompiler(): Compiler {
    const { method, weights, estimates } = this;
    const program = this.source?.program;
    const n = this.from.y.length;
    const compilers = compilersOf(method)(program ?? OPAQUE);
    const key = `${n} ${weights} ${estimates.length}`;
    const b = this.handsOnSlope ? undefined : weightsOf(method, weights);
    const shape = { n, c: method.c, A: method.A, b, twoAtEnd: hasTwoAtEnd(method), estimates };
    const compiler = compilers.get(key) ?? compileWhenHot(() => stepCode(shape, program));
    compilers.set(key, compiler);
    return compiler;
  }
}
