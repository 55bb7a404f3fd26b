import { describe, expect, test } from 'vitest';
import { slope } from '../../../testing/typed-problems.ts';
import { tryReading } from '../../base/input-error.ts';
import { readProblem } from '../read-problem.ts';

const START = '\ny(0) = 1\nt = 0..1';
const refusal = (text) => tryReading(() => readProblem(text)).error;
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

describe('one click mends', () => {
  test.each([
    [`y' = -k y${START}`, 'k', 'Add a slider for k'],
    [`y' = -ky${START}`, 'ky', 'Add a slider for k'],
    [`y' = -λy${START}`, 'λy', 'Add a slider for lambda'],
    [`y' = μ(1 - y)${START}`, 'μ', 'Add a slider for μ'],
    [`y' = rate*y${START}`, 'rate', 'Add a slider for rate'],
    [`y' = cost*y + tank${START}`, 'tank', 'Add a slider for tank'],
    [`my' + y = 0${START}`, "my'", 'Add a slider for m'],
    [`y' = sine(t)${START}`, 'sine', 'Use sin'],
    [`y' = sqtr(t)${START}`, 'sqtr', 'Use sqrt'],
    [`y' = -y(t - 1)${START}`, '(t - 1)', 'Multiply: y*(t - 1)'],
    [`y' = y(t + a), a = 1${START}`, '(t + a)', 'Multiply: y*(t + a)'],
    [`y' = y(2)${START}`, '(2)', 'Multiply: y*(2)'],
    [`y'' = -y${START}`, "y'' = -y", "Add y'(0) = 0"],
    ["y' = y, y0 = 3, t = 2..4", "y' = y", 'Add y(2) = y0'],
    ["y' = y, y(1) = 1", 'y(1) = 1', 'Add t = 1..11'],
    ["y' = y, y(1) = 1, t = 0..1", 't = 0..1', 'Use t = 1..0'],
    [`dy/dx = y${START}`, 't', 'Use x'],
    [`y' = 1,5 y${START}`, ',', 'Use a point'],
  ])('%j', (text, culprit, label) => {
    const { place, fixes } = refusal(text);
    expect([text.slice(place.from, place.to), fixes[0].label]).toEqual([culprit, label]);
    expect(refusal(fixes[0].text)).toBeUndefined();
  });
});

test.each([
  ["y' =", /missing after “=”/],
  ["y' = y +", /missing after “\+”/],
  ["y' = y)", /never opened/],
  ["y' = 1 2", /operator is missing/],
  ["y' = 1e999", /too large/],
  ["y' = atan2(y)", /takes 2 arguments/],
  ["y' = y2", /“y2” has no value/],
  ["y'^2 = y", /not linear in y'/],
  ["y' + floor(y') = y", /not linear in y'/],
  ["y' = 1, y' = 2", /already has an equation/],
  ["y' = x'", /x' is used here, but has no equation/],
  ["y' = 1, y(0) = 2", /two initial values/],
  ["y' = 1, y'(0) = 2", /needs no initial value/],
  ["y' = 1, x' = 1, x(1) = 0", /at one time/],
  ["y' = 1, x' = 1, x(0) = t", /must be a constant/],
  ["y' = a, a = 1, a = 2", /defined twice/],
  ["y' = a, a = 1/0", /a is not a finite number/],
  ["y' = a, a = b, b = a + 1", /circle: a → b → a/],
  ["y' = f(y), f(x) = f(x)", /circle: f → f/],
  ["y' = 1, event y'' = 0", /higher order/],
])('%s is refused', (text, message) => {
  expect(refusal(text + START).message).toMatch(message);
});

describe('limits', () => {
  test.each([
    ['brackets', `y' = ${'('.repeat(201)}y${')'.repeat(201)}`, /nesting.*200/],
    ...['-', 'sin ', 'y^', '√', 'not ', '1?1:', '|'].map((piece) => [
      piece,
      `y' = ${piece.repeat(5000)}y`,
      /nesting.*200/,
    ]),
    ...['1+', 'y ', 'y<'].map((piece) => [piece, `y' = ${piece.repeat(5000)}y`, /terms.*1,000/]),
    ['text', `y' = y #${'é'.repeat(50_000)}`, /100,000/],
    ['digits', `y' = 0.${'1'.repeat(2001)}`, /2,000/],
    ['equations', lines(201, (i) => `x${i}' = 1`), /equations.*200/],
    [
      'constants',
      `y' = 1, a500 = 1\n${lines(500, (i) => `a${i} = 1 + a${i + 1}, b${i} = 1 in 0..2a0`)}`,
      /operations.*50,000/,
    ],
    ['order', 'y^{(999999999999)} = 1', /equations.*200/],
    [
      'functions',
      `y' = f60(y), f0(x) = x + 1\n${lines(60, (i) => `f${i + 1}(x) = f${i}(f${i}(x))`)}`,
      /operations.*50,000/,
    ],
    [
      'Jacobian',
      `y' = a1500, a0 = ${lines(199, (i) => `+x${i}`)}\n${lines(199, (i) => `x${i}' = 1, x${i}(0) = 0`)}\n${lines(1500, (i) => `a${i + 1} = sin a${i}`)}`,
      /Jacobian.*250,000/,
    ],
  ])('%s', (_, text, message) => {
    expect(refusal(text + START).message).toMatch(message);
  });

  test.each([
    ['200 brackets', `y' = ${'('.repeat(200)}y${')'.repeat(200)}`, 1],
    ['1,000 terms', `y' = ${'y+'.repeat(999)}y`, 1000],
    [
      'definitions that double',
      `y' = a100, a0 = y\n${lines(100, (i) => `a${i + 1} = a${i} + a${i}`)}`,
      2 ** 100,
    ],
    ['a long line of definitions', `y' = a0, a5000 = y\n${lines(5000, (i) => `a${i}=a${i + 1}+y`)}`, 5001],
  ])('%s can be read and differentiated', (_, text, factor) => {
    const problem = readProblem(text + START);
    const jacobian = new Float64Array(1);
    problem.jacobian(0, problem.y0, jacobian);
    expect([...slope(problem, 0, [1]), ...jacobian]).toEqual([factor, factor]);
  });
});
