import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError, tryReading } from '../core/base/input-error.ts';
import { fragmentOf, sceneInLink } from './link.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import { readScene } from '../scene/schema.ts';

const open = (link) => sceneInLink(new URL(link, 'file:///index.html'));
const SEED = { seed: 20261220 };

test('any scene comes back whole from its link', () => {
  const text = fc.string({ unit: 'binary' });
  const run = fc.record({
    method: fc.oneof(text, fc.record({ tableau: text })),
    h: fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
  });
  fc.assert(
    fc.property(text, fc.array(run, { minLength: 1, maxLength: 8 }), fc.nat(), (equations, runs, frame) => {
      const scene = readScene({ version: 1, problem: { equations }, runs, cursor: { frame } });
      expect(open(fragmentOf(scene))).toEqual(scene);
    }),
    SEED,
  );
});

test('a link that was cut short is refused, wherever the cut', () => {
  const fragment = fragmentOf(OPENING_SCENE);
  for (let length = 3; length < fragment.length - 2; length++) {
    expect(() => open(fragment.slice(0, length))).toThrow(InputError);
  }
});

test('random fragments and queries give a scene or a message', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('#s=', '#scene=', '?method=', '?h=', '?theme='),
      fc.oneof(fc.string(), fc.base64String(), fc.json()),
      (start, rest) => {
        expect(() => tryReading(() => open(start + rest))).not.toThrow();
      },
    ),
    { ...SEED, numRuns: 500 },
  );
});

test('a link that inflates hugely is refused by the limit', () => {
  const bomb = Buffer.from(deflateSync(new Uint8Array(30_000_000))).toString('base64url');
  expect(() => open(`#s=${bomb}`)).toThrow('limit of 1 MB');
});

test('a hand-written query is a scene', () => {
  expect(open('?method=rk4,euler&problem=logistic&panel=stability&embed=1&h=0.5')).toMatchObject({
    problem: 'logistic',
    runs: [
      { method: 'rk4', h: 0.5 },
      { method: 'euler', h: 0.5 },
    ],
    panels: ['stability'],
    display: { embed: true },
  });
});

test('a query is laid over the fragment, and other parameters are not ours', () => {
  expect(open(`?embed=1${fragmentOf(OPENING_SCENE)}`)).toEqual({
    ...OPENING_SCENE,
    display: { ...OPENING_SCENE.display, embed: true },
  });
  expect(open('?utm_source=x#heading')).toBeUndefined();
});

function opened(link) {
  const warnings = [];
  const scene = sceneInLink(new URL(link, 'file:///index.html'), undefined, (text) => warnings.push(text));
  return { scene, warnings };
}

test('a decimal comma is read, unless it could part thousands', () => {
  expect(open('?h=0,5&textSize=1,5')).toMatchObject({ runs: [{ h: 0.5 }], display: { textSize: 1.5 } });
  expect(open('?rtol=2,5e-3').runs).toEqual([{ rtol: 0.0025 }]);
  for (const h of ['1,000', '0,1,2']) expect(open(`?h=${h}`).runs).toEqual([{ h }]);
});

test.each([
  ['theme=drak', /“theme=drak” is ignored. Did you mean “dark”\?/],
  ['theme=purple', /Choose “auto”, “light” or “dark”/],
  ['textSize=9', /from 0.5 to 3/],
  ['controls=slider,caption', /Did you mean “sliders”/],
  ['example=l-stabilty', /Did you mean “l-stability”/],
  ['h=0.1&steps=5', /“steps” is ignored/],
])('%s gets a warning, and the rest of the link opens', (parameter, warning) => {
  expect(opened(`?problem=logistic&embed=yes&${parameter}`)).toMatchObject({
    scene: { problem: 'logistic', display: { embed: true, theme: 'auto', textSize: 1 } },
    warnings: [expect.stringMatching(warning)],
  });
});

test('a misspelt problem or scheme is told the nearest id', () => {
  expect(opened('?problem=logistc&scheme=fixd').warnings).toEqual([
    expect.stringContaining('Did you mean “logistic”?'),
    expect.stringContaining('Did you mean “fixed”?'),
  ]);
});

test('a number of steps in the query replaces the step size of the scene', () => {
  const fragment = fragmentOf(readScene({ version: 1, runs: [{ method: 'rk4', h: 0.1 }] }));
  expect(open(`?steps=5${fragment}`).runs).toEqual([{ method: 'rk4', steps: 5 }]);
});

test('a scene without its version opens with a warning', () => {
  expect(opened('#scene={"problem":"logistic"}')).toMatchObject({
    scene: { problem: 'logistic' },
    warnings: [expect.stringContaining('no “version”')],
  });
});
