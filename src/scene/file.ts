import { decodeText } from '../core/base/decode-text.ts';
import { InputError, placeOf } from '../core/base/input-error.ts';
import { jsonFault } from '../core/base/json-fault.ts';
import { LIMITS } from '../core/base/limits.ts';
import { readSceneJson, SCENE_TOO_LARGE, type Scene } from './schema.ts';

/** UTF-16 takes two bytes for each letter, and two for its mark. */
const MOST_FILE_BYTES = 2 * LIMITS.sceneBytes + 2;

export const sceneFile = (scene: Scene): Blob =>
  new Blob([`${JSON.stringify(scene, null, 2)}\n`], { type: 'application/json' });

/** The scene in a file, in whichever encoding an editor has saved it. */
export async function readSceneFile(file: Blob): Promise<Scene> {
  if (file.size > MOST_FILE_BYTES) throw new InputError(SCENE_TOO_LARGE);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) throw new InputError('The browser could not read it.');
  const json = decodeText(new Uint8Array(bytes));
  if (json.length > LIMITS.sceneBytes) throw new InputError(SCENE_TOO_LARGE);
  if (json.trim() === '') throw new InputError('It is empty.');
  const fault = jsonFault(json);
  if (fault) {
    const place = placeOf(json, { from: fault.at, to: fault.at + 1 });
    throw new InputError(`The scene is not valid JSON: ${fault.reason}.`, place);
  }
  return readSceneJson(json);
}
