import { describe, expect, test } from 'vitest';
import { finish } from '../../../core/base/task.ts';
import { finishedRun } from '../../../core/studies/error/signed-error.ts';
import { regionShares, trustPoints } from '../../../core/studies/error/trust.ts';
import { takeMeasures } from '../../../jobs/measures.ts';
import { PROPORTIONALITY_JOBS } from '../../../jobs/proportionality.ts';
import { truthTask } from '../../../jobs/runs.ts';
import { equationsOf, resolveRun } from '../../../scene/resolve.ts';
import { LESSONS } from '../index.ts';
import { sceneOfStep, withFields } from '../../../lessons/steps.ts';

/** The runs of a step as it opens, and once its answer is revealed. */
function runsOf(id, title) {
  const lesson = LESSONS.find((one) => one.id === id);
  const index = lesson.steps.findIndex((step) => step.title === title);
  const scene = sceneOfStep(lesson, index);
  const [before, after] = [scene, withFields(scene, lesson.steps[index].question?.reveal)].map(
    ({ problem, runs }) => runs.map((run) => ({ equations: equationsOf(problem), run })),
  );
  return { before, after };
}

const read = ({ equations, run }, of, where = {}) =>
  finish(takeMeasures({ equations, runs: [run], wanted: { value: { of, ...where } } })).value;
const changed = ({ equations, run }, options) => ({ equations, run: { ...run, ...options } });
const traceOf = ({ equations, run }) => finish(finishedRun(resolveRun(equations, run))).trace;
const trustOf = (input) => trustPoints(traceOf(input), finish(truthTask(input.equations)));

function proportionalityOf(input, where = 'mesh') {
  const { t0, tEnd } = resolveRun(input.equations, input.run).problem;
  const question = { where, quantity: 'value', component: 0, range: [t0, tEnd] };
  const { curves, judgement } = finish(PROPORTIONALITY_JOBS.proportionality({ ...input, ...question }).task);
  const heights = curves.map(({ drawn }) => Math.max(...drawn.map(({ value }) => Math.abs(value) || 0)));
  return { verdict: judgement.verdict, heights };
}

function expectNear(value, target, share) {
  expect(Math.abs(value / target - 1)).toBeLessThan(share);
}

describe('tolerance-is-not-error', () => {
  const step = (title) => runsOf('tolerance-is-not-error', title);

  test('the error dwarfs the sum of the tolerances', () => {
    const [run] = step('Every step passes').before;
    expect(read(run, 'error')).toBeGreaterThan(1000 * read(run, 'steps') * read(run, 'tolerance'));
  });

  test('the error is roughly proportional to the tolerance', () => {
    const [loose, tight] = step('What a tolerance does give you').after;
    expectNear(read(tight, 'error'), read(loose, 'error') / 100, 0.5);
    const { verdict, heights } = proportionalityOf(loose);
    expect(verdict).toBe('settles');
    expect(Math.abs(heights[2] - heights[1])).toBeLessThan(Math.abs(heights[1] - heights[0]));
  });
});

describe('estimating-the-error', () => {
  const step = (title) => runsOf('estimating-the-error', title);

  test('the first estimate is twice the gap between the finer grids', () => {
    const [run] = step('Three grids').before;
    expect(trustOf(run).map(({ estimate, rEst }) => estimate / rEst)[0]).toBeCloseTo(
      2 * (1.5 ** 2 - (4 / 3) ** 3),
      12,
    );
  });

  test('Richardson sides with the special integrator', () => {
    const [itself, special] = step('Check the checker').before;
    const found = (run) => read(run, 'estimate') / (read(run, 'y') - read(run, 'trueY'));
    expect(Math.abs(found(itself))).toBeLessThan(0.05);
    for (const run of [special, changed(itself, { technique: 'richardson' })]) expectNear(found(run), 1, 0.1);
  });

  test('the alarm rings for the second estimate, and a cap on the step silences it', () => {
    const { before, after } = step('Winning back trust');
    const wild = trustOf(before[0]).filter(({ rEst }) => Math.abs(rEst) > 10);
    expect(wild.length).toBeGreaterThan(5);
    for (const { rTrue, rEst } of wild) expectNear(rTrue / rEst, 1, 0.3);
    expect(regionShares(trustOf(after[0]))[0]).toBe(100);
    expect(regionShares(trustOf(changed(before[0], { atol: 1e-2 })))[0]).toBeLessThan(20);
  });
});

