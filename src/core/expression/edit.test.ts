import { expect, test } from 'vitest';
import { InputError } from '../base/input-error.ts';
import { setInitialValue, setParameter } from './edit.ts';

const text = (mu = '8/3', y = '1', v = '\\left(-½\\right)') =>
  `# μ = 1\ny'' = -\\mu y\ny'(0) = ${v};  y(0)=${y} % start\r\nμ  = ${mu} in 0..10, t = 0..1`;

test.each(['μ', 'mu', '\\mu'])('setting %s changes only its number', (name) => {
  expect(setParameter(text(), name, -1e-7)).toBe(text('-1e-7'));
});

test('initial values are found by component', () => {
  expect(setInitialValue(text(), 0, 2.5)).toBe(text('8/3', '2.5'));
  expect(setInitialValue(text(), 1, -3)).toBe(text('8/3', '1', '-3'));
});

test('a parameter that is only an initial value moves with it', () => {
  expect(setInitialValue("y' = y, y(0) = c, c = 1, t = 0..1", 0, 2)).toBe(
    "y' = y, y(0) = c, c = 2, t = 0..1",
  );
  expect(setInitialValue("y' = c y, y(0) = c, c = 1, t = 0..1", 0, 2)).toBe(
    "y' = c y, y(0) = 2, c = 1, t = 0..1",
  );
});

test('what cannot be set is refused', () => {
  expect(() => setParameter(text(), 'k', 1)).toThrow(InputError);
  expect(() => setParameter(text(), 'mu', NaN)).toThrow(InputError);
  expect(() => setInitialValue(text(), 2, 1)).toThrow(InputError);
});
