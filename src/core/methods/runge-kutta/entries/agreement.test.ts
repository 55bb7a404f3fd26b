import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tryReading } from '../../../base/input-error.ts';
import { evaluate } from '../../../expression/code/compile.ts';
import { parseConstant } from '../../../expression/constant.ts';
import { readProblem } from '../../../expression/read-problem.ts';
import { readTableau } from '../formats/read-tableau.ts';
import { readCoefficient } from './coefficient.ts';

const tex = String.raw;
const NUMBERS = ['2', '13', '0.25', '.1667', '3.', '1E-2', '1.5d0', '2.D-1', '½', tex`\tfrac23`, '2//3'];
/** Each keeps positive numbers positive, so that nothing cancels and every root is real. */
const SPELLINGS = tex`
  X+Y; X * Y; X·Y; X\cdot Y; X./Y; X÷Y; X Y; X-(-Y); \frac{X}{Y}; \sfrac{X}{Y}; Rational(X, Y); Fraction('X')
  X^2; X**-1; X⁻²; X^{1/2}; pow(X, 1/3); np.sqrt(X); Sqrt[X]; √X; ∛X; \sqrt[4]{X}; nthroot(X, 5); \mathbf{X}`
  .trim()
  .split(/;\s*|\n\s*/);

const { constant } = fc.letrec<{ constant: string }>((tie) => ({
  constant: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...NUMBERS),
    fc
      .tuple(fc.constantFrom(...SPELLINGS), tie('constant'), tie('constant'))
      .filter(([spelling, x]) => !(spelling.includes("'") && x.includes("'")))
      .map(([spelling, x, y]) =>
        spelling.replace(/X Y|X|Y/g, (part) => ({ X: `(${x})`, Y: `(${y})` })[part] ?? `(${x})(${y})`),
      ),
  ),
}));

test('a constant has the same value in an equation as in a tableau', () => {
  fc.assert(
    fc.property(constant, (text) => {
      const entry = readCoefficient(text);
      expect(evaluate([parseConstant(text)])[0] / entry.value).toBeCloseTo(1, 13);
      expect(readCoefficient(entry.text)).toMatchObject({
        text: entry.text,
        tex: entry.tex,
        value: entry.value,
      });
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each([
  ['1.5d0', '1.5e0'],
  ['pow(2,1/3)', '2^(1/3)'],
  ['Rational(1+2,3)', '(1+2)/3'],
  ['1./3.', '1./3.'],
  ['((1))/2E1', '((1))/2E1'],
  [tex`2\cdot\frac{1}{2^{3}}`, '2*1/(2^3)'],
  [tex`{-}\sqrt[4]{2}^2`, '-(2^(1/4))^2'],
])('%s is kept as %s', (text, plain) => {
  expect(readCoefficient(text).text).toBe(plain);
});

test.each(['1/2√3', '1½', tex`1\frac12`, tex`\sqrt23`, '1/2//3', '50%', '1 # 2', '2 (3)'])(
  '%s is an equation’s constant, but too unclear for an entry',
  (text) => {
    expect(tryReading(() => parseConstant(text)).error).toBeUndefined();
    expect(tryReading(() => readCoefficient(text)).error).toBeDefined();
  },
);

test('a declared name comes before a spelling', () => {
  expect(readTableau('d1 = 1/2\n0 |\n| 2d1').tableau.b[0].text).toBe('2*(1/2)');
  expect(readProblem("y' = 0, b = 2, i = 3, g = 5, y(0) = big(1), t = 0..1").y0[0]).toBe(30);
  expect(() => readProblem("y' = F(1 - y), y(0) = 1, t = 0..1")).toThrow('“F” has no value yet');
});