describe('quenching', () => {
  const step = (title) => runsOf('quenching', title);

  test('a tighter tolerance leaves the error above the line', () => {
    const [run] = step('Over the line').before;
    for (const rtol of [1e-5, 1e-6])
      expect(read(changed(run, { rtol }), 'largestScaledError')).toBeGreaterThan(rtol);
  });

  test('a step costs five evaluations, and about 18 with the reference', () => {
    const [plain, quenched] = step('The price').after;
    expectNear(read(plain, 'evaluations'), 5 * read(plain, 'steps'), 0.02);
    expectNear(read(quenched, 'evaluations'), 18 * read(plain, 'steps'), 0.02);
  });

  test('chaos takes the true error through the line, later if the tolerance is tighter', () => {
    const [unaware] = step('Who watches the reference?').before;
    expect(read(unaware, 'largestScaledError')).toBeGreaterThan(read(unaware, 'tolerance'));
    const [careful] = step('Knowing when to stop').before;
    expect(read(changed(careful, { rtol: 1e-6 }), 't')).toBeGreaterThan(read(careful, 't'));
  });
});

test('euler-under-control: DOP853 alone ends within the tolerance', () => {
  const [euler, direct] = runsOf('euler-under-control', 'Who does the work?').before;
  const tolerance = read(euler, 'tolerance');
  expect(read(euler, 'largestScaledError')).toBeLessThan(tolerance);
  expect(read(euler, 'error')).toBeLessThan(read(direct, 'error') / 100);
  expect(read(direct, 'error')).toBeLessThan(tolerance * read(direct, 'trueY'));
});

describe('error-embedding', () => {
  const step = (title) => runsOf('error-embedding', title);

  test('embedding Heun–Euler is Heun’s method', () => {
    const [embedded, heun] = step('An old friend').after;
    expect(read(embedded, 'y')).toBeCloseTo(read(heun, 'y'), 12);
  });

  test('the plain run has order 4, and the embedded run order 5', () => {
    const gain = (run) => read(run, 'error') / read(changed(run, { steps: 2 * run.run.steps }), 'error');
    const [plain, embedded] = step('Once is not enough').after;
    expectNear(gain(plain), 16, 0.2);
    expectNear(gain(embedded), 32, 0.2);
  });

  test('the gap widens with the work', () => {
    const [embedded, plain] = step('Same cost, smaller error').before;
    const gap = (rtol) =>
      read(changed(plain, { rtol }), 'error') / read(changed(embedded, { rtol }), 'error');
    expect(gap(1e-10)).toBeGreaterThan(3 * gap(1e-7));
  });
});

describe('jumps-and-delays', () => {
  const step = (title) => runsOf('jumps-and-delays', title);

  test('landing on the jumps settles the noise, for less work', () => {
    const [ignoring, landing] = step('Land on the jumps').after;
    const [noisy, calm] = [ignoring, landing].map((run) => proportionalityOf(run));
    expect([noisy.verdict, calm.verdict]).toEqual(['scatters', 'settles']);
    expect(Math.min(...noisy.heights)).toBeGreaterThan(2000);
    expect(Math.max(...calm.heights)).toBeLessThan(20);
    expect(read(landing, 'evaluations')).toBeLessThan(read(ignoring, 'evaluations') / 2);
  });

  test('the wrong branch costs far more', () => {
    const [right, wrong] = step('Which side of the jump?').after;
    expect(read(wrong, 'evaluations')).toBeGreaterThan(3 * read(right, 'evaluations'));
  });

  test('the delay equation reaches −1/2 at t = 2', () => {
    const [{ equations, run }] = step('An equation with a memory').before;
    expect(read({ equations: equations.replace('0..1', '0..2'), run }, 'y')).toBeCloseTo(-0.5, 10);
  });

  test('only an interpolant that outdoes the method settles', () => {
    const [cubic, quadratic] = step('Reading the past').after;
    const [, orderFour] = step('A better method?').after;
    const verdicts = [cubic, quadratic, orderFour].map(
      (run) => proportionalityOf(run, 'interpolant').verdict,
    );
    expect(verdicts).toEqual(['settles', 'scatters', 'scatters']);
    expectNear(read(quadratic, 'steps'), read(cubic, 'steps'), 0.1);
  });
});
