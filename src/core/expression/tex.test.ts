import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { randomTree, SYMBOLS } from '../../testing/random-trees.ts';
import { toProgram } from './code/program.ts';
import { parseConstant } from './constant.ts';
import { onTape } from './code/tape.ts';
import { toTex } from './tex.ts';

const parse = (text) => parseConstant(text, ['t', 'x', 'y1', 'mu', 'k_on', 'rate']);

test.each([
  ['mu*(1 - (y1^2))*x', '\\mu\\,(1 - y_1^2)\\,x'],
  ['cos(t)*x', '\\cos(t)\\,x'],
  ['sin(2*t)*cos(t)^2', '\\sin 2t\\cos^2 t'],
  ['-x/(1 + t)', '-\\frac{x}{1 + t}'],
  ['x - (t - 1) + (x*t)', 'x - (t - 1) + x\\,t'],
  ['2*3*(-x)^2', '2 \\cdot 3\\,(-x)^2'],
  ['exp(-t)*x^(3/2)', 'e^{-t}\\,x^{3/2}'],
  ['3e7 k_on rate', '3 \\times 10^{7}\\,k_{\\mathrm{on}}\\,\\mathit{rate}'],
  ['20*(1 < t <= 1.05)', '20[1 < t \\le 1.05]'],
])('%s is set as %s', (text, tex) => {
  expect(toTex(parse(text))).toBe(tex);
});

test('what is printed is valid TeX, and reads back with the same value', () => {
  function valueOf(tree) {
    const out = new Float64Array(1);
    onTape(toProgram([tree], SYMBOLS), SYMBOLS.parameterValues)(0.37, Float64Array.of(0.61, 1.3), out);
    return out[0];
  }
  fc.assert(
    fc.property(randomTree, (tree) => {
      const tex = toTex(tree);
      katex.renderToString(tex, { strict: 'error', trust: false });
      expect(valueOf(parse(`(${tex})`)), tex).toBe(valueOf(tree));
    }),
    { seed: 1, numRuns: 300 },
  );
});
