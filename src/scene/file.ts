import { decodeText } from '../core/base/decode-text.ts';
import { InputError } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { parseJson, tooLarge, type Noun } from './json.ts';
import { readScene, type Scene } from './schema.ts';

/** UTF-16 takes two bytes for each letter, and two for its mark. */
const MOST_FILE_BYTES = 2 * LIMITS.sceneBytes + 2;

export const sceneFile = (scene: Scene): Blob =>
  new Blob([`${JSON.stringify(scene, null, 2)}\n`], { type: 'application/json' });

/** The data in a JSON file, in whichever encoding an editor has saved it. */
export async function dataInFile(file: Blob, noun: Noun): Promise<unknown> {
  if (file.size > MOST_FILE_BYTES) throw tooLarge(noun);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) throw new InputError('The browser could not read it.');
  return parseJson(decodeText(new Uint8Array(bytes)), noun);
}

export const readSceneFile = async (file: Blob): Promise<Scene> => readScene(await dataInFile(file, 'scene'));
