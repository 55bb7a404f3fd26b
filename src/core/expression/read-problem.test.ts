import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '../../testing/equations.data.json';
import { integrate, readTypeset as read, slope } from '../../testing/typed-problems.ts';
import { tryReading } from '../base/input-error.ts';
import { readProblem } from './read-problem.ts';

describe('problems as people type them', () => {
  test.each(cases.filter((entry) => entry.expect))('$name', ({ text, expect: target }) => {
    const { y } = integrate(read(text));
    expect(y).toHaveLength(target.length);
    y.forEach((value, i) =>
      expect(Math.abs(value - target[i])).toBeLessThan(1e-10 * Math.max(1, Math.abs(target[i]))),
    );
  });

  test.each(cases.filter((entry) => entry.stops))('$name', ({ text, stops }) => {
    expect(integrate(read(text)).t).toBeCloseTo(stops.near, 2);
  });

  const messages = {
    'no initial value': /v\(0\) is missing/,
    'unknown function': /“sine”.*Did you mean sin\?/,
    'open bracket': /Line 1, column 6: .*never closed/,
    'program text': /Line 1, column 16: “\.” is not mathematics/,
  };
  test.each(cases.filter((entry) => entry.refuse))('$name', ({ name, text }) => {
    expect(() => readProblem(text)).toThrow(messages[name]);
  });
});

const START = '\ny(0) = 1\nt = 0..1';

describe('spellings of a right-hand side', () => {
  const [t, y, mu] = [0.7, 0.3, 2];
  const { sin, cos, exp, sqrt, PI } = Math;
  test.each([
    ['y(1-y)', y * (1 - y)],
    ['y(1-y)^2', y * (1 - y) ** 2],
    ['y(1+t)', y * (1 + t)],
    ['y(t-y)', y * (t - y)],
    ['mu(1-y^2)', mu * (1 - y * y)],
    ['ty', t * y],
    ['μy', mu * y],
    ['\\mu y', mu * y],
    ['1/2y', y / 2],
    ['-y(t)^2', -y * y],
    ['y - y(0)', y - 1],
    ['2^3^2', 512],
    ['2^-t', 2 ** -t],
    ['te^t', t * exp(t)],
    ['e^{-2t}', exp(-2 * t)],
    ['2e-1y', 0.2 * y],
    ['1.5d0 y', 1.5 * y],
    ['1./y', 1 / y],
    ['2.^t', 2 ** t],
    ['sin 2t cos t', sin(2 * t) * cos(t)],
    ['ycost', y * cos(t)],
    ['cos2t', cos(2 * t)],
    ['sin 2πt', sin(2 * PI * t)],
    ['sin^2 t', sin(t) ** 2],
    ['sin²t', sin(t) ** 2],
    ['sin(t)^2', sin(t) ** 2],
    ['sin t^2', sin(t * t)],
    ['\\sin^{-1} y', Math.asin(y)],
    ['\\log_{10} t', Math.log10(t)],
    ['\\log_2t', Math.log2(t)],
    ['log(8, 2)', 3],
    ['Sin[t]', sin(t)],
    ['½y⁻²', 0.5 / y ** 2],
    ['√y t', sqrt(y) * t],
    ['\\sqrt[3]{-8}', -2],
    ['\\frac12y', y / 2],
    ['\\frac ty', t / y],
    ['\\frac1y', 1 / y],
    ['\\mathrm{e}^{t}\\cdot\\operatorname{sgn}(y)', exp(t)],
    ['math.pow(y, 3) + np.pi', y ** 3 + PI],
    ['|y - |t||', t - y],
    ['2|y|t', 2 * y * t],
    ['\\left|y - 1\\right|', 1 - y],
    ['⌊10t⌋', 7],
    ['max(y, t, 0)', t],
    ['[0.5 < t < 1]', 1],
    ['20·[1 < t < 1.05]', 0],
    ['2 if(t < 1, y, 0)', 2 * y],
    ['y if (t > 1) else 2', 2],
    ['t > 1 ? 1 : t > 0 ? 2 : 3', 2],
    ['[t>1||y<1]', 1],
    ['(t > 0) & (y > 1)', 0],
    ['np.where((t > 1) | (y < 1), 4, 5)', 4],
    ['[not t > 1 and y ≠ 0]', 1],
    ['heaviside(t - 1) + sign(y)', 1],
    ['mod(-t, 1)', 1 - t],
    ['t % 0.5', t - 0.5],
    ['t mod 0.5', t - 0.5],
    ['10t // 2', 3],
    ['\\begin{cases} 1 & t < 0 \\\\\n y, & \\text{if } t \\le 1 \\\\ 3 & \\text{otherwise} \\end{cases}', y],
    ['\\begin{cases} 1 & \\text{for } t < 0 \\\\ 2 & \\text{for } t \\ge 0 \\end{cases}', 2],
    ['\r\n\\begin{cases} y & t > 0 \\end{cases}', y],
    ['y % a comment', y],
    ['y % 1st equation', y],
    ['y // growth', y],
    ['y +\n t', y + t],
    ['y\n - t', y - t],
    ['y + ...\n t', y + t],
    ['y.', y],
  ])('%s', (formula, value) => {
    expect(slope(read(`y' = ${formula}${START}\nmu = 2`), t, [y])[0]).toBeCloseTo(value, 13);
  });
});

