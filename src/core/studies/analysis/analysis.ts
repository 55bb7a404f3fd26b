import type { Task } from '../../base/task.ts';
import { isAStable, isLStable } from '../../stability/a-stability.ts';
import type { ExactPolynomial } from '../../stability/exact-polynomial.ts';
import { imagStabilityInterval, realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import {
  isAlgebraicallyStable,
  isSymplectic,
} from '../../methods/runge-kutta/properties/algebraic-stability.ts';
import { estimateQuality } from '../../methods/runge-kutta/properties/estimate-quality.ts';
import { describeOrder, orderOf, principalErrorNorm } from '../../methods/runge-kutta/order/order.ts';
import { toNumber } from '../../methods/runge-kutta/entries/rational.ts';
import { sspCoefficient } from '../../methods/runge-kutta/properties/strong-stability.ts';
import { isStifflyAccurate, kindOf, stageOrder } from '../../methods/runge-kutta/properties/structure.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** Names such as 7(8) follow no one convention, so this is said in words. */
function whichRowAdvances({ order, embeddedOrder }: RungeKutta): string | null {
  return embeddedOrder === null
    ? null
    : `The first row, of order ${order}, advances the solution. The second, of order ${embeddedOrder}, only estimates the error.`;
}

function accuracyOf(method: RungeKutta) {
  const { tableau } = method;
  const main = orderOf(tableau, tableau.b);
  const embedded = tableau.bHat ? orderOf(tableau, tableau.bHat) : null;
  const quality = estimateQuality(tableau);
  return {
    order: main.order,
    orderPrecision: main.precision,
    orderText: describeOrder(main),
    autonomousOrder: main.autonomousOrder,
    embeddedOrder: embedded && embedded.order,
    embeddedOrderPrecision: embedded && embedded.precision,
    embeddedOrderText: embedded && describeOrder(embedded),
    advances: whichRowAdvances(method),
    stageOrder: stageOrder(tableau),
    fsal: method.fsal,
    principalErrorNorm: principalErrorNorm(tableau),
    dormandPrinceB: quality?.B ?? null,
    dormandPrinceC: quality?.C ?? null,
  };
}

const spell = (p: ExactPolynomial): string[] =>
  p.map(({ exact, uncertainty }) => (uncertainty === 0 ? exact.toFraction() : String(toNumber(exact))));

function linearStabilityOf(method: RungeKutta) {
  const R = stabilityFunction(method);
  return {
    stabilityNumerator: spell(R.exactNumerator),
    stabilityDenominator: spell(R.exactDenominator),
    stabilityPolynomial: R.denominator.length === 1 ? spell(R.exactNumerator) : null,
    realStabilityInterval: realStabilityInterval(R),
    imagStabilityInterval: imagStabilityInterval(R),
    aStable: isAStable(R),
    lStable: isLStable(R),
  };
}

/** All that the coefficients say of a method, as plain data. docs/analysis.md defines each field. */
export function* propertiesOf(method: RungeKutta) {
  const { name, stages, explicit, tableau } = method;
  const accuracy = accuracyOf(method);
  yield 1 / 3;
  const linearStability = linearStabilityOf(method);
  yield 2 / 3;
  return {
    name,
    stages,
    explicit,
    kind: kindOf(tableau),
    ...accuracy,
    ...linearStability,
    algebraicallyStable: isAlgebraicallyStable(tableau),
    stifflyAccurate: isStifflyAccurate(tableau),
    symplectic: isSymplectic(tableau),
    sspCoefficient: sspCoefficient(tableau),
  };
}

export type Properties = ReturnType<typeof propertiesOf> extends Task<infer Result> ? Result : never;
