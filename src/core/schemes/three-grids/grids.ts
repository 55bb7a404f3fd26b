import type { Problem } from '../../expression/problem.ts';
import type { TableauStepper } from '../../stepping/stepper.ts';
import { Point } from '../../stepping/point.ts';
import type { Step } from '../../stepping/step.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readSolution } from '../extra-columns.ts';
import type { Pacing } from './pacing.ts';

/** The solutions on the coarser grids. */
export const GRID_COLUMNS = ['wholeSteps', 'halfSteps'];

/** Crosses a coarse step in equal parts, with no test. */
function fineGrid(problem: Problem, parts: number, newStep: () => Step) {
  const steps = Array.from({ length: parts }, newStep);
  const inner = Array.from({ length: parts - 1 }, () => new Point(problem));

  function cross(from: Point, h: number, to: Point): void {
    const part = h / parts;
    inner.forEach((point, i) => point.moveTo(from.t + (i + 1) * part));
    steps.forEach((step, i) => step.take(inner[i - 1] ?? from, part, inner[i] ?? to));
  }
  return { steps, cross };
}

/**
 * One method on two or three grids that never exchange values. The points that `take` is given belong to the finest;
 * the coarser ones are held here. An attempt that fails its test goes no further than the coarse grid.
 */
export class Grids implements TableauStepper {
  readonly problem: Problem;
  readonly coarse: TableauStepper;
  /** Where the coarser grids stand, coarsest first, and where the last attempt took them. */
  starts: Point[];
  ends: Point[];
  private readonly fine: ReturnType<typeof fineGrid>[];
  private readonly pacing: Pacing;
  private refined = false;

  constructor(problem: Problem, count: number, pacing: Pacing, newStep: () => Step) {
    this.problem = problem;
    this.pacing = pacing;
    this.coarse = pacing.stepperOf(newStep());
    this.fine = Array.from({ length: count - 1 }, (_, i) => fineGrid(problem, i + 2, newStep));
    this.starts = this.fine.map(() => new Point(problem));
    this.ends = this.fine.map(() => new Point(problem));
  }

  take(from: Point, h: number, to: Point): number {
    const err = this.takeCoarse(h, to.t);
    this.refined = this.pacing.passes(err);
    if (this.refined) this.takeFine(from, h, to);
    else to.y.set(this.ends[0].y);
    return err;
  }

  /** Takes every grid to `to`, whatever the test would say. */
  force(from: Point, to: Point): void {
    this.takeCoarse(to.t - from.t, to.t);
    this.takeFine(from, to.t - from.t, to);
  }

  accept(): void {
    [this.starts, this.ends] = [this.ends, this.starts];
  }

  restore(trace: Trace, row: number): void {
    const start = trace.startRow(row);
    this.starts = this.starts.map(
      (_, i) => new Point(this.problem, trace.t(start), readSolution(trace, GRID_COLUMNS[i], start)),
    );
    if (start < row - 1) this.starts[0].reused = 'same-start';
    else if (start > 0 && this.coarse.last.handsOnSlope) this.starts[0].reused = 'last-stage';
  }

  /** The steps of the last attempt, grid by grid. */
  get taken(): Step[][] {
    return [[this.coarse.last], ...(this.refined ? this.fine.map(({ steps }) => steps) : [])];
  }

  get last(): Step {
    return this.taken.flat().at(-1) ?? this.coarse.last;
  }

  work(): number {
    return this.taken.flat().reduce((sum, step) => sum + step.work, 0);
  }

  pieces() {
    return (this.taken.at(-1) ?? []).map((step) => step.piece());
  }

  describe() {
    return { ...this.coarse.describe(), passes: this.taken.flat().map((step) => step.describe()) };
  }

  private takeCoarse(h: number, end: number): number {
    for (const point of this.ends) point.moveTo(end);
    return this.coarse.take(this.starts[0], h, this.ends[0]);
  }

  private takeFine(from: Point, h: number, to: Point): void {
    this.fine.forEach((grid, i) => grid.cross(this.starts[i + 1] ?? from, h, this.ends[i + 1] ?? to));
  }
}
