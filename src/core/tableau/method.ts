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

/** Works out from the coefficients all that a stepper needs to know of a tableau. */
export function makeMethod(tableau: Tableau, name: string): Method {
  const { b, bHat, bHat3 } = tableau;
  return {
    ...mapTableau(tableau, ({ value }) => value),
    name,
    tableau,
    stages: b.length,
    explicit: isExplicit(tableau),
    order: orderOf(tableau, b).order,
    embeddedOrder: bHat ? orderOf(tableau, bHat).order : null,
    thirdOrder: bHat3 ? orderOf(tableau, bHat3).order : null,
    fsal: isFsal(tableau),
  };
}
