import { allFinite } from '../../linalg/vector.ts';
import { THIRD_ROW_WEIGHT } from '../../stability/step-control-response.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { plainStepper, type TableauStepper } from '../stepper.ts';
import { GeneratedStep } from '../fast/generated-step.ts';
import { plainTolerances, type Norm } from './norm.ts';
import { Point } from '../point.ts';
import type { Estimate } from '../step-detail.ts';
import { orderOf, weightsOf, type Step, type Weights } from '../step.ts';

/** A third row refines the estimate only for the result of `b`. */
export const embeddedKind = (method: RungeKutta, weights: Weights): 'embedded' | 'combined' =>
  method.bHat3 && weights === 'b' ? 'combined' : 'embedded';

/** The k for which an estimate shrinks like h^k. It is at least 1, even for a method of order 0. */
export function estimateOrder(
  method: RungeKutta,
  weights: Weights,
  kind: Estimate['kind'],
  perUnitStep = false,
): number {
  const pair = Math.min(method.order, method.embeddedOrder ?? method.order) + 1;
  const orders = {
    embedded: pair,
    combined: Math.max(pair, 2 * pair - ((method.thirdOrder ?? 0) + 1)),
    doubling: orderOf(method, weights) + 1,
  };
  return Math.max(1, orders[kind] - (perUnitStep ? 1 : 0));
}

/** The err of a method with a third row, from the sizes of its two estimates. */
export function combine(fine: number, coarse: number): number {
  if (fine === 0 || fine === Infinity) return fine;
  const ratio = (THIRD_ROW_WEIGHT * coarse) / fine;
  return fine / Math.sqrt(1 + ratio * ratio);
}

/** Turns the vector Δ of an attempt into the number err. */
export class Gauge {
  readonly delta: Float64Array;
  private readonly scale: Float64Array;
  private readonly norm: Norm;
  private readonly perUnitStep: boolean;
  private unit = 1;

  constructor(n: number, norm: Norm, perUnitStep = false) {
    this.delta = new Float64Array(n);
    this.scale = new Float64Array(n);
    this.norm = norm;
    this.perUnitStep = perUnitStep;
  }

  calibrate(y: Float64Array, h: number, result: Float64Array): void {
    this.norm.scale(y, result, this.scale);
    // A result that has overflowed has an infinite tolerance, and would pass any test.
    this.unit = !allFinite(result) ? NaN : this.perUnitStep ? Math.abs(h) : 1;
  }

  measure(error = this.delta): number {
    return this.norm.size(error, this.scale) / this.unit;
  }

  describe(kind: Estimate['kind'], other: Float64Array, err = this.measure()): Estimate {
    const { norm, unit, perUnitStep } = this;
    const scale = this.scale.slice();
    const measure = (error: Float64Array) => norm.size(error, scale) / unit;
    return { kind, other, delta: this.delta.slice(), scale, norm: norm.name, perUnitStep, err, measure };
  }
}

/** One step of a pair. Δ comes from the differences of the weights, which spares it the rounding of y. */
export function embeddedStepper(step: Step, norm: Norm, perUnitStep = false): TableauStepper {
  const { method, weights, stages } = step;
  const kind = embeddedKind(method, weights);
  const otherWeights = weightsOf(method, weights === 'b' ? 'bHat' : 'b');
  const others = kind === 'combined' && method.bHat3 ? [otherWeights, method.bHat3] : [otherWeights];
  const differences = others.map((row) => weightsOf(method, weights).map((b, i) => b - row[i]));
  const rows = differences.map((row) => stages.row(row));
  const [second, third] = [rows[0], rows.at(1)];
  const gauge = new Gauge(step.from.y.length, norm, perUnitStep);
  const thirdDelta = gauge.delta.slice();

  const tolerances = plainTolerances(norm);
  const measuring = tolerances && !perUnitStep && step instanceof GeneratedStep ? step : undefined;
  if (tolerances) measuring?.alsoMeasure(differences, tolerances);

  function findEstimates(): void {
    const { from, h, to } = step;
    stages.increment(h, second, gauge.delta);
    if (third) stages.increment(h, third, thirdDelta);
    gauge.calibrate(from.y, h, to.y);
  }

  function err(): number {
    const fine = gauge.measure();
    return third ? combine(fine, gauge.measure(thirdDelta)) : fine;
  }

  return {
    ...plainStepper(step),
    take(from, h, to) {
      step.take(from, h, to);
      const sizes = measuring?.measured?.sizes;
      if (sizes) return third ? combine(sizes[0], sizes[1]) : sizes[0];
      findEstimates();
      return err();
    },
    describe() {
      if (measuring?.measured) findEstimates();
      const other = step.from.y.slice();
      stages.advance(step.from.y, step.h, stages.row(otherWeights), other);
      const estimate = gauge.describe(kind, other, err());
      if (third) estimate.parts = [gauge.measure(), gauge.measure(thirdDelta)];
      return { passes: [step.describe()], estimate };
    },
  };
}

/** One whole step against two halves, which advance: Δ = (y_halves − y_whole)/(2^p − 1). */
export function doublingStepper(
  newStep: () => Step,
  norm: Norm,
  perUnitStep = false,
): TableauStepper & { whole: Step } {
  const [whole, first, second] = [newStep(), newStep(), newStep()];
  const [wholeEnd, middle] = [new Point(whole.problem), new Point(whole.problem)];
  const divisor = 2 ** Math.max(1, orderOf(whole.method, whole.weights)) - 1;
  const gauge = new Gauge(middle.y.length, norm, perUnitStep);
  return {
    problem: whole.problem,
    take(from, h, to) {
      wholeEnd.moveTo(to.t);
      whole.take(from, h, wholeEnd);
      middle.moveTo(from.t + h / 2);
      first.take(from, h / 2, middle);
      second.take(middle, h / 2, to);
      for (let i = 0; i < to.y.length; i++) gauge.delta[i] = (to.y[i] - wholeEnd.y[i]) / divisor;
      gauge.calibrate(from.y, h, to.y);
      return gauge.measure();
    },
    whole,
    last: second,
    work: () => whole.work + first.work + second.work,
    pieces: () => [first.piece(), second.piece()],
    describe: () => ({
      passes: [
        { ...whole.describe(), label: 'whole step' },
        { ...first.describe(), label: 'first half step' },
        { ...second.describe(), label: 'second half step' },
      ],
      estimate: gauge.describe('doubling', wholeEnd.y.slice()),
    }),
  };
}
