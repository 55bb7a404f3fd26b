import { expect, test } from 'vitest';
import { spokenProse, spokenTex } from './spoken.ts';

test.each([
  [String.raw`\textcolor{#000001}{k_{2}}`, 'k 2'],
  [String.raw`\tfrac{1}{2} h`, '1/2 h'],
  [String.raw`\frac{a+b}{2}`, '(a+b)/2'],
  [String.raw`1.5\times 10^{-7}`, '1.5 times 10 to the power −7'],
  [String.raw`\|y_1 - \hat y_1\|`, 'norm of y 1 − y hat 1'],
  [String.raw`\hat{\mathbf y} = (1,\allowbreak 2^{3})`, 'y hat = (1, 2 to the power 3)'],
])('%s is read as %s', (tex, words) => expect(spokenTex(tex)).toBe(words));

test('a sentence keeps its words and loses its marks', () => {
  expect(spokenProse('Both [[stages|stage]] use $h$, as [[explicit]] ones do.')).toBe(
    'Both stages use h, as explicit ones do.',
  );
});
