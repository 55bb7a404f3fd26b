import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valueAt } from '../../testing/runs.ts';
import { slope } from '../../testing/typed-problems.ts';
import { tryReading } from '../base/input-error.ts';
import { setInitialValue, setParameter } from './edit.ts';
import { readProblem } from './read-problem.ts';

const historyAt = ({ delays, y0 }, t) => valueAt(delays.history, t, y0.length);

describe('a history', () => {
  it.each([
    'y(t) = 2 + t for t <= 0',
    'y = 2 + t if t < 0',
    'y(t) = 2 + t when t ≤ 0',
    'y(t) = 2 + t, t <= 0',
    'y(t) = 2 + t, for t <= 0',
    'y(t) = 2 + t for t in [-1, 0]',
    'y(t) = 2 + t for -1 <= t <= 0',
    'y(t) = 2 + t \\quad \\text{for } t \\le 0',
    'y(t <= 0) = 2 + t',
    'history y = 2 + t',
    'history: y(t) = g, g = 2 + t',
  ])('may be spelt %s', (line) => {
    const problem = readProblem(`y' = y(0) y(t - 1)\n${line}\nt = 0..5`);
    expect([problem.y0[0], ...historyAt(problem, -0.5), ...slope(problem, 0.25, [7])]).toEqual([2, 1.5, 2.5]);
    expect(slope(problem, 2, [7])).toEqual([NaN]);
    expect(problem.echo[1]).toMatchObject({ kind: 'initial', tex: expect.stringContaining('t \\le 0') });
  });

  it('gives way to an initial value, and is constant where none is given', () => {
    const problem = readProblem(
      "x' = y(t - 2), y' = x(t - 1), x(0) = 3, y(0) = 4, y = t for t < 0, t = 0..5",
    );
    expect([...problem.y0, ...historyAt(problem, -1)]).toEqual([3, 4, 3, -1]);
    expect(problem.delays?.lags).toEqual([1, 2]);
  });

  it('supplies the derivative too, and checks an exact solution', () => {
    const text = "y'' = y'(t - pi/2) - 2y, y(t) = sin t for t <= 0, t = 0..9, exact y = ";
    expect([...readProblem(`${text}sin t`).y0]).toEqual([0, 1]);
    expect(readProblem(`${text}sin t`).exact).toBeDefined();
    expect(readProblem(`${text}t`).exact).toBeUndefined();
  });

  it('leaves a product a product', () => {
    const problem = readProblem("y' = y(1 - y(t - 1)) + y(t)(t - 1), y(t) = 3 for t <= 0, t = 0..5");
    expect(slope(problem, 0, [2])).toEqual([-6]);
  });

  it('follows sliders and the dragged point', () => {
    const text = "y' = y(t - 2a), a = 1, y(t) = 1 for t <= 0, t = 0..5";
    expect(readProblem(setParameter(text, 'a', 3)).delays?.lags).toEqual([6]);
    expect(setInitialValue(text, 0, 4)).toContain('y(t) = 4 for t <= 0');
    const moved = readProblem(setInitialValue(text.replace('= 1 for', '= t for'), 0, 4));
    expect([...moved.y0, ...historyAt(moved, -1)]).toEqual([4, -1]);
  });

  it('is offered, beside the product, where it is missing', () => {
    const { error } = tryReading(() => readProblem("y' = -y(t - 1), y(0) = 2, t = 0..5"));
    expect(error?.message).toContain('a delay or a product?');
    expect(error?.fixes.map(({ text }) => slope(readProblem(text), 0, [5]))).toEqual([[5], [-2]]);
  });
});

it.each([
  ["y' = y(t + 1), t = 0..5", 'future'],
  ["y' = y(t - a), a = 0, t = 0..5", 'delay of 0'],
  ["y' = y(t - y), t = 0..5", 'depends on the solution'],
  ["y' = y(t - y(t - 1)), t = 0..5", 'depends on the solution'],
  ["y' = y(t/2), t = 0..5", 'changes with t'],
  ["y' = y(t - floor(t)), t = 0..5", 'changes with t'],
  ["y' = y'(t - 1), t = 0..5", 'neutral'],
  ["y' = y(t - 1), t = 0..-5", 'forwards'],
  ["y' = y(t - 1), t = 1..5", 'interval starts at 1'],
  ["y' = y(t - 1), t = 0..5, event y(t - 1) = 0", 'only a differential equation'],
  ["y' = y(t - 1), t = 0..5, history y = 2", 'two histories'],
  ["y' = x(t - 1), x' = 1, t = 0..5, history x = y", 'in t alone'],
  ["y' = x(t - 2), x' = 1, t = 0..5, x = 1 for t in [-1, 0]", 'reaches back to'],
])('refuses %s', (text, cause) => {
  expect(tryReading(() => readProblem(`y(t) = 1 for t <= 0\n${text}`)).error?.message).toContain(cause);
});

it('reads a damaged history, or says where the fault is', () => {
  const seed = "x' = -y(t - a), y' = x(t - 1)\nx(t) = 1, y(t) = |t + 0.5| for t <= 0\na = 2, t = 0..5";
  const insert = fc.constantFrom('', ..."( ) , = < t x y 0 - ' history for if in : \n".split(' '));
  fc.assert(
    fc.property(fc.nat(seed.length), fc.nat(6), insert, (at, cut, text) => {
      const { value, error } = tryReading(() => readProblem(seed.slice(0, at) + text + seed.slice(at + cut)));
      expect(error ? error.place !== undefined : (value.delays?.lags ?? []).every((lag) => lag > 0)).toBe(
        true,
      );
    }),
    { seed: 5, numRuns: 1500 },
  );
});

describe('a function that reads y at the time that it is given', () => {
  const HISTORY = 'y(t) = 2 + t for t <= 0\nt = 0..5';

  it.each([
    ["y' = g(t - 1), g(t) = y(t)", 1.25],
    ["y' = g(t - 1), g(s) = y(s)", 1.25],
    ["y' = h(t - 0.5), h(t) = g(t - 0.5) + g(t), g(t) = y(t)", 1.25 + 1.75],
    ["y' = g(t) - g(t - 1), g(t) = t y(t)", 0.25 * 7 + 0.75 * 1.25],
    ["y' = h(t), h(t) = g(t), g(t) = y(t)", 7],
  ])('%s', (equations, expected) => {
    expect(slope(readProblem(`${equations}\n${HISTORY}`), 0.25, [7])).toEqual([expected]);
  });

  it('needs a history for any time but the present', () => {
    const read = (call) => readProblem(`y' = ${call}, g(t) = 2 y(t), y(0) = 1, t = 0..1`);
    expect(slope(read('g(t)'), 0, [3])).toEqual([6]);
    expect(read('g(t)').delays).toBeUndefined();
    expect(() => read('g(t - 1)')).toThrow('A delay needs a history');
  });
});
