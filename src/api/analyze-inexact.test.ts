import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { methodById, METHODS } from '../catalog/methods.ts';
import { add, complex, modulus, multiply, scale, type Complex } from '../core/linalg/complex.ts';
import { amplificationOf } from '../core/stability/amplification.ts';
import { stabilityFunction } from '../core/stability/stability-function.ts';
import type { Coefficient, RungeKutta } from '../core/methods/runge-kutta/tableau.ts';
import { findTypo } from '../core/methods/runge-kutta/mistakes/typo.ts';
import { rat, respelt, typedMethod, withoutNodes } from '../testing/tableaux.ts';
import { analyze, solve } from './index.ts';

/** Spiteri & Ruuth 2002. Its 14 places are right to ten. */
const SSP_5_4 = `A = [[],
  [0.39175222700392],
  [0.21766909633821, 0.36841059262959],
  [0.08269208670950, 0.13995850206999, 0.25189177424738],
  [0.06796628370320, 0.11503469844438, 0.20703489864929, 0.54497475021237]]
  b = [0.14681187618661, 0.24848290924556, 0.10425883036650, 0.27443890091960, 0.22600748319395]`;

const RALSTON_4 = `A = [0 0 0 0; 0.4 0 0 0; 0.29697761 0.15875964 0 0; 0.21810040 -3.05096516 3.83286476 0]
  b = [0.17476028 -0.55148066 1.20553560 0.17118478]`;
const PADDED_RALSTON_4 = RALSTON_4.replace(/\.\d{8}/g, '$&0000000');

/** The explicit half of an IMEX pair, in fractions from MATLAB's `rat`. */
const RATIONALISED = `A = [[],
  [0],
  [0, 966/2039],
  [0, 199/5291, 735/1709],
  [0, 306/4373, 533/1060, 773/628],
  [0, 61/10399, 552/8267, 881/1054, 52/9395],
  [184/2869, 141/3059, 826/1929, 1567/757, 1754/977, 161/599],
  [0, 27/359, 227/2338, 53/557, 569/4644, 859/1966, 0]]
  b = [0, 277/1720, 385/1314, 587/1885, 31/18247, 665/2906, 0, 23/5731]`;

describe('the order of inexact numbers', () => {
  test.each([
    ['more digits than are right', SSP_5_4, 'order 4, to about 1e-10'],
    ['trailing zeros', PADDED_RALSTON_4, 'order 4, to about 1e-8'],
    ['rounded fractions', RATIONALISED, 'order 4, to about 1e-7'],
  ])('is found with %s', (_, text, orderText) => {
    const warnings = [`The entries are approximate: the weights have ${orderText}.`];
    expect(analyze(text)).toMatchObject({ orderText, warnings });
  });

  const garbled = (digits: number) => (x: number) =>
    (x === Number(x.toFixed(3)) ? x : x + 10 ** -digits * Math.sin(1e4 * x)).toFixed(15);

  // Four digits cannot tell the orders of the largest methods apart.
  test.each<[string, (x: number) => string, number?]>([
    ['4 digits', (x) => x.toPrecision(4), 8],
    ['5 digits', (x) => x.toPrecision(5)],
    ['11 places', (x) => x.toFixed(11)],
    ['16 digits', (x) => x.toPrecision(16)],
    ['4 places and zeros', (x) => `${x.toFixed(4)}000000`, 13],
    ['8 places, printed to 17', (x) => Number(x.toFixed(8)).toFixed(17)],
    ['6 right digits in 15', garbled(6)],
    ['11 right digits in 15', garbled(11)],
    ['single precision', (x) => String(Math.fround(x))],
    ['fractions good to 1e-6', (x) => rat(x)],
    ['fractions good to 1e-9', (x) => rat(x, 1e-9)],
  ])(
    'is that of the catalogue with %s, with c or without',
    (_, spell, mostStages = Infinity) => {
      for (const { id, order, embeddedOrder } of METHODS.filter(({ stages }) => stages <= mostStages)) {
        for (const write of [respelt, withoutNodes]) {
          const found = typedMethod(write(id, ({ value }) => spell(value)));
          const expected = [order, embeddedOrder, methodById(id).fsal, []];
          expect([found.order, found.embeddedOrder, found.fsal, findTypo(found.tableau)], id).toEqual(
            expected,
          );
        }
      }
    },
    60_000,
  );

  test('steers an adaptive run as that of the fractions does', () => {
    const tableau = respelt('dormand-prince-5-4', ({ value }) => garbled(11)(value));
    const runs = ['dormand-prince-5-4', { tableau }].map((method) => ({ method, rtol: 1e-6 }));
    const problem = { equations: "y' = y cos t\ny(0) = 1\nt = 0..8" };
    const [exact, typed] = solve({ version: 1, problem, runs }).runs;
    expect(typed).toMatchObject({ status: 'ok', evaluations: exact.evaluations });
  });
});

