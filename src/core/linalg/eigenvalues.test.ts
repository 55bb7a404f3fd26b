import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complex, distance, fromPolar, modulus, multiply, type Complex } from './complex.ts';
import { eigenvalues } from './eigenvalues.ts';

const sorted = (entries: number[], n: number) =>
  eigenvalues(Float64Array.from(entries), n).sort((a, b) => a.re - b.re || a.im - b.im);

test('a damped oscillator has a conjugate pair', () => {
  expect(sorted([0, 1, -5, -2], 2)).toEqual(
    [-2, 2].map((im) => ({ re: expect.closeTo(-1, 13), im: expect.closeTo(im, 13) })),
  );
});

test.each([1, 1e300, 1e-300])('a companion matrix times %d has the roots of its polynomial', (unit) => {
  const matrix = [0, 1, 0, 0, 0, 1, 6, -11, 6].map((x) => x * unit);
  expect(sorted(matrix, 3).map(({ re }) => re / unit)).toEqual([1, 2, 3].map((x) => expect.closeTo(x, 11)));
});

test.each([NaN, Infinity])('a matrix with %d has none', (x) => {
  expect(sorted([1, 2, 3, 4, x, 6, 7, 8, 9], 3)).toEqual([]);
});

test('entries of any size give an answer', () => {
  const entry = fc.oneof(fc.constantFrom(0, 1, -1), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(
      fc.array(entry, { minLength: 16, maxLength: 16 }),
      (entries) =>
        sorted(entries, 4).filter(({ re, im }) => !Number.isNaN(re) && !Number.isNaN(im)).length === 4,
    ),
    { seed: 5, numRuns: 2000 },
  );
});

type Rows = number[][];

const square = (n: number, entry: (i: number, j: number) => number): Rows =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

const spectrumOf = (a: Rows) => eigenvalues(Float64Array.from(a.flat()), a.length);

const plusMinus = (im: number, re = 0) => [complex(re, im), complex(re, -im)];

/** Each known eigenvalue must have a computed one of its own, and the computed ones their exact conjugates. */
function expectSpectrum(a: Rows, known: Complex[], tolerance: number): void {
  const found = spectrumOf(a);
  expect(found).toHaveLength(known.length);
  expect(found.filter((z) => !found.some(({ re, im }) => re === z.re && im === -z.im))).toEqual([]);
  for (const z of known) {
    const gaps = found.map((other) => distance(z, other));
    expect(Math.min(...gaps)).toBeLessThanOrEqual(tolerance);
    found.splice(gaps.indexOf(Math.min(...gaps)), 1);
  }
}

test('the skew matrix of x′ = −y, y′ = x − z, z′ = y has 0 and ±i√2', () => {
  expectSpectrum(
    square(3, (i, j) => Number(i === j + 1) - Number(j === i + 1)),
    [complex(0), ...plusMinus(Math.SQRT2)],
    1e-15,
  );
});

test.each([8, 12, 16, 20, 32, 200])('periodic central differences on %d points have 2i sin(2πk/n)', (n) => {
  const a = square(n, (i, j) => Number(j === (i + 1) % n) - Number(i === (j + 1) % n));
  expectSpectrum(
    a,
    a.map((_, k) => complex(0, 2 * Math.sin((2 * Math.PI * k) / n))),
    1e-13,
  );
});

test.each([1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 1e-15])(
  'two equal springs coupled by %d have i and i√(1 + 2ε)',
  (e) => {
    const a = [
      [0, 1, 0, 0],
      [-1 - e, 0, e, 0],
      [0, 0, 0, 1],
      [e, 0, -1 - e, 0],
    ];
    expectSpectrum(a, [...plusMinus(1), ...plusMinus(Math.sqrt(1 + 2 * e))], 1e-14);
  },
);

test('a chain of 50 equal decays has one eigenvalue, exactly', () => {
  expectSpectrum(
    square(50, (i, j) => Number(i === j + 1) - Number(i === j)),
    Array(50).fill(complex(-1)),
    0,
  );
});

test('a slow mode keeps its digits beside a very fast one', () => {
  expect(sorted([-1e20, 1, 1, -1], 2)).toEqual([complex(-1e20), complex(-1)]);
});

test('an iteration that runs out of sweeps gives none', () => {
  const cycle = Float64Array.of(0, 1, 0, 0, 0, 1, 1, 0, 0);
  expect(eigenvalues(cycle, 3, 0.5)).toEqual([]);
  expect(eigenvalues(cycle, 3)).toHaveLength(3);
});

const SEEDED = { seed: 14, numRuns: 300 };
const small = fc.integer({ min: -3, max: 3 });
const direction = fc.array(small, { minLength: 12, maxLength: 12 });

const product = (a: Rows, b: Rows) =>
  square(a.length, (i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0));

