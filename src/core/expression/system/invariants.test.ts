import { expect, test } from 'vitest';
import { PROBLEMS } from '../../../catalog/problems.ts';
import { readProblem } from '../read-problem.ts';

const swing = (force, start = "x(0) = 0, x'(0) = 1", energy = "(x^2 + x'^2)/2", end = 10) =>
  `x'' = ${force}, ${start}, t = 0..${end}\ninvariant E = ${energy}`;
const AT_REST = "x(0) = 1, x'(0) = 0";

test.each([
  swing('-sin x'),
  swing('-sin x', "x(0) = 0, x'(0) = 0.01"),
  swing('-x - x^3'),
  swing('-x - x^3', undefined, undefined, -10),
  swing('-x + [t > 5]'),
  swing('-x + [t > 5]', "x(0) = 0, x'(0) = 0"),
  swing('-x + [7 < t < 7.001]'),
  swing('-x + [t > 90]', undefined, undefined, 100),
  swing('-x + exp(-400 (t - 8)^2)'),
  swing("-x - 0.1 x'^3", AT_REST),
  swing("-x - x' [x < -0.9]"),
  swing('-x', undefined, "x^2 + x'^2 + [t > 3]"),
])('is no invariant: %s', (text) => {
  expect(readProblem(text)).toMatchObject({
    invariants: [],
    warnings: ['The invariant E is not used: it changes along the true solution.'],
  });
});

const CIRCLE = 'x(0) = 1, y(0) = 0, t = 0..50\ninvariant R = x^2 + y^2';

test.each([
  swing('-sin x', undefined, "x'^2/2 - cos x"),
  swing('-sign(x)', AT_REST, "x'^2/2 + abs(x)"),
  swing('1 - exp(x)', AT_REST, "x'^2/2 + exp(x) - x"),
  swing('-x + [t > 15]'),
  swing("-x - x' [x > 2]"),
  swing('-x', undefined, 'x - sin t'),
  `${swing("-1 - x' [x < 0]", AT_REST, "x'^2/2 + x")}\nstop when x = 0`,
  "y' = -1e6 y, y(0) = 1, t = 0..1e-4\ninvariant C = y exp(1e6 t)",
  "y' = y^2, y(0) = 1, t = 0..2\ninvariant C = y (1 - t)",
  // These hold on the unit circle alone, which attracts its neighbours in the first and repels them in the second.
  `x' = -y + x (1 - x^2 - y^2), y' = x + y (1 - x^2 - y^2), ${CIRCLE}`,
  `x' = -y - x (1 - x^2 - y^2), y' = x - y (1 - x^2 - y^2), ${CIRCLE}`,
  `x'' = -x/(x^2 + y^2)^1.5, y'' = -y/(x^2 + y^2)^1.5, x'(0) = 0, y'(0) = 1, ${CIRCLE}`,
])('is one: %s', (text) => {
  const { invariants, warnings } = readProblem(text);
  expect([invariants.length, warnings]).toEqual([1, []]);
});

test('every invariant of the catalogue is kept', () => {
  for (const { equations } of PROBLEMS)
    expect(readProblem(equations).invariants.length, equations).toBe(
      equations.split('invariant ').length - 1,
    );
});