describe('a typo is not taken for noise', () => {
  test.each([
    [
      'among rounded fractions',
      respelt('fehlberg-4-5', ({ value }) => rat(value)).replace('439/216', '493/216'),
      'a₅₁',
    ],
    ['among noisy decimals', SSP_5_4.replace('0.24848290', '0.24884290'), 'b₂'],
    [
      'in the last digit of a long fraction',
      respelt('prince-dormand-8-7').replace('403863854/', '403863855/'),
      'a₁₃,₁',
    ],
    ['in the last digit of a short one', respelt('dormand-prince-5-4').replace('19372', '19373'), 'a₅₁'],
    ['in weights that sum to 5/6', respelt('rk4').replace(/1\/3(?= +1\/6)/, '1/6'), 'b₃'],
  ])('%s', (_, text, name) => {
    expect(findTypo(typedMethod(text).tableau).map((typo) => typo.name)).toEqual([name]);
  });
});

describe('stability belongs to the numbers typed', () => {
  const places =
    (digits: number) =>
    ({ value }: Coefficient) =>
      value.toFixed(digits);

  test('SSPRK(10,4) to four places, and Ralston’s method with trailing zeros', () => {
    expect(analyze(withoutNodes('ssprk-10-4', places(4)))).toMatchObject({
      realStabilityInterval: expect.closeTo(13.914, 3),
      imagStabilityInterval: expect.closeTo(4.92, 2),
    });
    expect(analyze(PADDED_RALSTON_4).imagStabilityInterval).toBeCloseTo(Math.sqrt(8), 6);
  });

  /** |y| after one explicit step on y′ = zy from 1. */
  function growth({ A, b }: RungeKutta, z: Complex): number {
    const slopes: Complex[] = [];
    const advance = (row: number[]) => slopes.reduce((y, k, j) => add(y, scale(k, row[j])), complex(1));
    for (const row of A) slopes.push(multiply(z, advance(row)));
    return modulus(advance(b));
  }

  test('a step with those numbers agrees with the intervals and with the region', () => {
    const explicit = fc.constantFrom(...METHODS.filter((method) => method.explicit).map(({ id }) => id));
    fc.assert(
      fc.property(explicit, fc.integer({ min: 4, max: 9 }), (id, digits) => {
        const method = typedMethod(respelt(id, places(digits)));
        const region = amplificationOf(stabilityFunction(method));
        const rounding = 10 ** (1 - digits);
        for (const [direction, end] of [
          [complex(-1), region.realInterval],
          [complex(0, 1), region.imagInterval],
        ] as const) {
          const at = (x: number) => growth(method, scale(direction, x));
          const inside = Array.from({ length: 101 }, (_, k) => (end * k) / 100);
          const beyond = Array.from({ length: 400 }, (_, k) => at(end + (k + 1) / 100));
          expect(Math.max(...inside.map(at))).toBeLessThan(1 + rounding);
          expect(at(end)).toBeCloseTo(1, 6);
          // It passes 1 before it has been clearly stable again.
          const exit = beyond.findIndex((size) => size > 1);
          expect(Math.min(...beyond.slice(0, exit + 1))).toBeGreaterThan(1 - rounding);
          for (const x of inside) expect(region.modulus(scale(direction, x))).toBeCloseTo(at(x), 6);
        }
      }),
      { seed: 5, numRuns: 150 },
    );
  }, 60_000);
});

test('Gauss’s method of 40 stages, in doubles, is A-stable and symplectic', () => {
  const s = 40;
  const legendre = (x: number) => {
    const P = [1, x];
    for (let k = 1; k < s; k++) P.push(((2 * k + 1) * x * P[k] - k * P[k - 1]) / (k + 1));
    return P;
  };
  const nodes = Array.from({ length: s }, (_, i) => {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (s + 0.5));
    for (let pass = 0; pass < 6; pass++) {
      const P = legendre(x);
      x -= (P[s] * (x * x - 1)) / (s * (x * P[s] - P[s - 1]));
    }
    return legendre(x);
  });
  const series = (term: (k: number) => number) => nodes.reduce((sum, _, k) => sum + term(k), 0);
  const b = nodes.map((P) => 1 / series((k) => (2 * k + 1) * P[k] ** 2));
  // Each Lagrange polynomial is expanded in Legendre's, whose integrals are known.
  const A = nodes.map((P) =>
    nodes.map((Q, j) => (b[j] / 2) * series((k) => Q[k] * (P[k + 1] - (k === 0 ? -1 : P[k - 1])))),
  );
  const text = JSON.stringify({ A, b }, (_, x) => (typeof x === 'number' ? x.toFixed(14) : x));
  expect(analyze(text)).toMatchObject({ order: 10, aStable: true, lStable: false, symplectic: true });
}, 60_000);

