import { tryReading } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import type { Problem } from '../core/expression/problem.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import type { Scheme } from '../core/schemes/scheme.ts';
import type { Offer } from '../core/schemes/unsuited.ts';
import { catalogEntryOf, equationsOf, hasOwnStep, resolveRun, schemeOf, takesEqualSteps } from './resolve.ts';
import { isAnotherProblem } from './same-problem.ts';
import type { Cursor, MethodRef, Run, Scene } from './schema.ts';
import { inScheme, keepingMethod, withFittingMethod } from './scheme-change.ts';

/** Every change that a control makes is a pure function from scene to scene. */
export type Edit = (scene: Scene) => Scene;

const firstLine = (equations: string) => equations.split('\n', 1)[0];

/** A problem remembers the catalogue entry that it began as, until the first equation changes. */
function problemWith(equations: string, before: Scene['problem']): Scene['problem'] {
  const entry = catalogEntryOf(before);
  if (!entry || firstLine(entry.equations) !== firstLine(equations)) return { equations };
  return entry.equations === equations ? entry.id : { equations, from: entry.id };
}

/** The settings of any panel that name a part of the problem, or a time in it. */
const ABOUT_THE_PROBLEM = /^(zoom.*|component|across|up|invariant|from|to)$/;
/** In these panels the problem also decides which view makes sense. */
const PICTURES = ['solution', 'stages'];

/** The scene without its words about the problem, the values that its runs set, and the places that its panels look at. */
function lookingAfresh(scene: Scene): Scene {
  const settings = Object.entries(scene.settings).map(([panel, values]) => {
    const isKept = (name: string) =>
      !ABOUT_THE_PROBLEM.test(name) && !(name === 'view' && PICTURES.includes(panel));
    return [panel, Object.fromEntries(Object.entries(values).filter(([name]) => isKept(name)))] as const;
  });
  return {
    ...scene,
    title: undefined,
    caption: undefined,
    runs: scene.runs.map((run) => patched(run, { set: undefined })),
    cursor: { ...scene.cursor, attempt: 1 },
    settings: Object.fromEntries(settings),
    display: patched(scene.display, { range: undefined }),
  };
}

/** A run with equal steps gives up its own, and so takes those of the problem's text. */
export function withoutOwnStep(equations: string, run: Run): Run {
  const isEqual = (candidate: Run) =>
    tryReading(() => takesEqualSteps(resolveRun(equations, candidate))).value;
  if (!hasOwnStep(run) || !isEqual(run)) return run;
  // The step may be all that made the run's steps equal.
  const { id, options } = schemeOf(run);
  const bare = patched(run, { scheme: id, ...options.h.when, h: undefined, steps: undefined });
  if (isEqual(bare)) return bare;
  return patched(bare, readProblem(equations).step?.options ?? run);
}

/**
 * New text for the problem. A step that is new in it replaces those of the runs, and another problem leaves behind what
 * was about the old one. `lastRead` is the old one, where the scene's own text may be halfway through a line.
 */
export const setEquations =
  (equations: string, lastRead?: Problem): Edit =>
  (scene) => {
    const edited = { ...scene, problem: problemWith(equations, scene.problem) };
    const after = tryReading(() => readProblem(equations)).value;
    if (!after) return edited;
    const before = lastRead ?? tryReading(() => readProblem(equationsOf(scene.problem))).value;
    const isAnother = before && isAnotherProblem(before, after);
    const next = isAnother ? lookingAfresh(edited) : edited;
    const hasNewStep =
      after.step && (isAnother || JSON.stringify(after.step) !== JSON.stringify(before?.step));
    return hasNewStep ? { ...next, runs: next.runs.map((run) => withoutOwnStep(equations, run)) } : next;
  };

/** The step sizes too belong to the old problem. */
export const chooseProblem =
  (problem: Scene['problem']): Edit =>
  (scene) =>
    lookingAfresh({
      ...scene,
      problem,
      runs: scene.runs.map((run) => ({
        ...patched(run, { h: undefined, firstStep: undefined, maxStep: undefined }),
        ...(run.h !== undefined && { scheme: run.scheme ?? 'fixed' }),
      })),
    });

/** `record` with the fields of `patch`; an undefined one is removed. */
function patched<Fields extends object>(record: Fields, patch: Partial<Fields>): Fields {
  const entries = Object.entries({ ...record, ...patch }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Fields;
}

export const changeRun =
  (index: number, patch: Partial<Run>): Edit =>
  (scene) => ({ ...scene, runs: scene.runs.map((run, i) => (i === index ? patched(run, patch) : run)) });

/** Gives a run the scene's own value of a parameter or a start again. */
export const unsetValue = (index: number, name: string): Edit =>
  replaceRun(index, (run) => {
    const set = patched(run.set ?? {}, { [name]: undefined });
    return patched(run, { set: Object.keys(set).length > 0 ? set : undefined });
  });

export const replaceRun =
  (index: number, replace: (run: Run, scene: Scene) => Run): Edit =>
  (scene) => ({ ...scene, runs: scene.runs.with(index, replace(scene.runs[index], scene)) });

/** The run keeps its method, and the options that the new scheme shares. */
export const chooseScheme = (index: number, scheme: Scheme): Edit =>
  replaceRun(index, (run, { problem }) => keepingMethod(problem, run, scheme).run);

/** The same with `method`, which gives way if the scheme cannot use it. */
export const chooseSchemeFor = (index: number, scheme: Scheme, method: MethodRef): Edit =>
  replaceRun(index, (run, { problem }) => withFittingMethod(problem, { ...run, method }, scheme));

/** An offer changes what it names and no more: a method or scheme that the run left open is written out. */
export const takeOffer = (index: number, offer: Offer): Edit =>
  replaceRun(index, (run) => {
    const ofOldMethod = 'method' in offer.run && { advance: undefined, estimate: undefined };
    const offered = { ...inScheme(run, schemeOf(run)), ...ofOldMethod, ...offer.run };
    return inScheme(offered, schemeOf(offered));
  });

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