/** The same map, seen in a mirror. That fills the matrix, and keeps its eigenvalues and their conditioning. */
function reflected(a: Rows, normal: number[]): Rows {
  const length = normal.slice(0, a.length).reduce((sum, x) => sum + x * x, 0) || 1;
  const mirror = square(a.length, (i, j) => Number(i === j) - (2 * normal[i] * normal[j]) / length);
  return product(mirror, product(a, mirror));
}

/** Blocks [re im; −im re] down the diagonal. */
const spirals = (modes: Complex[]) =>
  square(2 * modes.length, (i, j) => {
    const { re, im } = modes[i >> 1];
    return i === j ? re : i >> 1 === j >> 1 ? (j - i) * im : 0;
  });

test('every skew matrix of small integers has an imaginary spectrum of the right size', () => {
  const entries = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 64, maxLength: 64 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 8 }), entries, (n, x) => {
      const a = square(n, (i, j) => Math.sign(j - i) * x[8 * Math.min(i, j) + Math.max(i, j)]);
      const found = spectrumOf(a);
      expect(found).toHaveLength(n);
      expect(Math.max(...found.map(({ re }) => Math.abs(re)))).toBeLessThan(1e-14);
      // A normal matrix has the Frobenius norm of its eigenvalues.
      expect(Math.hypot(...found.map(modulus))).toBeCloseTo(Math.hypot(...a.flat()), 12);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

const withConjugates = (modes: Complex[]) => modes.flatMap(({ re, im }) => plusMinus(im, re));

test('repeated and nearly repeated eigenvalues of a normal matrix are found to rounding', () => {
  const mode = fc.tuple(
    fc.constantFrom(0, -1),
    fc.constantFrom(0, 1, 2),
    fc.constantFrom(0, 1e-12, 1e-8, 1e-4),
  );
  const modes = fc.array(
    mode.map(([re, im, gap]) => complex(re, im + gap)),
    { minLength: 1, maxLength: 6 },
  );
  fc.assert(
    fc.property(modes, direction, (known, normal) => {
      expectSpectrum(reflected(spirals(known), normal), withConjugates(known), 1e-13);
    }),
    SEEDED,
  );
});

const distinctModes = fc
  .uniqueArray(fc.tuple(small, fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
    maxLength: 4,
    selector: String,
  })
  .map((modes) => modes.map(([re, im]) => complex(re, im)));

test('distinct eigenvalues keep their digits, whatever the units of the unknowns', () => {
  fc.assert(
    fc.property(
      distinctModes,
      direction,
      direction,
      fc.constantFrom(10, 1e20),
      (known, normal, powers, base) => {
        const a = reflected(spirals(known), normal);
        const scaled = square(a.length, (i, j) => a[i][j] * base ** (powers[i] - powers[j]));
        expectSpectrum(scaled, withConjugates(known), 1e-12);
      },
    ),
    SEEDED,
  );
});

test('a Jordan block of size m has its eigenvalue to the m-th root of rounding', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 8 }), small, direction, (m, lambda, normal) => {
      const block = square(m, (i, j) => (i === j ? lambda : Number(j === i + 1)));
      expectSpectrum(reflected(block, normal), Array(m).fill(complex(lambda)), 1e-14 ** (1 / m));
    }),
    SEEDED,
  );
});

test('a companion matrix has the roots that its polynomial was built from', () => {
  fc.assert(
    fc.property(distinctModes, (modes) => {
      const roots = withConjugates(modes);
      let p = [complex(1)];
      for (const root of roots)
        p = [...p, complex(0)].map((c, k, all) => {
          const lower = multiply(root, all[k - 1] ?? complex(0));
          return complex(c.re - lower.re, c.im - lower.im);
        });
      expectSpectrum(
        square(roots.length, (i, j) => (i === 0 ? -p[j + 1].re : Number(i === j + 1))),
        roots,
        1e-9,
      );
    }),
    SEEDED,
  );
});

test('a permutation has the roots of unity of each of its cycles', () => {
  const orders = fc
    .integer({ min: 1, max: 16 })
    .chain((n) => fc.shuffledSubarray([...Array(n).keys()], { minLength: n }));
  fc.assert(
    fc.property(orders, (next) => {
      const known = next.map((_, start) => {
        const cycle = [start];
        while (next[cycle[0]] !== start) cycle.unshift(next[cycle[0]]);
        return fromPolar(1, (2 * Math.PI * cycle.filter((i) => i < start).length) / cycle.length);
      });
      expectSpectrum(
        square(next.length, (i, j) => Number(j === next[i])),
        known,
        1e-13,
      );
    }),
    SEEDED,
  );
});

test('one entry that is not finite, anywhere, leaves none', () => {
  fc.assert(
    fc.property(direction, fc.nat(8), fc.constantFrom(NaN, Infinity, -Infinity), (entries, at, bad) => {
      expect(sorted(entries.with(at, bad), 3)).toEqual([]);
    }),
    SEEDED,
  );
});
