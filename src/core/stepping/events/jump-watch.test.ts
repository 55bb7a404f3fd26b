import { describe, expect, it } from 'vitest';
import { resolveRun } from '../../../scene/resolve.ts';
import { expectClose } from '../../../testing/runs.ts';
import { SCHEMES } from '../../schemes/index.ts';
import { runToEnd } from '../../schemes/run.ts';

const summaryOf = (text, one) => runToEnd(resolveRun(text, one)).summary;
const PULSE = "y' = -y + 10 [4 < t < 5], y(0) = 0, t = 0..10";
const PULSE_END = 10 * (Math.exp(-5) - Math.exp(-6));

describe('a jump of f', () => {
  it.each(SCHEMES.map(({ id }) => id))('is not passed in silence by %s', (scheme) => {
    const text = scheme === 'taylor-lagrange' ? "y' = 1 + y + [y > 1], y(0) = 0, t = 0..1" : PULSE;
    expect(summaryOf(text, { scheme }).message).toMatch(/jump of f at t = |whole pulse of f near t = 4.5/);
  });

  it.each(['adaptive', 'correction', 'three-grids', 'block'])(
    'comes with an offer that mends %s',
    (scheme) => {
      const [offer] = summaryOf(PULSE, { scheme }).offers;
      const { y, message = '', offers } = summaryOf(PULSE, { scheme, ...offer.run });
      expectClose(y, [PULSE_END], 1e-5);
      expect([/jump|pulse/.test(message), offers]).toEqual([false, undefined]);
    },
  );

  it('is found among very many short steps', () => {
    expect(summaryOf(PULSE, { steps: 99_999 }).message).toMatch(
      'jump of f at t = 4, so its error may be far larger than its order',
    );
  });

  it.each([
    ['[sin(t) > 0.99999]', 1.571],
    ['max(0, 1 - 10 abs(t - 4.5))', 4.45],
    ['exp(-((t - 5)/0.01)^2)', 5],
    ["[abs(x - 5) < 0.01], x' = 1, x(0) = 0", 5],
  ])('or a pulse %s inside one step is named', (term, t) => {
    expect(summaryOf(`y' = -y + ${term}, y(0) = 0, t = 0..10`, { h: 2 }).message).toMatch(
      `pulse of f near t = ${t},`,
    );
  });

  it.each([
    '(t - 1) heaviside(t - 1)',
    'abs(t - 2)',
    'if(y > 0.5, 0.5, y)',
    '[t > 11]',
    'exp(-(t - 5)^2)',
    'tanh(t - 3)',
  ])('is not claimed of %s', (term) => {
    for (const options of [{}, { h: 0.25 }])
      expect(summaryOf(`y' = -y + ${term}, y(0) = 1, t = 0..10`, options).message).toBeUndefined();
  });
});

it.each([
  ["y' = 100 [0.5 < y(t - 1) < 0.52] + 1, y(t) = 0 for t <= 0, t = 0..2", {}, 'pulse of f near t = 1.51'],
  ["y' = y(t - 1), y(t) = [-0.6 < t < -0.55] for t <= 0, t = 0..1", { h: 0.5 }, 'pulse of f near t = 0.425'],
  ["y' = -sign(y(t - 1)), y(t) = 1 for t <= 0, t = 0..10", { rtol: 1e-3 }, 'jump of f at t = 2'],
  ["y' = -y + [t > 0], y(0) = 0, t = 0..1", { method: 'rk4' }, 'jump of f at t = 0,'],
  ["y' = -y + [t >= 1], y(0) = 0, t = 0..2", { h: 0.1 }, 'jump of f at t = 1,'],
  ["y' = -1/y, y(0) = 1, t = 0..2", { rtol: 1e-3 }, 'f is infinite there'],
  ["y' = -1/y, y(0) = 1, t = 0..2", { maxSteps: 2000 }, 'f is infinite there'],
  ["y' = 1e6 + 1/(1 - t), y(0) = 1, t = 0..5", {}, 'steps across t = 1, and what follows may mean nothing'],
  ["y' = -y/abs(y), y(0) = 1, t = 0..3", { rtol: 1e-9, maxSteps: 2000 }, 'sticks to a jump'],
  ["v' = -sign(v), v(0) = 1, t = 0..3", { method: 'radau-iia-5' }, 'sticks to a jump'],
  ["v' = -sign(v), v(0) = 1, t = 0..3", { method: 'backward-euler' }, 'sticks to a jump'],
  ["y' = -y(t - pi/2), y(t) = cos t for t <= 0, t = 0..20", { method: 'fehlberg-7-8' }, 'estimates no error'],
])('%s, with %j, owns up', (text, options, words) => {
  expect(summaryOf(text, options).message).toMatch(words);
});

