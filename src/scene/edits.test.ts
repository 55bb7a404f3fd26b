import { describe, expect, it } from 'vitest';
import { readProblem } from '../core/expression/read-problem.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { quench } from '../core/schemes/quench/quench.ts';
import { planRun } from '../core/schemes/run.ts';
import { taylorLagrange } from '../core/schemes/taylor-lagrange/taylor-lagrange.ts';
import { chooseProblem, chooseSchemeFor, setEquations, takeOffer } from './edits.ts';
import { equationsOf, resolveRun } from './resolve.ts';
import { readScene, type Run } from './schema.ts';
import { lastSwap } from './scheme-change.ts';

const TEXT = "y' = a y cos(t)\ny(0) = 1, a = 1\nt = 0..8";

describe('a change of problem', () => {
  const scene = readScene({
    version: 1,
    title: 'Mine',
    caption: 'Look.',
    problem: { equations: TEXT },
    cursor: { attempt: 7 },
    settings: {
      solution: { zoom: { of: '', x: [6, 7] }, field: false, view: 'phase' },
      trust: { component: 1, view: 'map' },
    },
  });

  it.each([
    ['a = 1', 'a = 2'],
    ['0..8', '0..80'],
    ['y(0) = 1', 'y(0) = -5'],
    ['cos', 'sin'],
    ['cos(t)', 'cos(t) - y^3/10 + exp(-t)'],
    ['a y', 'y'],
    ['0..8', "0..8\nz' = y, z(0) = 0"],
    ['cos(t)', 'cos('],
  ])('keeps everything from %s to %s', (from, to) => {
    const equations = TEXT.replace(from, to);
    expect(setEquations(equations)(scene)).toEqual({ ...scene, problem: { equations } });
  });

  it.each([
    chooseProblem('logistic'),
    setEquations("y' = -y, y(0) = 1, t = 0..8"),
    setEquations("y' = y cos(t), y(0) = 300, t = 0..1"),
    setEquations("x'' = -x, x(0) = 1, x'(0) = 0, t = 0..8"),
  ])('drops what was about the old one (%#)', (edit) => {
    const { title, caption, cursor, settings } = edit(scene);
    expect([title, caption, cursor.attempt]).toEqual([undefined, undefined, 1]);
    expect(settings).toEqual({ solution: { field: false }, trust: { view: 'map' } });
  });

  it('looks past text that could not be read', () => {
    const emptied = setEquations('')(scene);
    expect(setEquations(TEXT, readProblem(TEXT))(emptied).title).toBe('Mine');
    expect(setEquations("u' = 1, u(0) = 0, t = 0..1", readProblem(TEXT))(emptied).title).toBeUndefined();
  });
});

describe('a change of scheme', () => {
  const sceneWith = (run: Run) => readScene({ version: 1, problem: 'logistic', runs: [run] });

  it.each(['euler', 'rk4', 'dormand-prince-5-4', 'dop853', 'radau-iia-5'])(
    'keeps %s, or says what stands in for it, in every scheme',
    (method) => {
      const before = sceneWith({ method, scheme: 'adaptive', rtol: 1e-4 });
      for (const scheme of SCHEMES) {
        const after = chooseSchemeFor(0, scheme, method)(before);
        const [run] = after.runs;
        expect(() => planRun(resolveRun(equationsOf(after.problem), run))).not.toThrow();
        expect(lastSwap([before, after], 0)?.wanted ?? run.method).toBe(method);
      }
    },
  );

  it('lets quenching carry a higher order, so as to keep the method', () => {
    const { runs } = chooseSchemeFor(0, quench, 'rk4')(sceneWith({ h: 1 }));
    expect(runs[0]).toMatchObject({ method: 'rk4', middle: 'cash-karp-5-4' });
  });

  it('remembers the first method through two swaps', () => {
    const history = [sceneWith({ method: 'dop853' })];
    for (const scheme of [quench, taylorLagrange])
      history.push(chooseSchemeFor(0, scheme, 'dop853')(history[history.length - 1]));
    expect(lastSwap(history, 0)).toMatchObject({
      wanted: 'dop853',
      note: expect.stringMatching(/Euler.* stands in/),
    });
  });

  it('calls no run plain that its new scheme refuses', () => {
    const history = [{ ...sceneWith({ method: 'rk4' }), problem: { equations: "y'=t-y, y(0)=1, t=0..2" } }];
    for (const scheme of [quench, taylorLagrange])
      history.push(chooseSchemeFor(0, scheme, 'rk4')(history[history.length - 1]));
    expect(lastSwap(history, 0)).toBeUndefined();
  });

  it('takes an opened scene for no swap', () => {
    const before = sceneWith({ method: 'dop853' });
    expect(lastSwap([before, sceneWith({ scheme: 'quench' })], 0)).toBeUndefined();
  });

  it('by an offer keeps a method that was left open, and an offered method keeps the scheme', () => {
    const taken = (run: Run, offered: Record<string, string>) =>
      takeOffer(0, { label: '', run: offered })(sceneWith(run)).runs[0];
    expect(taken({ scheme: 'three-grids', grids: 'two', rtol: 0.1 }, { scheme: 'adaptive' })).toEqual({
      method: 'fehlberg-4-5',
      scheme: 'adaptive',
      rtol: 0.1,
    });
    expect(taken({ advance: 'bHat' }, { method: 'radau-iia-5' })).toEqual({
      method: 'radau-iia-5',
      scheme: 'adaptive',
    });
  });
});
