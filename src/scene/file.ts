import { InputError, type Warn } from '../core/base/input-error.ts';
import { contentsOf, MOST_FILE_BYTES, type Contents, type Kind } from './contents.ts';
import { readSceneJson, type Scene } from './schema.ts';

export const sceneFile = (scene: Scene): Blob =>
  new Blob([`${JSON.stringify(scene, null, 2)}\n`], { type: 'application/json' });

export async function readFile(file: Blob, expected: Kind, warn?: Warn): Promise<Contents> {
  const bytes = await file
    .slice(0, MOST_FILE_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  if (!bytes) throw new InputError('The browser could not read it.');
  return contentsOf(new Uint8Array(bytes), expected, warn);
}

export const readSceneFile = async (file: Blob): Promise<Scene> =>
  readSceneJson((await readFile(file, 'scene')).text);