it.each([
  ["y' = -y + [t >= 1], y(0) = 0, t = 0..2", { method: 'gauss-6', h: 0.1 }],
  ["y' = floor(t), y(0) = 0, t = 0..4", { method: 'euler', h: 0.5 }],
  ["y' = abs(sin(pi t)), y(0) = 0, t = 0..20", { method: 'rk4' }],
  ["y' = sin(t - 1)/(t - 1), y(0) = 0, t = 0..3", {}],
  ["y' = -y/(1 + y), y(0) = 3, t = 0..9", {}],
  ["y' = -y, y(0) = 3, t = 0..9", { method: 'fehlberg-7-8' }],
])('%s, with %j, has nothing to own up to', (text, options) => {
  expect(summaryOf(text, options).message).toBeUndefined();
});

it('calls no collision stiff', () => {
  expect(summaryOf("r'' = -1/r^2, r(0) = 1, r'(0) = 0, t = 0..3", {}).message).not.toMatch('stiff');
});

describe('a run that cannot go on', () => {
  const FRICTION = "x'' = -x - 0.3 sign(x'), x(0) = 1, x'(0) = 0, t = 0..200";

  it.each(["y' = 1e12 [t > 1], y(0) = 0", "y' = 1e6 + 1e20 [t > 1], y(0) = 1"])(
    'blames the jump of %s',
    (text) => {
      const { status, message } = summaryOf(`${text}, t = 0..5`, {});
      expect(status).toBe('failed');
      expect(message).toMatch(/^Stopped at t = 1, at a jump of f/);
      expect(message).not.toMatch('blow');
    },
  );

  it.each([
    [FRICTION, { maxSteps: 5000 }],
    [FRICTION, { rtol: 1e-3 }],
    [FRICTION, { method: 'radau-iia-5', rtol: 1e-6, maxSteps: 2000 }],
    [FRICTION, { scheme: 'three-grids', maxSteps: 2000 }],
    ["v' = -sign(v), v(0) = 1, t = 0..5", { atol: 0 }],
    ["v' = -sign(v), v(0) = 1, t = 0..5", { h: 0.07 }],
    ["v' = -sign(v), v(0) = 1, t = 0..5", { method: 'backward-euler', h: 0.07 }],
  ])('says that %s sticks, with %j', (text, options) => {
    const { message, offers } = summaryOf(text, options);
    expect(message).toMatch('sticks to a jump of f');
    expect(message).not.toMatch(/less accuracy|stiff/);
    expect(offers).toBeUndefined();
  });

  it.each(['adaptive', 'three-grids', 'block'])(
    'for stiffness under %s offers Radau, which gets there',
    (scheme) => {
      const text = "y' = -1e7 (y - cos t) - sin t, y(0) = 1, t = 0..5";
      const stiff = { scheme, maxSteps: 2000 };
      const { message, offers } = summaryOf(text, stiff);
      expect(message).toMatch('Stability keeps the steps short');
      expect(message).not.toMatch('less accuracy');
      expectClose(summaryOf(text, { ...stiff, ...offers[0].run }).y, [Math.cos(5)], 1e-6);
    },
  );
});
