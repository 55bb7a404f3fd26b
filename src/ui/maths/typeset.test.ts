import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedTexts } from './retouch.ts';
import { tint, typeset, typesetAfresh } from './typeset.ts';

const decimal = fc.oneof(
  fc.tuple(fc.nat(2000), fc.nat(99_999)).map((parts) => parts.join('.')),
  fc.constant('1000.90909'),
);

/** Places for a number, among them those where TeX takes it apart or reads it as a length. */
const FORMS = [
  (x) => `k_1 = ${x}`,
  (x) => `\\frac{${x}}{y}`,
  (x) => `\\sqrt{${x}}`,
  (x) => `e^{-${x}}`,
  (x) => `${x} \\times 10^{-7}`,
  (x) => `\\left(${x}, \\hat y\\right)`,
  (x) => `\\text{at ${x} < t}`,
  (x) => tint('var(--ink)', x),
  (x) => `y^${x}`,
  (x) => `\\frac${x}`,
  (x) => `\\hat ${x}`,
  (x) => `a\\hspace{${x}em}b`,
  (x) => `\\phantom{${x}}`,
  (x) => `\\mathbf{${x}}`,
  (x) => `\\unknown ${x}`,
  (x) => `${x}{`,
];
const formula = fc
  .array(fc.tuple(fc.constantFrom(...FORMS), decimal), { maxLength: 4 })
  .map((parts) => parts.map(([form, x]) => form(x)).join(' + '));

test('filling numbers into a form gives just what KaTeX would', () => {
  fc.assert(
    fc.property(formula, (tex) => {
      expect(typeset(tex)).toBe(typesetAfresh(tex));
    }),
    { seed: 11, numRuns: 500 },
  );
});

test('a new number changes three texts and no tag', () => {
  const changed = changedTexts(typeset("y' < 1.25"), typeset("y' < 30.5"));
  expect([...changed.values()]).toEqual(['30.5', "y' < 30.5", '30.5']);
});

test('a new sign or colour takes new elements', () => {
  expect(changedTexts(typeset('k = 1.5'), typeset('k = -1.5'))).toBeUndefined();
  expect(changedTexts(typeset(tint('red', 'k')), typeset(tint('blue', 'k')))).toBeUndefined();
});
