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
