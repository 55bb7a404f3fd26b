import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError, tryReading, type Warn } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { EXAMPLES, exampleScene } from '../content/examples/index.ts';
import { parseJson, tooLarge } from '../scene/json.ts';
import { misspelt } from '../scene/near-names.ts';
import { base64Readings, jsonReadings, linkParts, type LinkParts } from './link-parts.ts';
import { queryOf, queryWarnings, withQuery } from './query.ts';
import { readScene, type Scene } from '../scene/schema.ts';
import { fieldWarnings, readAndWarn, withVersion } from '../scene/warnings.ts';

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
    // The deflated data say where they end. Words that followed the link may leave a letter over, which is no byte.
    const letters = packed.length % 4 === 1 ? packed.slice(0, -1) : packed;
    const bytes = strToU8(atob(letters.replaceAll('-', '+').replaceAll('_', '/')), true);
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

function decoded(json: string): string {
  try {
    return decodeURIComponent(json);
  } catch {
    throw new InputError(DAMAGED);
  }
}

const isFlawless = (data: unknown) =>
  !tryReading(() => readScene(data)).error && fieldWarnings(data).length === 0;

/**
 * The first reading that is a flawless scene, or else the first that is JSON: a break within a name leaves good JSON.
 * If there is none, the complaint is about the link as it stands.
 */
function dataIn({ packed, whole, text }: NonNullable<LinkParts['fragment']>): unknown {
  const dataOf = (reading: string) => parseJson(packed ? unpack(reading) : reading, 'scene');
  let best = tryReading(() => dataOf(packed ? base64Readings(text)[0] : decoded(whole)));
  if (isFlawless(best.value)) return best.value;
  for (const reading of packed ? base64Readings(text).slice(1) : jsonReadings(text, whole)) {
    const guess = tryReading(() => dataOf(reading));
    if (isFlawless(guess.value)) return guess.value;
    if (best.error && !guess.error) best = guess;
  }
  if (best.error) throw best.error;
  return best.value;
}

function exampleIn(query: URLSearchParams, warn?: Warn): Scene | undefined {
  const id = query.get('example');
  if (!id) return undefined;
  const { value, error } = tryReading(() => exampleScene(id));
  const ids = EXAMPLES.map((example) => example.id);
  if (error) warn?.(misspelt('example', id, ids) ?? error.message);
  return value;
}

/** The scene that a link holds, or else `fallback`. Its query is laid over either. */
export function sceneInLink(
  address: { search: string; hash: string },
  fallback?: Scene,
  warn?: Warn,
): Scene | undefined {
  const { parameters, fragment } = linkParts(address);
  const query = queryOf(parameters);
  const base = fragment
    ? readAndWarn(withVersion(dataIn(fragment), warn), warn)
    : (exampleIn(query, warn) ?? fallback);
  const scene = withQuery(base, query, warn);
  for (const warning of queryWarnings(query, scene)) warn?.(warning);
  return scene;
}