describe('spellings of a statement', () => {
  test.each([
    "y'' = -4y",
    'y″ = −4y',
    'y" = -4y',
    'ÿ = -4y',
    '\\ddot{y} = -4y',
    '\\ddot y = -4y',
    'y^{\\prime\\prime} = -4y',
    'y^{(2)} = -4y',
    'd^2y/dt^2 = -4y',
    'd²y/dt² = -4y',
    'd2y/dt2 = -4y',
    '\\frac{\\mathrm{d}^2 y}{\\mathrm{d}t^2} = -4y',
    '\\frac{d^2}{dt^2} y = -4y',
    'd^2/dt^2(y) = -4y',
    'diff(y, t, 2) == -4*y',
    "y''(t) = -4y(t)",
    "y = -y''/4",
    "0 = y'' + 4y",
    "my'' + ky = 0, m = 2, k = 8",
    "my'' = -8y, m = 2",
    "y''(1 + t^2) = -4y(1 + t^2)",
    "y'' = f(t, y); f(s, y) = -4y",
    "$$\\begin{aligned} y'' &= -k y \\\\ k &= 4 \\end{aligned}$$",
    "\\begin{cases} y'' = -k y, \\\\ k = 4 \\end{cases}",
  ])('%s', (equation) => {
    expect(slope(read(`${equation}${START}\ny'(0) = 0`), 1, [3, 5])).toEqual([5, -12]);
  });

  test.each([
    't = -1..2',
    't = -1...2',
    't in [-1, 2]',
    't ∈ [−1, 2]',
    't \\in \\left[-1, 2\\right]',
    '-1 ≤ t ≤ 2',
    't = -1 to 2',
    'for t from -1 to 2',
    'tspan = [-1 2]',
    't_span = (-1, 2)',
    't = -1..2a, a = 1',
  ])('%s', (interval) => {
    expect(read(`dydt = y\ny(-1) = 1\n${interval}`)).toMatchObject({ t0: -1, tEnd: 2 });
  });

  test('one name may be spelt in several ways', () => {
    const problem = read("y_1' = y₂ \\lambda, y2' = -y_{1} λ, lambda = 2, y_1(0) = 0, y_2(0) = 1, t = 0..1");
    expect(slope(problem, 0, [3, 5])).toEqual([10, -6]);
    expect(problem.states).toEqual([
      { text: 'y_1', tex: 'y_1' },
      { text: 'y_2', tex: 'y_2' },
    ]);
  });

  test.each(['__proto__', 'toString', 'hasOwnProperty', 'e', 'gamma', 'step', 'event', 'out', 'r0', 'dx'])(
    '%s is only a name',
    (name) => {
      expect(slope(read(`y' = ${name}*y${START}\n${name} = 2`), 0, [3])).toEqual([6]);
    },
  );

  test('an equation may use the highest derivative of another', () => {
    expect(slope(read(`x' + y' = t, y' = 2x, x(0) = 0${START}`), 1, [3, 5])).toEqual([-5, 6]);
  });
});

