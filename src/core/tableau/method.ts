import { isExplicit, orderOf } from './order.ts';
import { isZero } from './rational.ts';
import { mapTableau, type Coefficient, type Method, type Tableau } from './tableau.ts';
import { SLACK } from './uncertainty.ts';

const agree = (x: Coefficient, y: Coefficient): boolean =>
  Math.abs(x.value - y.value) <= SLACK * Math.max(x.uncertainty, y.uncertainty);

function isFsal({ c, A, b }: Tableau): boolean {
  const last = b.length - 1;
  const startsAtY = [c[0], ...A[0]].every(({ exact }) => isZero(exact));
  const endsAtResult = A[last].every((entry, j) => agree(entry, b[j]));
  return startsAtY && endsAtResult && Math.abs(c[last].value - 1) <= SLACK * c[last].uncertainty;
}

/** The orders are the costly part, and wait until they are asked for. Shared getters keep methods quick to read. */
const ORDERS = Object.getOwnPropertyDescriptors<ThisType<Method>>({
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
export function makeMethod(tableau: Tableau, name: string): Method {
  const shape: Omit<Method, 'order' | 'embeddedOrder' | 'thirdOrder'> = {
    ...mapTableau(tableau, ({ value }) => value),
    name,
    tableau,
    stages: tableau.b.length,
    explicit: isExplicit(tableau),
    fsal: isFsal(tableau),
  };
  return Object.defineProperties(shape, ORDERS) as Method;
}
