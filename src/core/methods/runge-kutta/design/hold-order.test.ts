import { expect, test } from 'vitest';
import { methodById } from '../../../../catalog/methods.ts';
import { typedMethod } from '../../../../testing/tableaux.ts';
import { entryAt } from '../entries/entries.ts';
import { freedomOf, holdOf, moveHolding } from './hold-order.ts';
import { rowSums } from '../order/row-sums.ts';
import { writeTableau } from '../formats/write-tableau.ts';

const moved = (method, entry, target, locked = []) =>
  typedMethod(writeTableau(moveHolding(method, holdOf(method, locked), entry, target)));
const estimateSize = ({ b, bHat }) => (bHat ? Math.hypot(...b.map((x, i) => x - bHat[i])) : 0);
const freedom = (id, locked = []) => freedomOf(methodById(id), holdOf(methodById(id), locked));

test.each([
  ['kutta-3', { part: 'A', i: 1, j: 0 }, [0.51, 0.6, 0.3]],
  ['rk4', { part: 'c', i: 1 }, [0.49, 0.4, 0.3]],
  ['rk4', { part: 'b', i: 2 }, [0.34, 0.5, 0.2]],
  ['dormand-prince-5-4', { part: 'c', i: 3 }, [0.79, 0.75, 0.7]],
  ['cash-karp-5-4', { part: 'A', i: 3, j: 1 }, [-0.89, -0.8, -1]],
  ['sdirk-4-3', { part: 'A', i: 0, j: 0 }, [0.26, 0.27, 0.24]],
])('%s reads back with its orders and its shape as %o moves', (id, entry, targets) => {
  let method = methodById(id);
  const { order, embeddedOrder, fsal, explicit } = method;
  for (const target of targets) {
    method = moved(method, entry, target);
    expect(entryAt(method, entry)).toBe(target);
    expect(method).toMatchObject({ order, embeddedOrder, fsal, explicit });
    expect(estimateSize(method)).toBeCloseTo(estimateSize(methodById(id)), 9);
    expect(rowSums(method.tableau).every(({ holds }) => holds)).toBe(true);
    expect(new Set(method.A.map((row, i) => row[i])).size).toBe(1);
  }
});

test('with c₃ locked, Kutta’s method follows the known family', () => {
  // Hairer, Nørsett & Wanner 1993, section II.1, with c₂ = 1/4 and c₃ = 1.
  const { tableau } = moved(methodById('kutta-3'), { part: 'c', i: 1 }, 0.25, ['c 2']);
  expect(tableau.b.map(({ text }) => text)).toEqual(['-1/6', '8/9', '5/18']);
  expect(tableau.A[2][1].value).toBe(2.4);
});

test('counts the parameters of the known families', () => {
  const ids = ['euler', 'heun', 'kutta-3', 'rk4', 'dormand-prince-5-4', 'gauss-4'];
  expect(ids.map((id) => freedom(id).degrees)).toEqual([0, 1, 2, 2, 5, 0]);
  expect(freedom('rk4-three-eighths', ['c 1', 'c 2'])).toEqual({ degrees: 0, movable: [] });
});

test('four stages of order 4 must end at c₄ = 1', () => {
  const method = methodById('rk4');
  expect(freedom('rk4').movable).not.toContain('c 3');
  expect(moveHolding(method, holdOf(method, []), { part: 'c', i: 3 }, 0.9)).toBeUndefined();
});
