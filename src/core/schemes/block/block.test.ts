import { expect, test } from 'vitest';
import { METHODS, methodById } from '../../../catalog/methods.ts';
import { findProblem } from '../../../catalog/problems.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import { framesOf, frameTitle } from '../../../state/runs/frames.ts';
import { expectClose, rowsOf, run } from '../../../testing/runs.ts';
import { stabilityOfRun } from '../../studies/stability/run-stability.ts';
import { runToEnd } from '../run.ts';
import { Unsuited } from '../unsuited.ts';
import { blindNotes, DEFAULT_BLOCK } from './suitability.ts';

const SIXTH = 'vieira-block-6-5-s12';
const SEVENTH = 'vieira-block-7-6-s16';
const COSINE = "y' = y cos(t)\ny(0) = 1\nt = 0..4";

const detest = (name, method, options) =>
  run(findProblem(`detest-${name}`).equations, method, 'block', { rtol: 1e-12, ...options });
const counts = ({ summary }) => [summary.steps, summary.rejected, summary.evaluations];

test('an abandoned block costs only its first half, and ends at its midpoint', () => {
  const orbit = detest('d4', SIXTH, { atol: 1e-3 });
  const { trace, plan } = orbit;
  expect(counts(orbit)).toEqual([38, 6 + 11, 1 + 38 * 12 + 6 * 7 + 11 * 11]);
  expect(trace.marks.map(({ kind }) => kind)).toEqual(Array(6).fill('abandoned'));
  for (const { row, t } of trace.marks) {
    const detail = plan.replay(trace, row);
    expectClose([t, trace.t(row), detail.t + detail.h], Array(3).fill(detail.t + trace.h(row) / 2), 1e-15);
    expect(detail.verdict.h * detail.verdict.proposed).toBeCloseTo(trace.h(row + 1), 12);
    expect(
      framesOf(detail)
        .slice(-4)
        .map((frame) => frameTitle(frame, detail)),
    ).toEqual(['Stage 8 of 12', 'Midpoint', 'Abandoned at the midpoint', 'Rejected']);
  }
  for (const row of rowsOf(trace)) {
    const { result, estimate } = plan.replay(trace, row);
    expect([result, estimate.err]).toEqual([trace.vector(row), trace.err(row)]);
  }
});

test('the cautious code fails less often on an eccentric orbit', () => {
  expect(counts(detest('d5', SEVENTH, { atol: 1e-8 }))).toEqual([154, 44, 3139]);
  expect(counts(detest('d5', SEVENTH, { atol: 1e-8, code: '7(6) cautious' }))).toEqual([171, 12, 2911]);
});

test('where stability limits the step, the block is cheaper than its base pair', () => {
  const options = { atol: 1e-3, code: '6(5)' };
  expect(detest('c2', SIXTH, options).summary.evaluations).toBe(314);
  expect(detest('c2', 'verner-sharp-6-5', { ...options, plainPair: true }).summary.evaluations).toBe(380);
});

test.each([
  [DEFAULT_BLOCK, 9],
  [SIXTH, 12],
  [SEVENTH, 16],
])('the stability picture charges %s with %i evaluations', (id, evaluations) => {
  const { plan } = run(COSINE, id, 'block');
  expect(stabilityOfRun({ method: methodById(id), plan }).evaluations).toBe(evaluations);
});

test('finding an event costs no evaluation', () => {
  const plain = run(COSINE, DEFAULT_BLOCK, 'block');
  const { trace, summary } = run(`${COSINE}\nevent y = 2`, DEFAULT_BLOCK, 'block');
  expect(summary.evaluations).toBe(plain.summary.evaluations);
  const times = trace.marks.filter(({ kind }) => kind === 'event').map(({ t }) => t);
  expectClose(times, [Math.asin(Math.LN2), Math.PI - Math.asin(Math.LN2)], 1e-5);
});

test.each([{ rtol: 1e-8 }, { atol: 1e-8, rtol: 0 }, { rtol: 1e-8, atol: 0 }])(
  'the default runs backwards from a component at 0, with %o',
  (tolerances) => {
    const equations = "y'' = -y\ny(0) = 0\ny'(0) = 1\nt = 0..-5";
    const { summary } = runToEnd(resolveRun(equations, { scheme: 'block', ...tolerances }));
    expectClose(summary.y, [Math.sin(-5), Math.cos(-5)], 1e-7);
  },
);

test('a run stops where f has no value', () => {
  const { summary } = run("y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2", DEFAULT_BLOCK, 'block');
  expect(summary.status).toBe('failed');
  expectClose([summary.t, summary.y], [1, 2 / 3], 1e-4);
});

test('three formulae and their aliases have a blind estimate, and a run with one says so', () => {
  const blind = METHODS.filter(({ id }) => methodById(id).block && blindNotes(methodById(id)).length > 0);
  expect(blind.map(({ id }) => id).sort()).toEqual(
    ['block-2-1-s4', 'block-3-2-s5', 'block-3-2-s6', 'sc-2-1-s4', 'sc-3-2-s6'].map((id) => `vieira-${id}`),
  );
  const { trace, summary } = run(
    "y' = if(t < 0.45, 0, 1)\ny(0) = 0\nt = 0..1",
    'vieira-block-3-2-s5',
    'block',
  );
  expect([summary.steps, trace.err(1)]).toEqual([1, 0]);
  expect(summary.y[0] - 0.55).toBeCloseTo(-0.137, 3);
  expect(summary.message).toContain('blind beyond 37.5%');
});

test.each(['rk4', 'dormand-prince-5-4', 'radau-iia-5'])('%s is no block, and each offer works', (method) => {
  const given = { scheme: 'block', method };
  const refusal = (() => {
    try {
      return runToEnd(resolveRun(COSINE, given));
    } catch (error) {
      return error;
    }
  })();
  expect(refusal).toBeInstanceOf(Unsuited);
  for (const offer of refusal.offers)
    expectClose(
      runToEnd(resolveRun(COSINE, { ...given, ...offer.run })).summary.y,
      Math.exp(Math.sin(4)),
      1e-4,
    );
});