describe('an implicit method in decimals', () => {
  // R(−x) = −1 at x = 2/(1 − 2θ).
  test.each([
    ['0.499', 1000],
    ['0.4990', 1000],
    ['0.4995', 2000],
    ['0.4999', 10_000],
    ['0.4999999', 1e7],
  ])('θ = %s has the real interval %d, and is not A-stable', (theta, end) => {
    expect(analyze(`A=[${theta}];b=[1]`)).toMatchObject({
      realStabilityInterval: expect.closeTo(end, 5),
      imagStabilityInterval: 0,
      aStable: false,
    });
  });

  test.each(['0.5000', '0.5001'])('θ = %s is A-stable without a word', (theta) => {
    const expected = { realStabilityInterval: 'Infinity', aStable: true, warnings: [] };
    expect(analyze(`A=[${theta}];b=[1]`)).toMatchObject(expected);
  });

  test('is A-stable to its digits only with a warning', () => {
    // R = (1 + z/2 − z²/20000)/(1 − z/2), which is −1 at z = −200.
    const { aStable, realStabilityInterval, warnings } = analyze('A=[0 0;0.4999 0.5];b=[0.5 0.5]');
    expect([aStable, realStabilityInterval]).toEqual([true, 200]);
    expect(warnings).toContainEqual(expect.stringMatching(/only to the digits given.*real interval is 200,/));
    const gauss = analyze(respelt('gauss-6', ({ value }) => value.toFixed(7)));
    expect(gauss.warnings).toContainEqual(expect.stringContaining('only to the digits given'));
  });
});

describe('decimals of two or three places', () => {
  const RALSTON = 'A=[0 0 0;0.5 0 0;0 0.75 0]';
  const RK4 = 'A=[0 0 0 0;0.5 0 0 0;0 0.5 0 0;0 0 1 0]';

  test.each([
    [`${RALSTON};b=[0.222 0.333 0.444]`, 'order 3, to about 1e-3'],
    [`${RALSTON};b=[0.22 0.33 0.44]`, 'order 3, to about 1e-2'],
    [`${RK4};b=[0.166 0.333 0.333 0.166]`, 'order 4, to about 1e-3'],
    ['A=[0 0 0;0.5 0 0;-1 2 0];b=[0.17 0.67 0.17]', 'order 3, to about 1e-2'],
  ])('are rounded where a sum shows it: %s', (text, orderText) => {
    const warnings = [`The entries are approximate: the weights have ${orderText}.`];
    expect(analyze(text)).toMatchObject({ orderText, warnings });
  });

  test.each([
    [`${RK4};b=[0.167 0.333 0.333 0.167]`, 2, 4],
    [`${RK4};b=[0.17 0.33 0.33 0.17]`, 2, 4],
    ['A=[0 0 0;0.33 0 0;0 0.67 0];b=[0.25 0 0.75]', 1, 3],
    ['A=[0.25 -0.039;0.539 0.25];b=[0.5 0.5]', 2, 4],
  ])('get both readings where both are fair: %s', (text, exact, rounded) => {
    const warnings = [expect.stringContaining(`are rounded, they have order ${rounded}, to about`)];
    expect(analyze(text)).toMatchObject({ orderText: `order ${exact}`, warnings });
  });

  test.each([
    ['A=[0.55];b=[1]', 1],
    ['A=[0.501];b=[1]', 1],
    ['A=[0 0;0.49 0.51];b=[0.49 0.51]', 1],
    ['A=[0 0;0.48 0.52];b=[0.48 0.52]', 1],
    ['A=[0 0;0.4 0];b=[-0.25 1.25]', 2],
    ['A=[0 0;4 0];b=[0.875 0.125]', 2],
  ])('are otherwise exact: %s', (text, order) => {
    expect(analyze(text)).toMatchObject({ orderText: `order ${order}`, warnings: [] });
  });

  test.each([
    'A=[0 0;1 0];b=[0.5 0.49]',
    `${RK4};b=[0.167 0.333 0.343 0.167]`,
    `${RK4};b=[0.17 1/3 1/3 1/6]`,
  ])('hide no typo: %s', (text) => expect(analyze(text).order).toBe(0));

  test.each([2, 3])('at %d places give the catalogue neither order 0 nor a higher one', (places) => {
    const isSmall = (id: string) =>
      methodById(id)
        .A.flat()
        .every((x) => Math.abs(x) < 1);
    for (const { id, order } of METHODS.filter((method) => isSmall(method.id))) {
      const found = typedMethod(respelt(id, ({ value }) => String(Number(value.toFixed(places))))).order;
      expect(found, id).toBeGreaterThan(0);
      expect(found, id).toBeLessThanOrEqual(order);
    }
  });
});
