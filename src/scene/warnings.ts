import * as v from 'valibot';
import { listOf } from '../core/base/format.ts';
import { tryReading, type Warn } from '../core/base/input-error.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { SCENE_FIELDS } from './contents.ts';
import {
  didYouMean,
  quoted,
  sameName,
  simplified,
  unknownName,
  warningsFor,
  misspelt,
} from './near-names.ts';
import { schemeOf } from './resolve.ts';
import {
  MethodSchema,
  PANEL_IDS,
  readScene,
  SCENE_VERSION,
  SceneSchema,
  type Run,
  type Scene,
} from './schema.ts';
import { dotted, strayFields, type Path, type Stray } from './stray-fields.ts';

const OPTIONS = [...new Set(SCHEMES.flatMap(({ options }) => Object.keys(options)))];
const { display, cursor } = SceneSchema.entries;

/** Where each field belongs, for one that is found elsewhere. */
const HOMES: Record<string, string[]> = {
  'in “problem”': ['equations'],
  'in a run, inside “runs”': ['method', 'scheme', 'set', 'maxSteps', ...OPTIONS],
  'in the “method” of a run': ['tableau'],
  'in “display”': Object.keys(display.wrapped.entries),
  'in “cursor”': Object.keys(cursor.wrapped.entries),
  'at the top of the scene': Object.keys(SceneSchema.entries),
};

export const isField = (name: string): boolean => Object.values(HOMES).some((names) => names.includes(name));

/** What other solvers take as arguments, and we take as a line of the problem. */
const LINES: [names: RegExp, example: string][] = [
  [/^(param(eter)?s?|constants|args|p)$/, 'k = 2'],
  [/^([uxy]0|ics?|init(ial(values?|conditions?|state)?)?)$/, 'y(0) = 1'],
  [/^(t(0|1|f|end|max|final|span)?|interval|span)$/, 't = 0..5'],
  [/^events?$/, 'stop when y = 0'],
  [/^exact(solution)?$/, 'exact y = exp(-t)'],
  [/^invariants?$/, 'invariant E = x^2 + y^2'],
];

/** What was probably meant by a name that is none of `known`. */
function adviceOn(name: string, known: readonly string[]): string | undefined {
  const simple = simplified(name);
  const homes = Object.entries(HOMES);
  if (sameName(name, known)) return didYouMean(name, known);
  const [home] = homes.find(([, names]) => names.includes(name)) ?? [];
  if (home) return `It belongs ${home}.`;

  const line = LINES.find(([names]) => names.test(simple));
  if (line) return `Write it as a line of the problem’s “equations”, such as ${line[1]}.`;
  if (/^opt(ion)?s$/.test(simple)) return 'Write each option in the run itself, beside “method”.';
  for (const [place, names] of homes) {
    const ours = sameName(name, names);
    if (ours) return `Did you mean “${ours}”, ${place}?`;
  }
  return didYouMean(name, known);
}

/**
 * The app writes every field. A run of its own may keep the options of the scheme that it had before,
 * which is nobody's slip.
 */
const AS_THE_APP_WRITES = v.object({
  cursor: v.object({ frame: v.number() }),
  settings: v.object({}),
  display: v.object({ controls: v.array(v.string()) }),
});

export const takesOption = (run: Run, name: string): boolean =>
  Object.hasOwn(tryReading(() => schemeOf(run).options).value ?? { [name]: true }, name);

export function otherSchemeWarning(place: string, name: string, run: Run): string {
  const owners = SCHEMES.filter(({ options }) => Object.hasOwn(options, name)).map(({ id }) => `“${id}”`);
  const some = owners.length > 2 ? `schemes such as ${owners[0]}` : listOf(owners);
  return `In ${place}, “${name}” is ignored: it is an option of ${some}, and the run’s scheme is “${schemeOf(run).id}”.`;
}

/** Says so if a run gives both the size and the number of its steps. */
export function stepWarnings(place: string, run: Run): string[] {
  const isGiven = (name: string) => (run[name] ?? undefined) !== undefined && takesOption(run, name);
  return isGiven('h') && isGiven('steps')
    ? [`In ${place}, “steps” is ignored: “h” already sets the step. Give only one of them.`]
    : [];
}

function placeName(path: Path): string {
  const [first, index, ...rest] = path;
  if (first === 'runs') return `run ${Number(index) + 1}${rest.length > 0 ? `’s ${dotted(rest)}` : ''}`;
  return path.length > 0 ? `the scene’s ${dotted(path)}` : 'the scene';
}

/**
 * The fields that are ignored in data that `readScene` accepts, each with what was probably meant.
 * `within` names the place of a scene that is part of a lesson.
 */
export function fieldWarnings(data: unknown, within?: string): string[] {
  const { runs = [], settings = {} } = data as Partial<Scene>;
  const byHand = !v.is(AS_THE_APP_WRITES, data);
  const runAt = ({ path }: Stray) =>
    path[0] === 'runs' && path.length === 2 ? runs[Number(path[1])] : undefined;

  const strays = strayFields(SceneSchema, data).flatMap((stray) => {
    const { name, path, known } = stray;
    const run = runAt(stray);
    if (!run) return stray;
    if (!OPTIONS.includes(name)) return { ...stray, known: [...known, ...OPTIONS] };
    // An option may be a method, with fields of its own.
    if (takesOption(run, name)) return strayFields(MethodSchema, run[name], [...path, name]);
    return byHand ? stray : [];
  });
  const known = [...PANEL_IDS, 'papers'];
  for (const name of Object.keys(settings))
    if (!known.includes(name)) strays.push({ path: ['settings'], name, known });

  const placeOf = (path: Path) =>
    within ? [within, dotted(path)].filter(Boolean).join('.') : placeName(path);
  const unknown = warningsFor(strays, (stray) => {
    const { name, path } = stray;
    const place = placeOf(path);
    const run = runAt(stray);
    return run && OPTIONS.includes(name)
      ? otherSchemeWarning(place, name, run)
      : unknownName(place, name, adviceOn(name, stray.known));
  });
  return [...unknown, ...runs.flatMap((run, i) => stepWarnings(placeOf(['runs', i]), run))];
}

export function panelWarnings(ids: readonly string[]): string[] {
  const unknown = ids.filter((id) => !PANEL_IDS.includes(id));
  const unplaced = unknown.filter((id) => !didYouMean(id, PANEL_IDS));
  const warnings = unknown.flatMap((id) => misspelt('panel', id, PANEL_IDS) ?? []);
  if (unplaced.length === 0) return warnings;
  return [
    ...warnings,
    `There is no panel called ${listOf(unplaced.map(quoted), 'or')}. The panels are ${listOf(PANEL_IDS)}.`,
  ];
}

/** Data that is plainly a scene but for its version, with that added. The page opens it, and `solve` does not. */
export function withVersion(data: unknown, warn?: Warn): unknown {
  if (typeof data !== 'object' || data === null || 'version' in data) return data;
  if (!SCENE_FIELDS.some((name) => name in data)) return data;
  warn?.(`The scene has no “version”, so it is read as version ${SCENE_VERSION}.`);
  return { ...data, version: SCENE_VERSION };
}

/** As `readScene`, for data from outside. */
export function readAndWarn(data: unknown, warn?: Warn): Scene {
  const scene = readScene(data);
  for (const warning of [...fieldWarnings(data), ...panelWarnings(scene.panels)]) warn?.(warning);
  return scene;
}
