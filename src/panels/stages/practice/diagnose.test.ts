import { describe, expect, it } from 'vitest';
import { framesOf } from '../../../state/runs/frames.ts';
import { rowsOf, run, setupOf } from '../../../testing/runs.ts';
import { diagnose, readAnswer } from './diagnose.ts';
import { rounded } from './question.ts';
import { questionsOf } from './questions.ts';

/** The questions of each frame, for each attempt. */
function exercises(setup: Parameters<typeof setupOf>, component = 0) {
  const { problem, plan, trace } = { ...setupOf(...setup), ...run(...setup) };
  return rowsOf(trace).map((row) => {
    const detail = plan.replay(trace, row);
    const moment = { run: { problem }, step: trace.nodeBefore(row) + 1, detail };
    return framesOf(detail).map((frame) => questionsOf({ ...moment, frame }, component));
  });
}

const replyTo = (question, text) => diagnose(question, readAnswer(text)) ?? 'right';
const QUADRATIC = "y' = y - t^2 + 1\ny(0) = 0.5\nt = 0..2";
const SPRING = "x' = v\nv' = -4 x\nx(0) = 1\nv(0) = 2\nt = 0..2";

describe('RK4 with h = 0.2, whose slopes are 1.5, 1.64, 1.654 and 1.7908', () => {
  const [[, [Y2, k2], [Y3], , [y1]]] = exercises([QUADRATIC, 'rk4', 'fixed', { h: 0.2 }]);
  it.each([
    ['0.5 + 0.1*1.5', 'right', Y2],
    ['1.25', 'left out $h$', Y2],
    ['0.15', 'only the change', Y2],
    ['0.8', 'a whole step', Y2],
    ['0.35', 'sign', Y2],
    ['17', 'Multiply each slope', Y2],
    ['1.64', 'right', k2],
    ['1.65', 'old time', k2],
    ['1.49', 'old value', k2],
    ['1.5', 'start of the step', k2],
    ['1.61', 'a whole step on', k2],
    ['0.328', 'do not multiply', k2],
    ['0.664', 'right', Y3],
    ['0.65', 'That follows', Y3],
    ['0.82929', 'right', y1],
    ['0.82924', 'plain average', y1],
    ['0.8308', 'row of the last stage', y1],
    ['0.829', 'close', y1],
  ])('answers %s with "%s"', (text, reply, question) => expect(replyTo(question, text)).toContain(reply));
});

describe("Heun–Euler on y' = y with h = 1: 2.5 against 2, at a tolerance of 0.125", () => {
  const options = { rtol: 0, atol: 0.125, firstStep: 1 };
  const [[, , [y1], [err], [verdict, h]]] = exercises([
    "y' = y\ny(0) = 1\nt = 0..2",
    'heun-euler-2-1',
    'adaptive',
    options,
  ]);
  it('rejects', () => expect(verdict).toMatchObject({ kind: 'verdict', accepted: false }));
  it.each([
    ['2', 'other row', y1],
    ['4', 'right', err],
    ['0.5', 'estimate itself', err],
    ['0.25', 'upside down', err],
    ['0.45', 'right', h],
    ['1.8', 'exponent is negative', h],
    ['0.225', 'left out the exponent', h],
    ['0.5', 'safety factor', h],
    ['0.567', 'exponent $-0.333$', h],
  ])('answers %s with "%s"', (text, reply, question) => expect(replyTo(question, text)).toContain(reply));
});

it('asks about one component of a system, and gives the others', () => {
  // Y2 = (1, 2) + 0.1 (2, −4) = (1.2, 1.6), where the slope is (1.6, −4.8).
  const [[, [Y2, k2]]] = exercises([SPRING, 'rk4', 'fixed', { h: 0.2 }], 1);
  expect(replyTo(Y2, '1.6')).toBe('right');
  expect(k2.given).toEqual(['\\mathbf{Y}_{2}[x] = 1.2']);
  expect(replyTo(k2, '-4.8')).toBe('right');
  expect(replyTo(k2, '1.6')).toContain('slope of $x$');
});

it('asks an implicit method for the slope at the solved stage and the sum, and nothing of Newton', () => {
  // Y = 1 − 0.5 · 2Y gives Y = 0.5 and k = −1.
  const [frames] = exercises(["y' = -2 y\ny(0) = 1\nt = 0..1", 'backward-euler', 'fixed', { h: 0.5 }]);
  expect(frames.flat().map(({ answer }) => rounded(answer, 9))).toEqual([-1, 0.5]);
});

it.each([QUADRATIC, SPRING])(
  'asks all of Dormand–Prince but its free stage, to the digits it names',
  (problem) => {
    const [, second] = exercises([problem, 'dormand-prince-5-4', 'adaptive', { rtol: 1e-6, atol: 1e-6 }]);
    expect(second.map((questions) => questions.length)).toEqual([0, 2, 2, 2, 2, 2, 2, 1, 1, 2]);
    for (const question of second.flat().filter(({ kind }) => kind === 'number')) {
      expect(diagnose(question, rounded(question.answer, question.digits))).toBeUndefined();
      expect(diagnose(question, 1.02 * question.answer)).toBeDefined();
    }
  },
);

it.each(['', '1 +', 'y', '1/0'])('refuses "%s" with a reason', (text) =>
  expect(() => readAnswer(text)).toThrow(expect.objectContaining({ name: 'InputError' })),
);
