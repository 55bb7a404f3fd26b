import { expect, test } from 'vitest';
import { makeMethod } from './method.ts';
import { orderOf, ordersOf, rememberOrders } from './order/order.ts';
import { readTableau } from './formats/read-tableau.ts';

const heunEuler = () => readTableau('0 |\n1 | 1\n| 1/2 1/2\n| 1 0').tableau;

test('a method keeps its orders when it is copied', () => {
  const method = makeMethod(heunEuler(), 'Heun–Euler');
  expect({ ...method }).toMatchObject({ order: 2, embeddedOrder: 1, thirdOrder: null });
});

test('orders that are handed over are not worked out again', () => {
  const orders = structuredClone(ordersOf(heunEuler()));
  const tableau = heunEuler();
  const method = makeMethod(tableau, 'Heun–Euler');
  rememberOrders(tableau, orders);
  expect(orderOf(tableau, tableau.b)).toBe(orders[0]);
  expect([method.order, method.embeddedOrder]).toEqual([2, 1]);
});
