import { expect, test } from 'vitest';
import { readSceneFile, sceneFile } from './file.ts';
import { readScene } from './schema.ts';

const scene = readScene({ version: 1, title: 'λ <b>"</b>', runs: [{ method: 'rk4', h: 0.1 }] });

test('a saved scene opens again, also after an editor has made it UTF-16', async () => {
  expect(await readSceneFile(sceneFile(scene))).toEqual(scene);
  const utf16 = Buffer.from(`\ufeff${await sceneFile(scene).text()}`, 'utf16le');
  expect(await readSceneFile(new Blob([utf16]))).toEqual(scene);
});

test('a title as long as the limit allows is read', async () => {
  const title = 'a'.repeat(990_000);
  expect((await readSceneFile(sceneFile({ ...scene, title }))).title).toBe(title);
});

test.each([
  ['Line 3, column 3: The scene is not valid JSON', '{\r\n  "version": 1\r\n  "title": ""\r\n}'],
  ['from a newer Stagecraft', '{"version": 2}'],
  ['runs must be a list', '{"version": 1, "runs": 3}'],
  ['It is empty', ' \n'],
  ['past the limit of 1 MB', 'x'.repeat(1_000_001)],
  ['past the limit of 1 MB', 'x'.repeat(3_000_000)],
])('a refusal says “%s”', async (message, text) => {
  await expect(readSceneFile(new Blob([text]))).rejects.toThrow(message);
});
