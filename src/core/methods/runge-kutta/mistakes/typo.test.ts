import fc from 'fast-check';
import { expect, test } from 'vitest';
import { methodById, METHODS } from '../../../../catalog/methods.ts';
import { respelt, typedMethod } from '../../../../testing/tableaux.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { entriesOf, entryAt, entryKey, mapEntries, weightRows, withEntry } from '../entries/entries.ts';
import { orderOf } from '../order/order.ts';
import { findTypo } from './typo.ts';

const typosIn = (text) => findTypo(typedMethod(text).tableau);
const orders = (tableau) => weightRows(tableau).map(({ row }) => orderOf(tableau, row).order);

test('finds the wrong digit in Fehlberg 4(5)', () => {
  expect(typosIn(respelt('fehlberg-4-5').replace('3544', '3554'))).toMatchObject([
    { name: 'a₆₃', found: '-3554/2565', text: '-3544/2565', order: 5, embeddedOrder: 4 },
  ]);
});

test('finds an entry that should be 0', () => {
  const [typo] = typosIn('0|; 1/2|1/2; 1/2|0 1/2; 1|0 0 1 1; |1/6 1/3 1/3 1/6');
  expect(typo.sentence).toBe('Is a₄₄ a typo? Changing 1 to 0 raises the order from 1 to 4.');
});

test('finds a typo that c has followed', () => {
  expect(typosIn('0|; 1/2|1/2; 1/3|0 1/3; 1|0 0 1; |1/6 1/3 1/3 1/6')).toMatchObject([
    { name: 'a₃₂', text: '1/2', node: '1/2', order: 4 },
  ]);
});

test('offers a surd among surds, and a decimal among decimals', () => {
  const gauss = '1/2-sqrt(3)/6 | 1/4 1/4-sqrt(3)/5; 1/2+sqrt(3)/6 | 1/4+sqrt(3)/6 1/4; | 1/2 1/2';
  expect(typosIn(gauss)[0].text).toBe('1/4-sqrt(3)/6');
  const printed = respelt('dormand-prince-5-4', ({ value }) => value.toFixed(8));
  const [typo] = typosIn(printed.replace('9.82289285', '9.82298285'));
  expect(typo.text).toMatch(/^9\.8228928\d$/);
  expect(typo.order).toBe(5);
});

test('is silent on every method of the catalogue', () => {
  expect(METHODS.filter(({ id }) => findTypo(methodById(id).tableau).length > 0)).toEqual([]);
});

test.each([
  '0.3 | 0.3; | 1',
  '0|; 1/3|1/3; | 1/2 1/2',
  '0|; 1/2|1/2; 1|0 1; | 1/6 2/3 1/6',
  '0|; 1/4|1/4; 1/3|0 1/3; 1/2|0 0 1/2; | 0 0 0 1',
  '0 | 1/2 0; 1 | 1/2 0; | 1/2 1/2',
  '0|; 1|1; | 1/2 1/2; | -1/2 1/2',
])('is silent on the honest %s', (text) => expect(typosIn(text)).toEqual([]));

test('finds any one corrupted entry that costs an order', () => {
  const slips = fc.constantFrom('+1/7', '-1/100', '+1/1000', '+3');
  fc.assert(
    fc.property(fc.constantFrom(...METHODS), fc.nat(), slips, ({ id }, place, slip) => {
      const tableau = mapEntries(methodById(id).tableau, (value) => value);
      const entries = entriesOf(tableau);
      const entry = entries[place % entries.length];
      const right = entryAt(tableau, entry);
      const corrupt = withEntry(tableau, entry, readCoefficient(right.text + slip));
      fc.pre(orders(corrupt).some((order, k) => order < orders(tableau)[k]));
      const typo = findTypo(corrupt).find((offer) => entryKey(offer.entry) === entryKey(entry));
      expect(typo?.value, `${id} ${entryKey(entry)}`).toBeCloseTo(right.value, 11);
    }),
    { seed: 3, numRuns: 100 },
  );
}, 60_000);
