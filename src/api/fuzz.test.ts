import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROBLEMS } from '../catalog/problems.ts';
import { tryReading } from '../core/base/input-error.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { readAddress } from '../links/address.ts';
import { LESSONS } from '../content/lessons/index.ts';
import { readLesson } from '../lessons/read-lesson.ts';
import { EXAMPLES, exampleScene } from '../content/examples/index.ts';
import { fragmentOf } from '../links/link.ts';
import { readScene } from '../scene/schema.ts';
import { altered, effort, mangled, wasIntruded } from '../testing/fuzz.ts';
import { analyze, solve } from './index.ts';

/** As `fc.assert`, and none of the program text among the cases may have been run. */
function expectAlways<Case>(property: fc.IProperty<Case>, runs) {
  fc.assert(property, effort(runs));
  expect(wasIntruded()).toBe(false);
}

/** What was read, or nothing after a refusal in words. Any other exception fails the test. */
function attempt(read) {
  const { value, error } = tryReading(read);
  expect(error?.message).not.toBe('');
  return value;
}

function expectSound(scene) {
  for (const { status, message = '', t, y } of attempt(() => solve(scene))?.runs ?? []) {
    expect([t, ...y].filter((x) => !Number.isFinite(x))).toEqual([]);
    expect(message).not.toMatch(/undefined|\[object/);
    expect([status, message]).not.toEqual(['failed', '']);
  }
}

const TABLEAUX = [
  '0 |\n1 | 1\n---\n| 1/2 1/2\n| 1 0',
  'Gauss\n1/2-sqrt(3)/6 | 1/4 1/4-sqrt(3)/6\n1/2+sqrt(3)/6 | 1/4+sqrt(3)/6 1/4\n---\n| 1/2 1/2',
  '\\begin{array}{c|cc} 0 & & \\\\ \\frac{2}{3} & \\frac{2}{3} & \\\\ \\hline & \\frac14 & \\frac34 \\end{array}',
  'A = np.array([[0, 0], [0.5, 0]])\nb = [0, 1]\nc = [0, 0.5]',
  'g = 1 - 1/sqrt(2);\nA = [g 0; 1-g g];\nb = [1-g g];',
  '{"A": [[0, 0], [1, 0]], "b": [0.5, 0.5]}',
  '0;0;0\n0,5;0,5;0\n;0;1',
];
const SCENES = EXAMPLES.map(({ id }) => exampleScene(id));

test('mangled equations are solved or refused', () => {
  const texts = PROBLEMS.map(({ equations }) => equations).filter(({ length }) => length < 400);
  expectAlways(
    fc.property(mangled(texts), (equations) =>
      expectSound({ version: 1, problem: { equations }, runs: [{ maxSteps: 5 }] }),
    ),
    200,
  );
});

test('mangled tableaux are analysed and run, or refused', () => {
  for (const tableau of TABLEAUX) expect(analyze(tableau).order).toBeGreaterThan(1);
  expectAlways(
    fc.property(mangled(TABLEAUX), (tableau) => {
      if (attempt(() => analyze(tableau)))
        expectSound({ version: 1, runs: [{ method: { tableau }, maxSteps: 5 }] });
    }),
    200,
  );
});

test('altered scenes are solved or refused', () => {
  expectAlways(
    fc.property(altered(SCENES), (data) => {
      const scene = attempt(() => readScene(data));
      if (scene) expectSound({ ...scene, runs: scene.runs.map((run) => ({ ...run, maxSteps: 2 })) });
    }),
    100,
  );
});

test('altered lessons open or are refused', () => {
  expectAlways(
    fc.property(altered([...LESSONS]), (data) => void attempt(() => readLesson(data))),
    100,
  );
});

test('mangled links give a scene or a message', () => {
  const links = [
    ...SCENES.slice(0, 3).flatMap((scene) => [fragmentOf(scene), `#scene=${JSON.stringify(scene)}`]),
    '?method=rk4,euler&problem=logistic&panel=stability&embed=1&h=0.5&textSize=2',
    `?lesson=${LESSONS[0].id}&step=2&theme=dark`,
    `?example=${EXAMPLES[0].id}&controls=caption`,
  ];
  expectAlways(
    fc.property(mangled(links), (link) => {
      const { search, hash } = new URL(`file:///index.html?${link.replace(/^\?/, '')}`);
      const { scene = SCENES[0] } = readAddress({ search, hash });
      expect(readScene(scene)).toEqual(scene);
    }),
    300,
  );
});

const AWKWARD = [
  "y' = -y, y(0) = 1, t = 0..1",
  "y' = -y, y(1) = 1, t = 1..1",
  "y' = y, y(2) = 1, t = 2..-2",
  "y' = 0, y(0) = 0, t = 0..1e308",
  "y' = 1, y(-1e308) = 0, t = -1e308..1e308",
  "y' = y, y(0) = 1e308, t = 0..1",
  "y' = -y, y(0) = 1e-320, t = 0..1e-320",
  "y' = cos t, y(1e16) = 0, t = 1e16..1e16 + 4",
  "y' = -1e300 y, y(0) = 1, t = 0..1",
  "y' = sqrt(-y), y(0) = 1, t = 0..1",
  "y' = sqrt(0.5 - t), y(0) = 1, t = 0..1",
  "y' = 1/t, y(0) = 1, t = 0..1",
  "y' = y^2, y(0) = 1, t = 0..2",
  "y' = -sign(y), y(0) = 0.1, t = 0..1",
  "y'' = -y, y(0) = 0, y'(0) = 1, t = 0..9, stop when y = 0, event 0/0 = y",
  "y' = -y(t - 1e-300), y(t) = 1 for t <= 0, t = 0..1",
  "y' = -y(t - 1), y(t) = sqrt(t) for t <= 0, t = 0..3",
];

const method = fc.constantFrom(
  ...'euler rk4 dormand-prince-5-4 dop853 radau-iia-5'.split(' '),
  ...[TABLEAUX[0], '0 |\n---\n| 0', '0 |\n---\n| 1\n| 1'].map((tableau) => ({ tableau })),
);

function allowedFor({ kind, min, max, integer, choices }) {
  if (kind === 'choice') return fc.constantFrom(...choices.map(({ value }) => value));
  if (kind !== 'number') return kind === 'switch' ? fc.boolean() : method;
  const numbers = [min, max, 5e-324, 1e-300, 1e-16, 1e-6, 0.01, 0.5, 1, 2, 7, 1e300];
  return fc.constantFrom(...numbers.filter((x) => x >= min && x <= max && (!integer || x % 1 === 0)));
}

test.each(SCHEMES)('$id takes any options on awkward problems', ({ id, options }) => {
  const seldom = (arbitrary, freq) =>
    fc.oneof({ arbitrary: fc.constant(undefined), weight: freq }, { arbitrary, weight: 1 });
  const given = Object.entries(options).map(([name, option]) => [name, seldom(allowedFor(option), 2)]);
  const run = fc.record({ ...Object.fromEntries(given), method: seldom(method, 2) });
  const wrong = fc.tuple(
    fc.constantFrom(...Object.keys(options)),
    fc.constantFrom(NaN, Infinity, -1, '1', null, [], {}, 1n, Math.sin, Symbol('h')),
  );
  expectAlways(
    fc.property(fc.constantFrom(...AWKWARD), run, seldom(wrong, 9), (equations, chosen, slip) =>
      expectSound({
        version: 1,
        problem: { equations },
        runs: [{ ...chosen, ...(slip && { [slip[0]]: slip[1] }), scheme: id, maxSteps: 30 }],
      }),
    ),
    100,
  );
});
