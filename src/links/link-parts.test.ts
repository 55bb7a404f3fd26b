import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fragmentOf, sceneInLink } from './link.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import { othersIn } from './query.ts';
import { readScene } from '../scene/schema.ts';

const SEED = { seed: 20261224, numRuns: 500 };

function open(link) {
  const warnings = [];
  const scene = sceneInLink(new URL(`file:///index.html${link}`), undefined, (warning) =>
    warnings.push(warning),
  );
  return { scene, warnings };
}

const scenes = fc
  .record({
    equations: fc.string({ unit: 'grapheme' }),
    title: fc.string(),
    h: fc.double({ min: 1e-9, max: 9, noNaN: true }),
  })
  .map(({ equations, title, h }) => readScene({ version: 1, title, problem: { equations }, runs: [{ h }] }));

const plainFragment = (scene) => `#scene=${encodeURIComponent(JSON.stringify(scene))}`;
const fragments = fc.constantFrom(fragmentOf, plainFragment);
const endings = fc.constantFrom(
  '',
  ').',
  '.',
  ',',
  '>',
  '”',
  '/',
  '%29.',
  ') and more',
  '&utm_source=x',
  '?fbclid=a-b',
  '&amp;gclid=1).',
);

const wrapped = (link, width, seam) => link.match(new RegExp(`.{1,${width}}`, 'g')).join(seam);

test('a link opens whatever follows it, and however often it was encoded', () => {
  const encodings = fc.constantFrom(
    (link) => link,
    (link) => link.replace(/(?<==).*/, encodeURIComponent),
    (link) => `#${encodeURIComponent(link.slice(1))}`,
    (link) => `#${encodeURIComponent(link)}`,
    (link) => `?${encodeURIComponent(encodeURIComponent(link))}`,
    (link) => link.replace('=', '=3D'),
  );
  fc.assert(
    fc.property(scenes, fragments, encodings, endings, (scene, write, encode, ending) => {
      expect(open(encode(write(scene)) + ending)).toEqual({ scene, warnings: [] });
    }),
    SEED,
  );
});

test('a link opens after a mail program has broken its lines', () => {
  const seams = fc.constantFrom('\r\n', ' ', '%20', '%0A', '%0D%0A', '=\n', '=%0A', '\n> ', '%0A%3E%20');
  fc.assert(
    fc.property(scenes, fragments, fc.integer({ min: 60, max: 80 }), seams, (scene, write, width, seam) => {
      expect(open(wrapped(write(scene), width, seam))).toEqual({ scene, warnings: [] });
    }),
    SEED,
  );
});

test('parameters after the fragment count as a query', () => {
  for (const write of [fragmentOf, plainFragment])
    expect(open(`${write(OPENING_SCENE)}&embed=1).`).scene.display.embed).toBe(true);
});

test.each([
  '?h=0.1&method=rk4).',
  '?method=rk4&h=1/10',
  '?method=rk4&h=1/(2*5)).',
  '?method=rk4&h=0.01e+1.',
  '?method=rk4&amp;h=0.1&amp;utm_source=x',
  '?method=rk4&h=0.1?fbclid=x',
  '?method=r%0Ak4&%20h=0.1>',
  '?method=3Drk4&h=3D0.1',
  '?method%3Drk4%26h%3D1%252F10',
  '?method=rk4&h=1%252F10&print-pdf',
  '#method=rk4&h=0.1',
])('%s is RK4 with a step of 0.1', (link) => {
  const { scene, warnings } = open(link);
  expect([scene.runs, warnings]).toEqual([[{ method: 'rk4', h: 0.1 }], []]);
});

test.each([
  ['?dt=0.1', /^In the link, “dt”.*“h”/],
  ['?Method=rk4', /“Method”.*“method”/],
  ['?panels=stability', /“panels”.*“panel”/],
  ['?panel=stabilty', /“stabilty”.*“stability”/],
  ['?problme=logistic', /“problme”.*“problem”/],
  ['?step=0.1', /“step”.*“h”/],
  ['?rules=scipy', /“rules”.*whole scene/],
  ['?h=0.1&rtol=1e-6', /“rtol” is ignored.*“fixed”/],
  [plainFragment({ version: 1, runs: [{ dt: 1 }] }), /run 1, “dt”/],
])('%s gets a warning', (link, warning) => {
  expect(open(link).warnings).toEqual([expect.stringMatching(warning)]);
});

test('the host keeps its own parameters, to the letter', () => {
  expect(othersIn('?key=a%2Bb+c&amp;h=1&back=/a?b=1&lessons).&%23s%3Dabc')).toEqual([
    'key=a%2Bb+c',
    'back=/a?b=1',
  ]);
});
