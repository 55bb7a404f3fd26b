import { expect, test, vi } from 'vitest';
import { solve } from '../api/index.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { readAddress } from '../links/address.ts';
import { FIXTURES } from '../testing/fixtures.ts';
import { readSceneFile } from './file.ts';
import { schemeOf } from './resolve.ts';

/** Engines differ in the last digit of exp and pow, and so a little in the steps that they choose. */
const near = (x) => expect.closeTo(x, 8 - Math.max(0, Math.log10(Math.abs(x))));

test.each(FIXTURES)('$name opens whole, and gives the results that it gave', async ({ link, file, runs }) => {
  const scene = await readSceneFile(new Blob([file]));
  expect(scene).toMatchObject(JSON.parse(file));
  expect(readAddress({ search: '', hash: link })).toEqual({ scene });
  for (const run of scene.runs) {
    const known = ['method', 'scheme', 'maxSteps', 'set', ...Object.keys(schemeOf(run).options)];
    expect(known).toEqual(expect.arrayContaining(Object.keys(run)));
  }
  expect(solve(scene).runs).toMatchObject(
    runs.map(({ t, y, errorEstimate, ...counts }) => ({
      ...counts,
      t: near(t),
      y: y.map(near),
      ...(errorEstimate && { errorEstimate: errorEstimate.map(near) }),
    })),
  );
});

test('every scheme and every panel has a fixture', async () => {
  // The panels listen for changes of the browser's storage as they load.
  vi.stubGlobal('addEventListener', () => {});
  const { PANELS } = await import('../panels/index.ts');
  const scenes = new Map(FIXTURES.map(({ name, file }) => [name, JSON.parse(file)]));
  for (const { id } of SCHEMES) expect(scenes.get(`scheme-${id}`)?.runs[0].scheme).toBe(id);
  const shown = [...scenes].filter(([name]) => name.startsWith('panel-')).flatMap(([, { panels }]) => panels);
  expect(new Set(shown)).toEqual(new Set(PANELS.map(({ id }) => id)));
});
