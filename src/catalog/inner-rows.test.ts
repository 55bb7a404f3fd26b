import { expect, test } from 'vitest';
import { makeMethod } from '../core/methods/runge-kutta/method.ts';
import { respelt, typedMethod } from '../testing/tableaux.ts';
import { innerRowsLost, withInnerRows } from './inner-rows.ts';
import { methodById, METHODS } from './methods.ts';

const opened = (text: string, name = 'Mine') => makeMethod(withInnerRows(typedMethod(text).tableau), name);

test.each(METHODS)('$id, written out as text or as doubles, has the rows that it had', ({ id }) => {
  const { dense, block } = methodById(id);
  for (const text of [respelt(id), respelt(id, ({ value }) => String(value))]) {
    const copy = opened(text);
    expect([copy.dense, copy.block, innerRowsLost(copy)]).toEqual([dense, block, undefined]);
  }
});

test('dense output does not depend on the second row of weights', () => {
  const text = respelt('dormand-prince-5-4').replace(/\n.*$/, '');
  expect(opened(text)).toMatchObject({ embeddedOrder: null, dense: methodById('dormand-prince-5-4').dense });
});

test('a changed or rounded copy has no dense output, and says so', () => {
  const changed = opened(respelt('dormand-prince-5-4').replace('44/45', '0.98'));
  const rounded = opened(respelt('dop853', ({ value }) => value.toFixed(8)));
  const unlike = opened(respelt('heun'), 'DOP853, edited');
  for (const method of [changed, rounded, unlike]) {
    expect(method.dense).toBeUndefined();
    expect(innerRowsLost(method)).toContain('its dense output is lost');
  }
});
