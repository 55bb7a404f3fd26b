import { expect, test } from 'vitest';
import { exactAt, readTypeset } from '../../../testing/typed-problems.ts';

test('an exact solution follows parameters and initial values, and gives its derivatives', () => {
  const problem = readTypeset("y'' = -a^2 y, a = 2, y(0) = 3, y'(0) = 0, t = 0..5, y(t) = y(0) cos(a t)");
  expect(exactAt(problem, 1)).toEqual([3 * Math.cos(2), -6 * Math.sin(2)]);
});

test.each([
  ["y' = y, y(0) = 2, t = 0..100, exact y = e^t", /starts at y = 1, not at 2/],
  ["y' = y, y(0) = 1.000001, t = 0..1, exact y = e^t", /not at 1.000001/],
  ["y' = y, y(0) = 1e-20, t = 0..1, exact y = 2e-20 e^t", /starts at/],
  ["y' = y, y(0) = 1, t = 0..1, exact y = e^(1.000001t)", /does not satisfy/],
  ["y' = -1e6 y, y(0) = 1, t = 0..1, exact y = e^(-2e6 t)", /does not satisfy/],
  ["y' = -y + [1 < t < 1.0001], y(0) = 1, t = 0..2, exact y = e^-t", /does not satisfy/],
  ["y' = -sqrt(y), y(0) = 1, t = 0..4, exact y = (1 - t/2)^2", /does not satisfy/],
  ["y' = 1, y(0) = 0, t = 0..3, exact y = t + [t > 1]", /jumps at t = 1/],
  ["y' = 1, y(0) = 0, t = 0..3, exact y = atan(tan t)", /jumps at t = 1.571/],
  ["y' = 1, y(0) = 0, t = 0..3, exact y = y", /in t alone/],
  ["x' = 1, y' = 2, x(0) = 0, y(0) = 0, t = 0..3, exact x = t", /no formula for y/],
])('%s is dropped', (text, warning) => {
  expect(readTypeset(text)).toMatchObject({ exact: undefined, warnings: [expect.stringMatching(warning)] });
});

test.each([
  ["y' = y^2, y(0) = 1, t = 0..2, exact y = 1/(1 - t)", 1],
  ["y' = y^2, y(0) = 1, t = 0..0.5, exact y = 1/(1 - t)", 1],
  ["y' = y^2, y(0) = 1, t = 0..1e6, exact y = (1 - t)^-1", 1],
  ["y' = y^2, y(0) = -1, t = 0..-2, exact y = -1/(1 + t)", -1],
  ["y' = 1 + y^2, y(0) = 0, t = 0..10, exact y = tan t", Math.PI / 2],
  ["y' = 2y^1.5, y(0) = 1, t = 0..3, exact y = 1/(t^2 - 2t + 1)", 1],
  ["y' = y^2 cos t, y(0) = 1, t = 0..7, exact y = 1/(1 - sin t)", Math.PI / 2],
  ["y' = 1/(t - 1), y(0) = 0, t = 0..3, exact y = ln|t - 1|", 1],
])('%s ends at its pole', (text, pole) => {
  const problem = readTypeset(text);
  expect(problem.warnings).toEqual([]);
  expect(Math.abs(exactAt(problem, pole * 0.9999)[0])).toBeGreaterThan(9);
  expect([1.0001, 1.9].flatMap((factor) => exactAt(problem, pole * factor))).toEqual([NaN, NaN]);
});

test.each([
  ["y' = -2e8 t y^2, y(-1) = 1/(1 + 1e8), t = -1..1, exact y = 1/(1 + 1e8 t^2)", 1, 1 / (1 + 1e8)],
  ["y' = cos(t)/t - y/t, y(-1) = sin 1, t = -1..2, exact y = sin(t)/t", 2, Math.sin(2) / 2],
  ["y' = sign(t - 1), y(0) = 1, t = 0..3, exact y = |t - 1|", 3, 2],
  ["y' = -sqrt(y), y(0) = 1, t = 0..4, exact y = max(1 - t/2, 0)^2", 4, 0],
  ["y' = -sqrt(y), y(0) = 1, t = 0..2, exact y = (1 - t/2)^2", 2, 0],
  ["y' = 1/(2y), y(0) = 1, t = 0..-1, exact y = sqrt(1 + t)", -1, 0],
  ["y' = cos t, y(pi) = 0, t = pi..9, exact y = sin t", 9, Math.sin(9)],
  ["y' = y, y(0) = 3, t = 0..0, exact y = 3e^t", 0, 3],
])('%s holds to the end', (text, t, y) => {
  expect(exactAt(readTypeset(text), t)).toEqual([y]);
});
