import { expect, test } from 'vitest';
import { PROBLEMS } from '../../../catalog/problems.ts';
import { equationsOf, resolveRun } from '../../../scene/resolve.ts';
import { allCoupled, brusselator, ring } from '../../../testing/large-problems.ts';
import { fitsPage, hasLongSteps, isSmallSystem } from './cost.ts';

test.each([
  ['the Brusselator', brusselator(100), 'radau-iia-5'],
  ['a dense system', allCoupled(200), 'radau-iia-5'],
  ['a ring', ring(120), 'gauss-6'],
])('%s under an implicit method has steps for a worker of their own', (_, equations, method) => {
  const setup = resolveRun(equations, { method });
  expect([fitsPage(setup), isSmallSystem(setup), hasLongSteps(setup)]).toEqual([false, false, true]);
});

test('the page replays Dormand–Prince on every problem of the catalogue', () => {
  const setups = PROBLEMS.map(({ id }) => resolveRun(equationsOf(id), { method: 'dormand-prince-5-4' }));
  expect(setups.filter((setup) => !fitsPage(setup) || hasLongSteps(setup))).toEqual([]);
});

test('a method among the options counts as the run’s own does', () => {
  const quenching = (reference) => resolveRun(ring(60), { scheme: 'quench', reference });
  expect([fitsPage(quenching('dop853')), fitsPage(quenching('gauss-6'))]).toEqual([true, false]);
});
