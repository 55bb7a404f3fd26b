import type { RungeKutta, Tableau } from '../core/methods/runge-kutta/tableau.ts';
import { methodById, methodsWithInnerRows } from './methods.ts';

/** Numbers this close are the same one, printed to fifteen digits or more. */
const SAME = 1e-14;

/** A copy with entries this close is still recognisable, and so is one in which this share of them is. */
const CLOSE = 1e-3;
const MOST = 0.75;

const valuesOf = ({ c, A, b }: Tableau): number[] => [...c, ...A.flat(), ...b].map(({ value }) => value);

/** The share of the entries of c, A and b on which two tableaux of one size agree, zeros apart. */
function agreement(x: Tableau, y: Tableau, tolerance: number): number {
  const others = valuesOf(y);
  const pairs = valuesOf(x)
    .map((value, k) => [value, others[k]])
    .filter(([u, v]) => u !== 0 || v !== 0);
  return (
    pairs.filter(([u, v]) => Math.abs(u - v) <= tolerance * Math.max(1, Math.abs(v))).length / pairs.length
  );
}

const candidatesFor = ({ b }: Tableau): RungeKutta[] =>
  methodsWithInnerRows()
    .filter(({ stages }) => stages === b.length)
    .map(({ id }) => methodById(id));

/**
 * Text has no place for dense output or the middle rows of a block. A tableau with the c, A and b of a method
 * in the catalogue gets them back.
 */
export function withInnerRows(tableau: Tableau): Tableau {
  const known = candidatesFor(tableau).find((method) => agreement(tableau, method.tableau, SAME) === 1);
  if (!known) return tableau;
  const { dense, block } = known.tableau;
  // A block's estimate at the middle goes with that at the end.
  return { ...tableau, ...(dense && { dense }), ...(block && tableau.bHat && { block }) };
}

/** What a changed copy of a method in the catalogue has lost, in a sentence. */
export function innerRowsLost({ name, tableau, dense, block }: RungeKutta): string | undefined {
  if (dense ?? block) return undefined;
  const named = methodsWithInnerRows().find((method) => name === `${method.name}, edited`);
  const origin = named
    ? methodById(named.id)
    : candidatesFor(tableau).find((method) => agreement(tableau, method.tableau, CLOSE) >= MOST);
  if (!origin) return undefined;
  const lost = origin.dense
    ? 'its dense output is lost and events may be less accurate'
    : 'its result at the middle of a step is lost';
  return `This differs from ${origin.name}, so ${lost}.`;
}
