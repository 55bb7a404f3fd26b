import { expect, test, vi } from 'vitest';
import { solve } from '../api/index.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { VERSION_1 } from '../testing/version-1.ts';
import { changeRun, chooseScheme } from './edits.ts';
import { EXAMPLES, exampleScene } from '../content/examples/index.ts';
import { OPENING_SCENE } from './opening.ts';
import { PAPERS, sceneOfRow } from '../content/papers/index.ts';
import { PANEL_IDS } from './schema.ts';
import { fieldWarnings, panelWarnings } from './warnings.ts';

const DECAY = { equations: "y' = -k y\nk = 2\ny(0) = 1\nt = 0..5" };
const EULER = { tableau: '0 |\n---\n| 1' };
const inRun = (run) => ({ runs: [{}, run] });

test.each([
  [inRun({ dt: 0.1 }), /^In run 2, “dt” is unknown here and is ignored. Did you mean “h”\?$/],
  [inRun({ RelTol: 1e-3 }), /“RelTol”.*“rtol”/],
  [inRun({ abs_tol: 1e-3 }), /“abs_tol”.*“atol”/],
  [inRun({ max_step: 1 }), /“max_step”.*“maxStep”/],
  [inRun({ maxiters: 9 }), /“maxiters”.*“maxSteps”/],
  [inRun({ mehtod: 'rk4' }), /“mehtod”.*“method”/],
  [inRun({ options: { rtol: 1 } }), /“options”.*in the run itself/],
  [inRun({ tableau: EULER.tableau }), /“tableau”.*belongs in the “method”/],
  [inRun({ constructor: 1 }), /“constructor” is unknown here and is ignored\.$/],
  [inRun({ method: { ...EULER, Name: 'Mine' } }), /run 2’s method, “Name”.*“name”/],
  [inRun({ h: 1, rtol: 1e-9 }), /run 2, “rtol” is ignored.*scheme is “fixed”/],
  [inRun({ method: 'rk4', h: 0.1, steps: 5 }), /run 2, “steps” is ignored: “h”/],
  [{ equations: DECAY.equations }, /“equations”.*belongs in “problem”/],
  [{ h: 0.1 }, /“h”.*belongs in a run/],
  [{ dt: 0.1 }, /“dt”.*“h”, in a run/],
  [{ run: [{}] }, /“run”.*“runs”/],
  [{ theme: 'dark' }, /“theme”.*belongs in “display”/],
  [{ problem: { ...DECAY, parameters: { k: 3 } } }, /problem, “parameters”.*“equations”, such as k = 2/],
  [{ problem: { ...DECAY, tspan: [0, 1] } }, /“tspan”.*t = 0\.\.5/],
  [{ display: { embedded: true } }, /display, “embedded”.*“embed”/],
  [{ cursor: { step: 3 } }, /cursor, “step”.*“attempt”/],
  [{ settings: { solutoin: {} } }, /settings, “solutoin”.*“solution”/],
  [{ panels: ['stabilty'] }, /no panel called “stabilty”.*“stability”/],
  [{ panels: ['zebra'] }, /no panel called “zebra”. The panels are stages, /],
  [{ problem: { equations: `${DECAY.equations}\nexact y = exp(t)` } }, /exact solution is not used/],
  [{ problem: { equations: `${DECAY.equations}\ninvariant E = y` } }, /invariant E/],
])('%j gets one warning', (fields, warning) => {
  expect(solve({ version: 1, ...fields }).warnings).toEqual([expect.stringMatching(warning)]);
});

test('a misspelt run is carried out as if the fields were not there, and each is named', () => {
  const scene = { version: 1, problem: 'logistic' };
  expect(solve({ ...scene, runs: [{ Method: 'euler', rtoll: 1e-12 }] })).toEqual({
    runs: solve(scene).runs,
    warnings: [expect.stringMatching(/“Method”.*“method”/), expect.stringMatching(/“rtoll”.*“rtol”/)],
  });
});

test('quoted numbers are read, without a word', () => {
  const runs = [
    { method: 'rk4', h: '0.5', maxSteps: '10' },
    { method: 'euler', h: '1/4' },
    { rtol: '0.000001' },
  ];
  const solution = solve({ version: '1', problem: DECAY, runs, cursor: { attempt: '2' } });
  // R(−1) = 3/8 for RK4, and R(−1/2) = 1/2 for Euler.
  expect(solution.runs[0].y[0]).toBeCloseTo(0.375 ** 10, 18);
  expect(solution.runs[1].y[0]).toBe(0.5 ** 20);
  expect(solution.runs[2]).toEqual(solve({ version: 1, problem: DECAY, runs: [{ rtol: 1e-6 }] }).runs[0]);
  expect(solution.warnings).toEqual([]);
  expect(() => solve({ version: '2' })).toThrow('newer Stagecraft');
});

test.each(['0,5', '', '1e', '1 000', '1/0', 'h'])('“%s” is no number', (h) => {
  expect(() => solve({ version: 1, runs: [{ h }] })).toThrow(`h must be a number, not "${h}"`);
});

test('a flood of unknown fields is counted', () => {
  const flood = Object.fromEntries(Array.from({ length: 50_000 }, (_, i) => [`x${i}`, 0]));
  expect(fieldWarnings(flood).slice(30)).toEqual([expect.stringContaining('49970 more')]);
});

test('no scene that the app writes, or once wrote, gets a warning', () => {
  const switched = SCHEMES.flatMap((scheme) =>
    [chooseScheme(1, scheme), changeRun(1, { scheme: scheme.id })].map((edit) => edit(OPENING_SCENE)),
  );
  const scenes = [
    ...switched,
    ...EXAMPLES.map(({ id }) => exampleScene(id)),
    ...PAPERS.flatMap((paper) =>
      paper.tables.flatMap((table) => table.rows.map((row) => sceneOfRow(paper, table, row))),
    ),
    ...VERSION_1.map(({ file }) => JSON.parse(file)),
  ];
  expect(scenes.flatMap((scene) => [...fieldWarnings(scene), ...panelWarnings(scene.panels)])).toEqual([]);
});

test('the library knows the panels that the page has', async () => {
  // The panels listen for changes of the browser's storage as they load.
  vi.stubGlobal('addEventListener', () => {});
  const { PANELS } = await import('../panels/index.ts');
  expect(PANEL_IDS).toEqual(PANELS.map(({ id }) => id));
});
