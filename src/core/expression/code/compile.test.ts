import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { randomTree, SYMBOLS } from '../../../testing/random-trees.ts';
import { slope } from '../../../testing/typed-problems.ts';
import { compile, javaScriptOf } from './compile.ts';
import { toProgram } from './program.ts';
import { readProblem } from '../read-problem.ts';
import { parseConstant } from '../constant.ts';
import { onTape } from './tape.ts';

afterEach(() => vi.unstubAllGlobals());

/** Does to `new Function` what a strict Content-Security-Policy does. */
function forbidGeneratedCode() {
  const refuse = vi.fn<() => never>(function () {
    throw new EvalError('Refused to evaluate a string as JavaScript');
  });
  vi.stubGlobal('Function', refuse);
  return refuse;
}

test('the code holds no names, shares subexpressions and multiplies out small powers', () => {
  const code = javaScriptOf(toProgram([parseConstant('mu sin(y1)^3 + sin(y1)', ['mu', 'y1'])], SYMBOLS));
  expect(code).not.toMatch(/\bmu\b|y1|power/);
  expect(code.match(/sin\(/g)).toHaveLength(1);
});

test('the tape gives the same bits as generated code', () => {
  fc.assert(
    fc.property(fc.array(randomTree, { maxLength: 3 }), fc.double({ min: -3, max: 3 }), (trees, t) => {
      const [generated, taped] = [
        compile(trees, SYMBOLS),
        onTape(toProgram(trees, SYMBOLS), SYMBOLS.parameterValues),
      ].map((field) => {
        const out = new Float64Array(trees.length);
        field(t, Float64Array.of(0.61, -1.3), out);
        return [...out];
      });
      expect(taped).toEqual(generated);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('problems run where generated code is forbidden', () => {
  const refuse = forbidGeneratedCode();
  const value = slope(readProblem("y' = 17.5 y sin t, y(0) = 1, t = 0..1"), 1, [3]);
  const refusals = refuse.mock.calls.length;
  vi.unstubAllGlobals();
  expect([value, refusals]).toEqual([[17.5 * 3 * Math.sin(1)], 1]);
});

test('moving a slider generates no new code, and leaves the earlier problem alone', () => {
  const text = (k) => `y' = k y + 41, k = ${k}, y(0) = 1, t = 0..1`;
  const before = readProblem(text(2));
  const refuse = forbidGeneratedCode();
  const after = readProblem(text(3));
  vi.unstubAllGlobals();
  expect(refuse).not.toHaveBeenCalled();
  expect([slope(before, 0, [1]), slope(after, 0, [1])]).toEqual([[43], [44]]);
});
