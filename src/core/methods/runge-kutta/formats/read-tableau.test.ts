import fc from 'fast-check';
import { expect, test } from 'vitest';
import { methodById, METHODS } from '../../../../catalog/methods.ts';
import { respelt, typedMethod } from '../../../../testing/tableaux.ts';
import { tryReading } from '../../../base/input-error.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { makeMethod } from '../method.ts';
import { readTableau } from './read-tableau.ts';
import { writeTableau } from './write-tableau.ts';

const read = (text: string) => readTableau(text.replaceAll(';', '\n'));

test.each([
  '0 |;1 | 1;---;| 1/2 1/2;| 1 0',
  '0 | 0 0; 1 | 1 0; | 0.5 0.5; | 1 0',
  '0; 1 | 1; ----+----; 1/2 1/2; 1 0',
  '0 │;1 │ 1;──┼──;b │ 1/2 1/2;b* │ 1 0',
  'w = 1/2 # a weight; 0 |; 2 * w | ( w + w ); | 1 - w  w; | 1 -0',
])('%s is the Heun–Euler pair', (text) => {
  const { c, A, b, bHat } = methodById('heun-euler-2-1');
  expect(typedMethod(text).A).toEqual(A);
  expect(typedMethod(text)).toMatchObject({ c, b, bHat, order: 2, embeddedOrder: 1 });
  expect(read(text).warnings).toEqual([]);
});

test('a title is kept, past a byte order mark, blank lines and CRLF', () => {
  const { title, tableau } = readTableau(
    "\uFEFFHeun's method\r\n\r\n0 | 0 0\r\n1 | 1 0\r\n\r\n  | 0.5 0.5\r\n",
  );
  expect([title, tableau.b.length]).toEqual(["Heun's method", 2]);
});

test('a constant is written out, so that each entry stands on its own', () => {
  const { tableau } = read('gamma = 1 - 1/sqrt(2); gamma | gamma 0; 1 | 1-gamma gamma; ---; | 1-gamma gamma');
  expect(tableau.b[0].text).toBe('1-(1-1/sqrt(2))');
  expect(tableau.b[0].value).toBe(Math.SQRT1_2);
  expect(read(writeTableau(tableau)).tableau).toEqual(tableau);
});

test.each([
  ['0 |;1 | 1;| 1/2 1/3', 'The weights sum to 5/6, not 1'],
  ['0 |;1 | 1;| 1', 'Line 3 has 1 entry for 2 stages'],
  ['0 |;| 1;| 1', 'always zero'],
  ['0 |;2/3 | 0.6667;| 1/4 3/4', 'order 2, to about 1e-4'],
])('%s gets the warning “%s”', (text, warning) => {
  expect(read(text).warnings).toEqual([expect.stringContaining(warning)]);
});

test('a misprint in Fehlberg’s last row is traced to that row', () => {
  const text = respelt('fehlberg-4-5').replace('-3544/2565', '-3554/2565');
  expect(read(text).warnings).toEqual(['Row 6 of A should sum to c = 1/2, but is off by −2/513.']);
  expect(typedMethod(text)).toMatchObject({ order: 1, embeddedOrder: 4 });
});

test.each([
  ['', 'there are no stages'],
  [
    '0 |;1/2 | 1/2 1 3 4;---;| 0 1',
    'Line 2, column 13: this row has 4 entries, but the tableau has 2 stages',
  ],
  ['0 |;1/0 | 1/2;---;| 0 1', 'Line 2, column 2: this is a division by zero'],
  ['0 |;1 | 1', 'Line 2, column 1: the weights b are missing'],
  ['0 |;1 1;| 0 1', 'Line 2, column 1: expected a bar'],
  ['0 |;| 1;1 | 1', 'Line 3, column 1: a stage cannot follow the weights'],
  ['x = 1;x = 2;0 |;| 1', 'Line 2, column 1: “x” already has a meaning'],
])('“%s” is refused with “%s”', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('the limits are named', () => {
  expect(() => read(`${'0 |;'.repeat(41)}| 1`)).toThrow('41 stages, and the limit is 40');
  expect(() => read('é'.repeat(50_001))).toThrow('100 kB');
  const doubling = Array.from({ length: 60 }, (_, k) => `x${k + 1} = x${k} + x${k};`).join('');
  expect(() => read(`x0 = 1;${doubling}0 |;| x60`)).toThrow('100 kB');
});

test('a tableau is written as in a book', () => {
  expect(respelt('kutta-3').split('\n')).toEqual([
    '0   |',
    '1/2 | 1/2',
    '1   | -1   2',
    '----+--------------',
    '    | 1/6  2/3  1/6',
  ]);
});

test('every method of the catalogue reads back', () => {
  for (const { id } of METHODS) {
    const { c, A, b, bHat, bHat3 } = methodById(id).tableau;
    expect(readTableau(respelt(id)).tableau, id).toEqual({ c, A, b, bHat, bHat3 });
  }
});

test('any tableau reads back from its text', () => {
  const entry = fc
    .oneof(
      fc.constant('0'),
      fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([n, d]) => `${n}/${d}`),
      fc.double({ noNaN: true, min: -1e6, max: 1e6 }).map(String),
      fc.tuple(fc.integer(), fc.nat(99)).map(([a, b]) => `(${a} - sqrt(${b})) / 7`),
    )
    .map(readCoefficient);
  const tableaux = fc.integer({ min: 1, max: 5 }).chain((s) => {
    const length = { minLength: s, maxLength: s };
    const row = fc.array(entry, length);
    return fc.record({ c: row, A: fc.array(row, length), b: row, bHat: fc.option(row, { nil: undefined }) });
  });
  fc.assert(
    fc.property(tableaux, (tableau) => {
      expect(readTableau(writeTableau(tableau)).tableau).toEqual(tableau);
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('a damaged text gives a method, or a refusal with a place in it', () => {
  const text = `g = 1/2\n${respelt('bogacki-shampine-3-2')}`;
  const damage = fc.string({ unit: fc.constantFrom(...'|\n -+*/^()=.,#eg09'.split('')), maxLength: 3 });
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(4), damage, (at, cut, inserted) => {
      const damaged = text.slice(0, at) + inserted + text.slice(at + cut);
      const { value, error } = tryReading(() => makeMethod(readTableau(damaged).tableau, ''));
      return error ? error.place !== undefined && error.place.to <= damaged.length : value.order <= 3;
    }),
    { seed: 4, numRuns: 500 },
  );
});
