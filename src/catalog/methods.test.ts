import { describe, expect, test } from 'vitest';
import { imagStabilityInterval, realStabilityInterval } from '../core/stability/intervals.ts';
import { stabilityFunction } from '../core/stability/stability-function.ts';
import { readCoefficient, ZERO_ENTRY } from '../core/methods/runge-kutta/entries/coefficient.ts';
import { orderOf, principalErrorNorm } from '../core/methods/runge-kutta/order/order.ts';
import { rowSums } from '../core/methods/runge-kutta/order/row-sums.ts';
import { mapTableau, type Coefficient } from '../core/methods/runge-kutta/tableau.ts';
import CHECKS from '../testing/method-checks.data.json';
import { relativeError } from '../testing/tableaux.ts';
import { findMethod, methodById, METHODS } from './methods.ts';

/** The targets are given to ten digits or more. */
const TOLERANCE = 1e-9;

/** The order of weights that reach t + h/parts, found by stretching the step to end there. */
function orderPartWay(c: Coefficient[], A: Coefficient[][], b: Coefficient[], parts: number): number {
  const square = A.map((row) => c.map((_, j) => row.at(j) ?? ZERO_ENTRY));
  const stretched = mapTableau({ c, A: square, b }, ({ text, value, uncertainty }) => {
    const entry = readCoefficient(`${parts}*(${text})`);
    return {
      ...entry,
      uncertainty: entry.uncertainty && Math.max(uncertainty, 1e-14 * Math.abs(value)) * parts,
    };
  });
  return orderOf(stretched, stretched.b).order;
}

test('every method has targets, and an id and a short name of its own', () => {
  expect(METHODS.map(({ id }) => id)).toEqual(CHECKS.map(({ id }) => id));
  expect(new Set(METHODS.map(({ id }) => id)).size).toBe(METHODS.length);
  expect(new Set(METHODS.map(({ name }) => name)).size).toBe(METHODS.length);
  expect(METHODS.filter(({ name }) => name.length > 30)).toEqual([]);
});

describe.each(CHECKS)('$id', (target) => {
  test('has the orders and the shape that the catalogue lists', () => {
    const { order, embeddedOrder, thirdOrder, stages, explicit, fsal, tableau } = methodById(target.id);
    expect([order, embeddedOrder, thirdOrder]).toEqual([
      target.order,
      target.embeddedOrder ?? null,
      target.embeddedOrder3 ?? null,
    ]);
    expect(findMethod(target.id)).toMatchObject({ order, embeddedOrder, stages, explicit });
    expect(fsal).toBe(target.fsal ?? false);
    expect(rowSums(tableau).filter(({ holds }) => !holds)).toEqual([]);
    expect(relativeError(principalErrorNorm(tableau), target.principalErrorNorm)).toBeLessThan(TOLERANCE);
  });

  test('has its stability function and intervals', () => {
    const R = stabilityFunction(methodById(target.id));
    const close = (texts: string[] = ['1']) =>
      texts.map((text) => expect.toSatisfy((x) => relativeError(x, readCoefficient(text).value) < TOLERANCE));
    expect(R.numerator).toEqual(close(target.stabilityPolynomial ?? target.stabilityNumerator));
    expect(R.denominator).toEqual(close(target.stabilityDenominator));
    expect(relativeError(realStabilityInterval(R), Number(target.realStabilityInterval))).toBeLessThan(
      TOLERANCE,
    );
    expect(relativeError(imagStabilityInterval(R), Number(target.imagStabilityInterval))).toBeLessThan(
      TOLERANCE,
    );
  });
});

test.each(CHECKS.filter(({ denseOrder }) => denseOrder))(
  '$id interpolates with its order',
  ({ id, denseOrder }) => {
    const { c, A, dense = { extraC: [], extraA: [], b: [] } } = methodById(id).tableau;
    const atOneThird = dense.b.map((row) =>
      readCoefficient(row.map(({ text }, m) => `(${text})/3^${m + 1}`).join('+')),
    );
    expect(orderPartWay([...c, ...dense.extraC], [...A, ...dense.extraA], atOneThird, 3)).toBe(denseOrder);
  },
);

test.each(CHECKS.filter(({ midOrder }) => midOrder))('$id has its orders at the midpoint', (target) => {
  const { c, A, block } = methodById(target.id).tableau;
  const orders = [block?.bMid, block?.bMidHat].map((row) => row && orderPartWay(c, A, row, 2));
  expect(orders).toEqual([target.midOrder, target.midEmbeddedOrder]);
});

test('a midpoint stage is f at the result of the midpoint row', () => {
  const blocks = METHODS.map(({ id }) => methodById(id)).filter(({ block }) => block?.midStage);
  expect(blocks).toHaveLength(8);
  for (const { A, block } of blocks) expect(A[(block?.midStage ?? 0) - 1]).toEqual(block?.bMid);
});

test('an alias has the tableau that it names', () => {
  const aliases = METHODS.filter(({ aliasOf }) => aliasOf);
  expect(aliases).toHaveLength(2);
  for (const { id, aliasOf = '' } of aliases)
    expect(methodById(id).tableau).toEqual(methodById(aliasOf).tableau);
});

test('a method is built once', () => {
  expect(methodById('rk4')).toBe(methodById('rk4'));
});

test.each([
  ['RK4', 'Did you mean rk4'],
  ['dormand-prince', 'dormand-prince-5-4'],
  ['eular', 'Did you mean euler?'],
  ['constructor', 'Try euler'],
])('the unknown id %s gets advice', (id, advice) => {
  expect(findMethod(id)).toBeUndefined();
  expect(() => methodById(id)).toThrow(advice);
});
