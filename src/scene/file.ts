import { decodeText } from '../core/base/decode-text.ts';
import { InputError, placeOf } from '../core/base/input-error.ts';
import { jsonFault } from '../core/base/json-fault.ts';
import { LIMITS } from '../core/base/limits.ts';
import { readSceneJson, type Scene } from './schema.ts';

/** UTF-16 takes two bytes for each letter, and two for its mark. */
const MOST_FILE_BYTES = 2 * LIMITS.sceneBytes + 2;

export const sceneFile = (scene: Scene): Blob =>
  new Blob([`${JSON.stringify(scene, null, 2)}\n`], { type: 'application/json' });

/** The valid JSON in a file, in whichever encoding an editor has saved it. `noun` is what it should hold. */
export async function jsonInFile(file: Blob, noun: string): Promise<string> {
  const tooLarge = `The ${noun} is past the limit of ${LIMITS.sceneBytes / 1e6} MB.`;
  if (file.size > MOST_FILE_BYTES) throw new InputError(tooLarge);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) throw new InputError('The browser could not read it.');
  const json = decodeText(new Uint8Array(bytes));
  if (json.length > LIMITS.sceneBytes) throw new InputError(tooLarge);
  if (json.trim() === '') throw new InputError('It is empty.');
  const fault = jsonFault(json);
  if (fault) {
    const place = placeOf(json, { from: fault.at, to: fault.at + 1 });
    throw new InputError(`The ${noun} is not valid JSON: ${fault.reason}.`, place);
  }
  return json;
}

export const readSceneFile = async (file: Blob): Promise<Scene> =>
  readSceneJson(await jsonInFile(file, 'scene'));