describe('what a problem holds', () => {
  test('the echo shows the reading', () => {
    expect(read("y' = a y cos(t)\ny(0) = 1, a = 1\nt = 0..8").echo).toEqual([
      { kind: 'equation', tex: "y' = a\\,y\\cos t" },
      { kind: 'initial', tex: 'y(0) = 1' },
      { kind: 'parameter', tex: 'a = 1' },
      { kind: 'interval', tex: 't \\text{ from } 0 \\text{ to } 8' },
    ]);
    expect(read(`y' = 1/2y${START}`).echo[0].tex).toBe("y' = \\frac{1}{2}\\,y");
  });

  test('numbers are parameters, and formulas follow them', () => {
    const problem = read("y' = b y, a = 1/4 in 0..10, b = 2a, y(a) = 3b, t = a..8a");
    expect(problem.parameters).toEqual([{ name: { text: 'a', tex: 'a' }, value: 0.25, range: [0, 10] }]);
    expect(problem).toMatchObject({ t0: 0.25, tEnd: 2, y0: Float64Array.of(1.5), autonomous: true });
  });

  test('the formula is not simplified', () => {
    expect(slope(read(`y' = y + 0·sqrt(20 − y)${START}`), 0, [21])).toEqual([NaN]);
  });

  test('the Jacobian runs row by row', () => {
    const out = new Float64Array(4);
    read(`y'' = 2(1 - y^2) y' - y, y'(0) = 0${START}`).jacobian(0, Float64Array.of(3, 5), out);
    expect([...out]).toEqual([0, 1, -61, -16]);
  });

  test('events', () => {
    const { events } = read(
      `y' = -y${START}\nevent y = 0.5\nevent y' = t rising\nstop when y = 0 falling\nstop when y > 2`,
    );
    expect(
      events.map(({ label, direction, terminal, g }) => [
        label,
        direction,
        terminal,
        g(1, Float64Array.of(3)),
      ]),
    ).toEqual([
      ['y = 0.5', 0, false, 2.5],
      ["y' = t", 1, false, -4],
      ['y = 0', -1, true, 3],
      ['y > 2', 1, true, 1],
    ]);
  });

  test.each([
    ['[1 < t < 1.05]', [1, 1.05]],
    ['floor(t) + floor(t)', [1, 2]],
    ['mod(t, 1.2)', [1.2, 2.4]],
    ['round(t - 0.1)', [0.6, 1.6, 2.6]],
    ['|t - 1| + min(t, 2) + heaviside(t - 2.5) + [1 < 2]', [1, 2, 2.5]],
  ])('the switches of %s change sign at its joints', (formula, joints) => {
    const { switches, y0 } = read(`y' = ${formula}${START}`);
    const grid = Array.from({ length: 280 }, (_, i) => (i + 10) / 100);
    const found = grid.flatMap((t) =>
      switches.filter(({ g }) => g(t - 0.005, y0) * g(t + 0.005, y0) < 0).map(() => t),
    );
    expect(found).toEqual(joints);
    expect(switches.some((entry) => entry.dependsOnState)).toBe(false);
  });

  test('a switch knows that it depends on the state', () => {
    expect(read(`y' = -sign(r), r = y - t${START}`).switches).toMatchObject([{ dependsOnState: true }]);
  });

  test('an invariant that friction destroys is dropped', () => {
    const text = (c) => `y'' = -y - ${c}y', y'(0) = 0${START}\ninvariant E = y^2 + y'^2`;
    expect(read(text(0)).invariants[0].value(0, Float64Array.of(3, 4))).toBe(25);
    expect(read(text(0.1))).toMatchObject({
      invariants: [],
      warnings: [expect.stringContaining('invariant E')],
    });
  });
});

test('any text is read and typeset, or refused with an InputError', () => {
  const pieces =
    String.raw`y y' y'' x x' t a k e 0 1 2.5 + - * / ^ ( ) (0) (t) [ ] { } | = == < , ; .. in if else ? : sin max floor \frac \sqrt √ ² ½ _ ' % // & \\ \begin{cases} \end{cases} exact event invariant stop to dy/dt f(t) y(0) \dot`.split(
      ' ',
    );
  const noise = fc.oneof(
    fc.array(fc.constantFrom(...pieces, ' ', '\n'), { maxLength: 5 }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const seeds = [
    ...cases.map(({ text }) => text),
    `y' = f(t) y, f(s) = a, a = 1 in 0..2${START}\nexact y = y(0) e^(a t)\nevent y = 2 rising\ninvariant H = y e^-t`,
  ];
  fc.assert(
    fc.property(fc.constantFrom(...seeds), fc.nat(200), fc.nat(3), noise, (seed, position, cut, insert) => {
      const at = position % (seed.length + 1);
      const text = seed.slice(0, at) + insert + seed.slice(at + cut);
      const { value, error } = tryReading(() => read(text));
      value?.jacobian(0, value.y0, new Float64Array(value.y0.length ** 2));
      expect(error?.place?.to ?? 0).toBeLessThanOrEqual(text.length);
    }),
    { seed: 1, numRuns: 1500 },
  );
});
