import katex from 'katex';
import { describe, expect, test } from 'vitest';
import cases from '../../testing/equations.data.json';
import { readProblem } from './read-problem.ts';

function slope({ f, y0 }, t, y) {
  const out = new Float64Array(y0.length);
  f(t, Float64Array.from(y), out);
  return [...out];
}

/** Classical Runge–Kutta, up to the end or the last point that is finite. */
function integrate(problem, steps = 2000) {
  const h = (problem.tEnd - problem.t0) / steps;
  let y = [...problem.y0];
  for (let n = 0; n < steps; n++) {
    const t = problem.t0 + n * h;
    const stage = (c, k) =>
      slope(
        problem,
        t + c * h,
        y.map((value, i) => value + c * h * k[i]),
      );
    const k1 = slope(problem, t, y);
    const k2 = stage(0.5, k1);
    const k3 = stage(0.5, k2);
    const k4 = stage(1, k3);
    const next = y.map((value, i) => value + (h / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
    if (!next.every(Number.isFinite)) return { t, y };
    y = next;
  }
  return { t: problem.tEnd, y };
}

function read(text) {
  const problem = readProblem(text);
  for (const { tex } of problem.echo) katex.renderToString(tex, { strict: 'error', trust: false });
  return problem;
}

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
