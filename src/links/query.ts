import * as v from 'valibot';
import { PROBLEMS } from '../catalog/problems.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { listOf } from '../core/base/format.ts';
import type { Warn } from '../core/base/input-error.ts';
import { linkParts, type Parameter } from './link-parts.ts';
import { didYouMean, quoted, unknownName, warningsFor, misspelt } from '../scene/near-names.ts';
import { withDecimalPoint } from '../scene/quoted-numbers.ts';
import { CONTROLS, readScene, SCENE_VERSION, SceneSchema, type Scene } from '../scene/schema.ts';
import { isField, otherSchemeWarning, panelWarnings, stepWarnings, takesOption } from '../scene/warnings.ts';

const RUN_NUMBERS = ['h', 'steps', 'rtol', 'atol'];

/** The parameters of a hand-written link. */
const SCENE_PARAMETERS = [
  'example',
  'method',
  'problem',
  'panel',
  'scheme',
  'embed',
  'theme',
  'present',
  'controls',
  'textSize',
  ...RUN_NUMBERS,
];

/** The others are read in links/address.ts. */
const PARAMETERS = [...SCENE_PARAMETERS, 'lessons', 'papers', 'lesson', 'step'];

/** What trackers, slide tools and editors' previews add to a link. */
const ADDED_BY_OTHERS = new RegExp(
  `^(${[
    'utm_.*|mc_.*|pk_.*|mtm_.*|_.*|\\w*clid|[gw]braid|gad_.*|igsh(id)?|srsltid|mkt_tok|trk|ref(_src)?|source|usp|si|s|v',
    'print(-pdf)?|receiver|postMessage(Events)?|(background)?transition|progress|history|autoSlide|scrollActivationWidth',
    'showNotes|fragments|clicks|autoplay|enablejsapi|wmode|et|vscode.*|quarto.*',
  ].join('|')})$`,
  'i',
);

/** A space parts the items of a list. In any other value it is left from a line break, or is the "+" of 1e+3. */
function valueOf({ name, value }: Parameter): string {
  if (['method', 'panel', 'controls'].includes(name)) return value;
  if (RUN_NUMBERS.includes(name)) return withDecimalPoint(value.replace(/(?<=\de) (?=\d)/i, '+'));
  const joined = value.replace(/\s/g, '');
  return name === 'textSize' ? withDecimalPoint(joined) : joined;
}

export const queryOf = (parameters: Parameter[]): URLSearchParams =>
  new URLSearchParams(parameters.map((parameter) => [parameter.name, valueOf(parameter)]));

/** The pieces of a query that are not ours, as they were written: the page's host may need them. */
export const othersIn = (search: string): string[] =>
  search
    .slice(1)
    .split('&')
    .filter((piece) => {
      const { parameters, fragment } = linkParts({ search: `&${piece}`, hash: '' });
      return !fragment && parameters.length > 0 && !parameters.some(({ name }) => PARAMETERS.includes(name));
    });

const listIn = (query: URLSearchParams, name: string): string[] =>
  query.getAll(name).flatMap((value) => value.split(/[\s,]+/).filter(Boolean));

/** What the query sets of the display. A bad value is left out, so that it does not cost the rest of the link. */
function displayIn(query: URLSearchParams, warn?: Warn): Record<string, unknown> {
  const { theme, textSize } = SceneSchema.entries.display.wrapped.entries;
  const ignore = (name: string, value: string, advice: string) =>
    warn?.(`In the link, ${quoted(`${name}=${value}`)} is ignored. ${advice}`);
  function isAmong(choices: readonly string[], name: string, value: string): boolean {
    if (choices.includes(value)) return true;
    ignore(name, value, didYouMean(value, choices) ?? `Choose ${listOf(choices.map(quoted), 'or')}.`);
    return false;
  }

  const display: Record<string, unknown> = {};
  for (const name of ['embed', 'present'])
    if (query.has(name)) display[name] = !/^(0|false|no|off)$/i.test(query.get(name) ?? '');
  const wanted = listIn(query, 'controls');
  const controls = wanted.filter((control) => isAmong(CONTROLS, 'controls', control));
  if (query.has('controls') && (controls.length > 0 || wanted.length === 0)) display.controls = controls;
  const [look, size] = [query.get('theme'), query.get('textSize')];
  if (look !== null && isAmong(theme.wrapped.options, 'theme', look)) display.theme = look;
  if (size !== null) {
    const { issues } = v.safeParse(textSize, size);
    if (issues) ignore('textSize', size, `It ${issues[0].message}.`);
    else display.textSize = size;
  }
  return display;
}

