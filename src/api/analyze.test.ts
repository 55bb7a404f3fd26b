import { describe, expect, test } from 'vitest';
import { readCoefficient } from '../core/methods/runge-kutta/entries/coefficient.ts';
import CHECKS from '../testing/method-checks.data.json';
import PASTED from '../testing/pasted-analyses.data.json';
import { relativeError, respelt } from '../testing/tableaux.ts';
import { analyze, InputError } from './index.ts';

/** The targets are given to ten digits or more. */
const TOLERANCE = 1e-9;

const ruled = (text) => analyze(text.replaceAll(';', '\n'));
const near = (target) => expect.toSatisfy((x) => relativeError(x, target) < TOLERANCE, `near ${target}`);
const printed = (id, digits) => respelt(id, ({ value }) => (value === 0 ? '0' : value.toPrecision(digits)));

function matcherFor(target) {
  if (typeof target === 'number') return near(target);
  if (!Array.isArray(target)) return target;
  return target.map((text) =>
    expect.toSatisfy((x) => relativeError(readCoefficient(x).value, readCoefficient(text).value) < TOLERANCE),
  );
}

/** Targets for the parts of a method that the analysis leaves out. The catalogue's tests cover them. */
const ELSEWHERE = new Set(['embeddedOrder3', 'denseOrder', 'midOrder', 'midEmbeddedOrder']);

test.each(CHECKS)('$id has all its published properties', ({ id, ...targets }) => {
  const analysis = analyze(id);
  const expected = Object.entries(targets).filter(([field]) => !ELSEWHERE.has(field));
  expect(analysis).toMatchObject(Object.fromEntries(expected.map(([field, x]) => [field, matcherFor(x)])));
  expect(JSON.parse(JSON.stringify(analysis))).toStrictEqual(analysis);
  expect(
    analysis.warnings.filter((warning) => !/^The (entries are approximate|name says)/.test(warning)),
  ).toEqual([]);
});

test.each(PASTED)('pasted: $name', ({ text, expect: expected }) => {
  expect(analyze(text)).toMatchObject(expected);
});

describe.each([5, 8, 16])('printed to %i digits', (digits) => {
  test.each(CHECKS.filter((target) => 'aStable' in target))('$id keeps its properties', (target) => {
    const { id, order, stageOrder, aStable, lStable, algebraicallyStable, symplectic, stifflyAccurate } =
      target;
    const verdicts = {
      order,
      stageOrder,
      aStable,
      lStable,
      algebraicallyStable,
      symplectic,
      stifflyAccurate,
    };
    const analysis = analyze(printed(id, digits));
    expect(analysis).toMatchObject(verdicts);
    expect(relativeError(Number(analysis.sspCoefficient), Number(target.sspCoefficient))).toBeLessThan(
      Math.max(TOLERANCE, 10 ** (3 - digits)),
    );
  });
});

test('B and C are those that Vieira 1994 gives below (2.29), whichever row comes first', () => {
  const targets = { dormandPrinceB: near(1.2807594596941), dormandPrinceC: near(1.3435998343078) };
  const lines = respelt('dormand-prince-5-4-6m').split('\n');
  expect(analyze(lines.join('\n'))).toMatchObject(targets);
  expect(analyze([...lines.slice(0, -2), ...lines.slice(-2).toReversed()].join('\n'))).toMatchObject(targets);
  expect(analyze('rk4')).toMatchObject({ dormandPrinceB: null, embeddedOrder: null, advances: null });
});

test.each([
  ['rk4', 'explicit'],
  ['sdirk-4-3', 'SDIRK'],
  ['tr-bdf2', 'ESDIRK'],
  ['lobatto-iiia-4', 'fully implicit'],
  ['1/3 | 1/3; 1 | 1/2 1/2; ---; | 3/4 1/4', 'DIRK'],
])('%s is %s', (text, kind) => {
  expect(ruled(text).kind).toBe(kind);
});

test('the θ-method changes character exactly at θ = 1/2', () => {
  const theta = (value) => ruled(`${value} | ${value}; ---; | 1`);
  expect(theta('1/2-1/10^30')).toMatchObject({
    aStable: false,
    algebraicallyStable: false,
    symplectic: false,
  });
  expect(theta('1/2')).toMatchObject({ aStable: true, algebraicallyStable: true, symplectic: true });
  expect(theta('1/2+1/10^30')).toMatchObject({ aStable: true, algebraicallyStable: true, symplectic: false });
  expect(theta('9/10').sspCoefficient).toEqual(near(10));
});

test('a pole on the left rules out A-stability, though |R| ≤ 1 on the imaginary axis', () => {
  expect(ruled('-1 | -1; ---; | -1')).toMatchObject({
    imagStabilityInterval: 'Infinity',
    aStable: false,
    lStable: false,
  });
});

test('a factor that the numerator and denominator share makes no false pole', () => {
  expect(ruled('1 | 1 0; 1 | 2 -1; ---; | 1/2 1/2')).toMatchObject({
    stabilityDenominator: ['1', '-1'],
    lStable: true,
  });
});

describe('pitfalls', () => {
  test('a misprint in Fehlberg’s pair is traced to its row and entry, with both orders', () => {
    const { warnings } = analyze(respelt('fehlberg-4-5').replace('-3544/2565', '-3554/2565'));
    expect(warnings.slice(0, 3)).toEqual([
      expect.stringMatching(/Row 6 .* −2\/513/),
      'As it stands, the weights have order 1, and the embedded weights order 4.',
      expect.stringMatching(/a₆₃.*3544\/2565/),
    ]);
  });

  test('a stray a₄₄ makes RK4 implicit', () => {
    const { explicit, warnings } = ruled('0 |; 1/2 | 1/2; 1/2 | 0 1/2; 1 | 0 0 1 1; ---; | 1/6 1/3 1/3 1/6');
    expect(explicit).toBe(false);
    expect(warnings[0]).toContain('With a₄₄ = 1 the method is now implicit, and row 4 sums to 2.');
  });

  test('a second row that sums to 0 is offered as error weights', () => {
    const { warnings } = ruled(
      '0 |; 1/2 | 1/2; 3/4 | 0 3/4; 1 | 2/9 1/3 4/9; ---; | 2/9 1/3 4/9 0; | -5/72 1/12 1/9 -1/8',
    );
    expect(warnings).toEqual([expect.stringContaining('error weights b − b̂, and then b̂ has order 2.')]);
  });

  test('an order comes with the precision typed', () => {
    expect(analyze(printed('rk4', 7)).orderText).toBe('order 4, to about 1e-7');
  });

  test('a pair named 7(8) says which row advances', () => {
    const { advances, warnings } = analyze('fehlberg-7-8');
    expect(advances).toContain('The first row, of order 8, advances the solution.');
    expect(warnings).toEqual([expect.stringContaining('The name says 7(8)')]);
  });
});

test.each([
  ['eular', 'Did you mean euler?'],
  ['0 |\n1/0 | 1/2\n---\n| 0 1', 'Line 2'],
  ['A = [0 0; 1 0]', 'b is missing'],
  [undefined, 'takes a string'],
])('%j is refused', (input, message) => {
  expect(() => analyze(input)).toThrow(InputError);
  expect(() => analyze(input)).toThrow(message);
});
