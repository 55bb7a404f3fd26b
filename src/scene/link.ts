import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { exampleScene } from './examples/index.ts';
import { tooLarge } from './json.ts';
import { readScene, readSceneJson, SCENE_VERSION, type Scene } from './schema.ts';

/** Deflate expands at most about 1000-fold, so feeding it this much at a time bounds the memory used. */
const INFLATE_SLICE = 1024;

const DAMAGED =
  'This link is damaged or was cut short, so its scene cannot be read. Try copying all of it again.';

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): string {
  const pieces: string[] = [];
  const decoder = new TextDecoder();
  let size = 0;
  const inflate = new Inflate((piece, final) => {
    size += piece.length;
    pieces.push(decoder.decode(piece, { stream: !final }));
  });
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    for (let at = 0; at < bytes.length && size <= LIMITS.sceneBytes; at += INFLATE_SLICE) {
      inflate.push(bytes.subarray(at, at + INFLATE_SLICE), at + INFLATE_SLICE >= bytes.length);
    }
  } catch {
    throw new InputError(DAMAGED);
  }
  if (size > LIMITS.sceneBytes) throw tooLarge('scene');
  if (size === 0) throw new InputError(DAMAGED);
  return pieces.join('');
}

/** The fragment that the app writes: the scene's JSON, deflated, in base64url. */
export const fragmentOf = (scene: Scene): string =>
  `#s=${toBase64Url(deflateSync(strToU8(JSON.stringify(scene)), { level: 9 }))}`;

function sceneInFragment(hash: string): Scene | undefined {
  if (hash.startsWith('#s=')) return readSceneJson(unpack(hash.slice('#s='.length)));
  if (!hash.startsWith('#scene=')) return undefined;
  let json: string;
  try {
    json = decodeURIComponent(hash.slice('#scene='.length));
  } catch {
    throw new InputError(DAMAGED);
  }
  return readSceneJson(json);
}

const RUN_NUMBERS = ['h', 'steps', 'rtol', 'atol'];

/** The parameters of a hand-written link. */
export const QUERY_PARAMETERS = [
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

/** The fields that the query sets. Those that it leaves out come from `base`. */
function withQuery(base: Partial<Scene>, query: URLSearchParams): Scene {
  const list = (name: string) => query.getAll(name).flatMap((value) => value.split(/[\s,]+/).filter(Boolean));
  const isOn = (name: string) => !['0', 'false'].includes(query.get(name) ?? '');
  const options: Record<string, unknown> = {};
  if (query.has('scheme')) options.scheme = query.get('scheme');
  for (const name of RUN_NUMBERS) if (query.has(name)) options[name] = Number(query.get(name));
  const [methods, panels] = [list('method'), list('panel')];
  const runs = methods.length > 0 ? methods.map((method) => ({ method })) : (base.runs ?? [{}]);
  return readScene({
    ...base,
    version: SCENE_VERSION,
    problem: query.get('problem') || base.problem,
    runs: runs.map((run) => ({ ...run, ...options })),
    panels: panels.length > 0 ? panels : base.panels,
    display: {
      ...base.display,
      ...(query.has('embed') && { embed: isOn('embed') }),
      ...(query.has('present') && { present: isOn('present') }),
      ...(query.has('controls') && { controls: list('controls') }),
      ...(query.has('textSize') && { textSize: Number(query.get('textSize')) }),
      ...(query.has('theme') && { theme: query.get('theme') }),
    },
  });
}

/** The scene that a link holds, or else `fallback`. Its query is laid over either. */
export function sceneInLink(
  { search, hash }: { search: string; hash: string },
  fallback?: Scene,
): Scene | undefined {
  const query = new URLSearchParams(search);
  const example = query.get('example');
  const scene = sceneInFragment(hash) ?? (example ? exampleScene(example) : fallback);
  return QUERY_PARAMETERS.some((name) => query.has(name)) ? withQuery(scene ?? {}, query) : scene;
}