/** The fields that the query sets. Those that it leaves out come from `scene`. */
export function withQuery(scene: Scene | undefined, query: URLSearchParams, warn?: Warn): Scene | undefined {
  if (!SCENE_PARAMETERS.some((name) => query.has(name))) return scene;
  const base: Partial<Scene> = scene ?? {};
  const options: Record<string, unknown> = {};
  if (query.has('scheme')) options.scheme = query.get('scheme');
  for (const name of RUN_NUMBERS) if (query.has(name)) options[name] = query.get(name) || 0;
  const [methods, panels] = [listIn(query, 'method'), listIn(query, 'panel')];
  // The link's number of steps takes the place of the scene's step size, and the other way round.
  const isReplaced = (name: string) =>
    ['h', 'steps'].includes(name) && (query.has('h') || query.has('steps'));
  const kept = (run: object) => Object.fromEntries(Object.entries(run).filter(([name]) => !isReplaced(name)));
  const runs = methods.length > 0 ? methods.map((method) => ({ method })) : (base.runs ?? [{}]);
  return readScene({
    ...base,
    version: SCENE_VERSION,
    problem: query.get('problem') || base.problem,
    runs: runs.map((run) => ({ ...kept(run), ...options })),
    panels: panels.length > 0 ? panels : base.panels,
    display: { ...base.display, ...displayIn(query, warn) },
  });
}

function adviceOn(name: string): string | undefined {
  if (name === 'scene') return 'A scene follows “#”, not “?”.';
  if (name === 'step') return 'It goes with “lesson”. Did you mean “h” or “steps”?';
  const plural = PARAMETERS.find((ours) => name === `${ours}s`);
  return isField(name) && !plural ? 'Only a whole scene can set it.' : didYouMean(name, PARAMETERS);
}

/** The run's refusal lists every id, out of sight on a phone. This names the one that was probably meant. */
function misspeltIds(query: URLSearchParams): string[] {
  return Object.entries({ problem: PROBLEMS, scheme: SCHEMES }).flatMap(([name, entries]) => {
    const [given, ids] = [query.get(name), entries.map(({ id }) => id)];
    return (given && misspelt(name, given, ids)) || [];
  });
}

/** The parameters that have no effect on `scene`, which the query was laid over. */
export function queryWarnings(query: URLSearchParams, scene: Scene | undefined): string[] {
  const isRead = (name: string) => PARAMETERS.includes(name) && (name !== 'step' || query.has('lesson'));
  const unknown = [...new Set(query.keys())].filter((name) => !isRead(name) && !ADDED_BY_OTHERS.test(name));
  const runs = scene?.runs ?? [];
  const unused = RUN_NUMBERS.filter((name) => query.has(name) && !runs.some((run) => takesOption(run, name)));
  return [
    ...warningsFor(unknown, (name) => unknownName('the link', name, adviceOn(name))),
    ...misspeltIds(query),
    ...unused.map((name) => otherSchemeWarning('the link', name, runs[0])),
    ...(query.has('steps') && runs.length > 0 ? stepWarnings('the link', runs[0]) : []),
    ...panelWarnings(scene && query.has('panel') ? scene.panels : []),
  ];
}
