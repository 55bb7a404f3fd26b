import { expect, test } from 'vitest';
import { finish } from '../../../core/base/task.ts';
import { planRun, runToEnd } from '../../../core/schemes/run.ts';
import { piGains } from '../../../core/stability/step-control.ts';
import { followDrift } from '../../../core/studies/error/drift.ts';
import { measuresOf, revealed, setupsOf } from '../../../testing/lesson-runs.ts';
import { rowsOf, valueAt } from '../../../testing/runs.ts';
import { denseOutput } from './dense-output.ts';
import { energyDrift } from './energy-drift.ts';
import { piControl } from './pi-control.ts';
import { stepControl } from './step-control.ts';

function solved(scene) {
  return setupsOf(scene).map((setup) => ({ plan: planRun(setup), trace: runToEnd(setup).trace }));
}

const energyChanges = (scene, times) =>
  setupsOf(scene).map((setup) => [...finish(followDrift(setup, times).task).curves[0].change]);

/** The lengths of a hundred attempts from the middle of a run. */
const middleSteps = ({ trace }) =>
  rowsOf(trace)
    .slice(400, 500)
    .map((row) => trace.h(row));

test('equal steps fling the craft off course', () => {
  expect(measuresOf(revealed(stepControl, 1), 'error')[1]).toBeGreaterThan(10);
});

test('two more digits take about 2.5 times the steps', () => {
  const [loose, tight] = measuresOf(revealed(stepControl, 4), 'steps');
  expect(tight / loose).toBeCloseTo(2.5, 0);
});

test('no stage of the first run falls in the pulse, and the second run catches it', () => {
  const scene = revealed(stepControl, 6);
  const [{ plan, trace }] = solved(scene);
  const times = rowsOf(trace).flatMap((row) => plan.replay(trace, row).passes[0].stages.map(({ t }) => t));
  expect(times.filter((t) => t > 1 && t < 1.05)).toEqual([]);
  expect(measuresOf(scene, 'rejected')[0]).toBe(0);
  expect(measuresOf(scene, 'error')[1]).toBeLessThan(0.01);
});

test('the dense output has under a tenth of the cubic’s error', () => {
  const [{ plan, trace }] = solved(revealed(denseOutput, 3));
  const own = plan.interpolant(trace, 1);
  const errors = Array.from({ length: 21 }, (_, i) => Math.abs(valueAt(own, i / 20)[0] - Math.exp(i / 20)));
  const cubicHalfway = (1 + Math.E) / 2 + (1 - Math.E) / 8;
  expect(Math.max(...errors)).toBeLessThan(Math.abs(cubicHalfway - Math.exp(0.5)) / 10);
});

test('the ball stops at the ground', () => {
  expect(measuresOf(revealed(denseOutput, 4), 't')[0]).toBeCloseTo(Math.acosh(Math.E), 3);
});

test('RK4 leaks 100 times as much in 100 times as long, while Gauss–Legendre only wobbles', () => {
  const [short, long] = [1, 100].map((times) => energyChanges(revealed(energyDrift, 4), times));
  expect(long[0].at(-1) / short[0].at(-1) / 100).toBeCloseTo(1, 1);
  const [early, late] = [short[1], long[1]].map((changes) => Math.max(...changes.map(Math.abs)));
  expect(early).toBeGreaterThan(1e-6);
  expect(late).toBeLessThan(1.2 * early);
});

test('the implicit midpoint rule keeps the spring’s energy', () => {
  expect(Math.abs(measuresOf(revealed(energyDrift, 5), 'drift')[0])).toBeLessThan(1e-12);
});

test('I control swings about the same edge at either tolerance', () => {
  for (const steps of solved(revealed(piControl, 2)).map(middleSteps)) {
    expect(Math.min(...steps)).toBeLessThan(0.0032);
    expect(Math.max(...steps)).toBeGreaterThan(0.0034);
  }
});

test('Higham–Hall rests on its edge', () => {
  const [steps] = solved(revealed(piControl, 4)).map(middleSteps);
  for (const h of steps) expect(h).toBeCloseTo(4.39495e-3, 7);
});

test('PI control leaves no rejection on the tour', () => {
  const runs = revealed(piControl, 5).runs.map((run) => ({ ...run, ...piGains(5) }));
  expect(measuresOf(revealed(piControl, 5, { runs }), 'rejected')).toEqual([0]);
});
