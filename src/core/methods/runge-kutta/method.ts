import { isExplicit, orderOf } from './order/order.ts';
import { SLACK } from './order/printing.ts';
import { isZero } from './entries/rational.ts';
import { mapTableau, type Coefficient, type RungeKutta, type Tableau } from './tableau.ts';
import { uncertaintyIn } from './order/uncertainty.ts';

function isFsal(tableau: Tableau): boolean {
  const { c, A, b } = tableau;
  const last = b.length - 1;
  if (![c[0], ...A[0]].every(({ exact }) => isZero(exact))) return false;
  const errorOf = (entry: Coefficient) => SLACK * uncertaintyIn(tableau)(entry);
  const agree = (x: Coefficient, y: Coefficient) =>
    x.value === y.value || Math.abs(x.value - y.value) <= Math.max(errorOf(x), errorOf(y));
  const endsAtResult = A[last].every((entry, j) => agree(entry, b[j]));
  return endsAtResult && (c[last].value === 1 || Math.abs(c[last].value - 1) <= errorOf(c[last]));
}

/** The orders are the costly part, and wait until they are asked for. Shared getters keep methods quick to read. */
const ORDERS = Object.getOwnPropertyDescriptors<ThisType<RungeKutta>>({
  get order() {
    return orderOf(this.tableau, this.tableau.b).order;
  },
  get embeddedOrder() {
    return this.tableau.bHat ? orderOf(this.tableau, this.tableau.bHat).order : null;
  },
  get thirdOrder() {
    return this.tableau.bHat3 ? orderOf(this.tableau, this.tableau.bHat3).order : null;
  },
});

/** Works out from the coefficients all that a stepper needs to know of a tableau. */
export function makeMethod(tableau: Tableau, name: string): RungeKutta {
  const shape: Omit<RungeKutta, 'order' | 'embeddedOrder' | 'thirdOrder'> = {
    ...mapTableau(tableau, ({ value }) => value),
    family: 'runge-kutta',
    name,
    tableau,
    stages: tableau.b.length,
    explicit: isExplicit(tableau),
    fsal: isFsal(tableau),
  };
  return Object.defineProperties(shape, ORDERS) as RungeKutta;
}
