import { tryReading } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { planRun } from '../core/schemes/run.ts';
import type { Scheme } from '../core/schemes/scheme.ts';
import { catalogEntryOf, equationsOf, resolveRun } from './resolve.ts';
import type { Cursor, Run, Scene } from './schema.ts';

/** Every change that a control makes is a pure function from scene to scene. */
export type Edit = (scene: Scene) => Scene;

const firstLine = (equations: string) => equations.split('\n', 1)[0];

/** New text for the problem. It remembers the catalogue entry that it began as, until the first equation changes. */
export const setEquations =
  (equations: string): Edit =>
  (scene) => {
    const entry = catalogEntryOf(scene.problem);
    if (!entry || firstLine(entry.equations) !== firstLine(equations))
      return { ...scene, problem: { equations } };
    return { ...scene, problem: entry.equations === equations ? entry.id : { equations, from: entry.id } };
  };

const withoutZooms = (settings: Scene['settings']): Scene['settings'] =>
  Object.fromEntries(
    Object.entries(settings).map(([panel, values]) => [
      panel,
      Object.fromEntries(Object.entries(values).filter(([name]) => !name.startsWith('zoom'))),
    ]),
  );

/** The caption, step sizes, the cursor and what the panels look at belong to the old problem, and are left behind. */
export const chooseProblem =
  (problem: Scene['problem']): Edit =>
  (scene) => ({
    ...scene,
    title: undefined,
    caption: undefined,
    problem,
    runs: scene.runs.map((run) => ({
      ...patched(run, { h: undefined, firstStep: undefined, maxStep: undefined }),
      ...(run.h !== undefined && { scheme: run.scheme ?? 'fixed' }),
    })),
    cursor: { ...scene.cursor, attempt: 1 },
    settings: { ...withoutZooms(scene.settings), solution: {}, stages: {} },
  });

/** `record` with the fields of `patch`; an undefined one is removed. */
function patched<Fields extends object>(record: Fields, patch: Partial<Fields>): Fields {
  const entries = Object.entries({ ...record, ...patch }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Fields;
}

export const changeRun =
  (index: number, patch: Partial<Run>): Edit =>
  (scene) => ({ ...scene, runs: scene.runs.map((run, i) => (i === index ? patched(run, patch) : run)) });

/** The run keeps the options that the new scheme shares, and its method unless only the scheme's own would do. */
export const chooseScheme =
  (index: number, scheme: Scheme): Edit =>
  (scene) => {
    const kept = Object.entries(scene.runs[index]).filter(
      ([name]) => name === 'method' || name === 'maxSteps' || Object.hasOwn(scheme.options, name),
    );
    const run: Run = { ...Object.fromEntries(kept), scheme: scheme.id };
    const works = (candidate: Run) =>
      !tryReading(() => planRun(resolveRun(equationsOf(scene.problem), candidate))).error;
    // A typed tableau is the user's work, and is never dropped.
    const candidates = typeof run.method === 'string' ? [run, patched(run, { method: undefined })] : [];
    return { ...scene, runs: scene.runs.with(index, candidates.find(works) ?? run) };
  };

export const addRun =
  (run: Run): Edit =>
  (scene) =>
    scene.runs.length < LIMITS.runs ? { ...scene, runs: [...scene.runs, run] } : scene;

export const removeRun =
  (index: number): Edit =>
  (scene) => {
    if (scene.runs.length === 1) return scene;
    const { run } = scene.cursor;
    const cursor =
      run === index
        ? { run: 0, attempt: 1, frame: 0 }
        : { ...scene.cursor, run: run > index ? run - 1 : run };
    return { ...scene, runs: scene.runs.toSpliced(index, 1), cursor };
  };

export const setCursor =
  (cursor: Partial<Cursor>): Edit =>
  (scene) => ({ ...scene, cursor: { ...scene.cursor, ...cursor } });

export const setPanels =
  (panels: string[]): Edit =>
  (scene) => ({ ...scene, panels, display: patched(scene.display, { enlarged: undefined }) });

export const setSetting =
  (panel: string, name: string, value: unknown): Edit =>
  (scene) => ({
    ...scene,
    settings: { ...scene.settings, [panel]: patched(scene.settings[panel] ?? {}, { [name]: value }) },
  });

export const setDisplay =
  (display: Partial<Scene['display']>): Edit =>
  (scene) => ({ ...scene, display: { ...scene.display, ...display } });

/** Shows a page in place of the laboratory, or the laboratory again. */
export const setPage =
  (page: Scene['page']): Edit =>
  (scene) => ({ ...scene, page });
