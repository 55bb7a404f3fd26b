import { expect, it } from 'vitest';
import { methodById } from '../../catalog/methods.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import { expectClose, run } from '../../testing/runs.ts';
import targets from '../../testing/step-control.data.json';
import { modulus } from '../linalg/complex.ts';
import { responseOf } from './step-control-response.ts';
import { controlRadius, edgeAt, fateOf, iGains } from './step-control.ts';

const PAIR = { weights: 'b', kind: 'embedded', perUnitStep: false };
const WHOLE_DEGREES = Array.from({ length: 90 }, (_, i) => 91 + i);

it.each(targets.boundaries)('$method along its boundary, with α = $alpha and β = $beta', (target) => {
  const response = responseOf(methodById(target.method), PAIR);
  target.degrees.forEach((degrees, i) => {
    const edge = edgeAt(response, degrees);
    const found = { radius: modulus(edge.z), u: edge.u, v: edge.v, rho: controlRadius(edge, target) };
    for (const [name, value] of Object.entries(found))
      expect(Math.abs(value - target[name][i]), `${name} at ${degrees}°`).toBeLessThan(1e-5);
  });
  const settles = (degrees) => fateOf(controlRadius(edgeAt(response, degrees), target)) === 'settles';
  const listed = (degrees) =>
    target.stableWholeDegrees.some(([from, to]) => from <= degrees && degrees <= to);
  expect(WHOLE_DEGREES.filter(settles)).toEqual(WHOLE_DEGREES.filter(listed));
});

it.each([
  ['dormand-prince-5-4', { weights: 'bHat' }],
  ['dormand-prince-5-4', { perUnitStep: true }],
  ['dop853', { kind: 'combined' }],
  ['dop853', { weights: 'bHat' }],
  ['rk4', { kind: 'doubling' }],
])('u and v of %s with %o are the slopes that real attempts show', (id, change) => {
  const estimator = { ...PAIR, ...change };
  const { z, u, v } = edgeAt(responseOf(methodById(id), estimator), 140);
  const problem = `x' = ${z.re} x - ${z.im} y\ny' = ${z.im} x + ${z.re} y\nx(0) = 1\ny(0) = 0\nt = 0..2`;
  const logs = (logH) => {
    const options = { rules: 'vieira', atol: 1e6, firstStep: Math.exp(logH), maxSteps: 1 };
    const { weights: advance, perUnitStep } = estimator;
    const { trace } = run(problem, id, 'adaptive', { ...options, advance, perUnitStep });
    return [Math.hypot(...trace.vector(1)), trace.err(1)].map(Math.log);
  };
  const [before, after] = [logs(-1e-5), logs(1e-5)];
  expectClose(logs(0)[0], 0, 1e-10);
  expectClose(
    [u, v],
    [0, 1].map((i) => (after[i] - before[i]) / 2e-5),
    1e-6,
  );
});

it('finds a typed two-stage pair marginal on the real axis', () => {
  const method = resolveMethod({ tableau: '0 |\n2/3 | 2/3\n---\n| 1/4 3/4\n| 1 0' });
  const edge = edgeAt(responseOf(method, PAIR), 180);
  expectClose([edge.z.re, edge.u, edge.v], [-2, 2, 2], 1e-12);
  expect(fateOf(controlRadius(edge, iGains(2)))).toBe('marginal');
});

it('has no answer for an implicit method, a blind estimate or a region that misses the left half-plane', () => {
  expect(responseOf(methodById('radau-iia-5'), PAIR)).toBeUndefined();
  const pair = methodById('heun-euler-2-1');
  expect(edgeAt(responseOf({ ...pair, bHat: pair.b }, PAIR), 180)).toBeUndefined();
  const backwards = resolveMethod({ tableau: '0 |\n1 | 1\n---\n| -1 0\n| 1 0' });
  expect(edgeAt(responseOf(backwards, PAIR), 180)).toBeUndefined();
});
