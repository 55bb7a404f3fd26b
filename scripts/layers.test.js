import { expect, test } from 'vitest';
import { breaches } from './layers.js';

test('a folder may import from itself and from those before it', () => {
  expect(
    breaches('scene/a.ts', "import { b } from './b.ts';\nimport { c } from '../core/base/c.ts';"),
  ).toEqual([]);
});

test.each([
  ['core/tableau/a.ts', "import type { B } from '../stepping/b.ts';"],
  ['core/base/a.ts', "export * from '../../testing/b.ts';"],
  ['plot/a.ts', "const b = await import('../app/b.ts');"],
  ['core/studies/a.ts', "import { scaleLog } from 'd3-scale';"],
  ['scene/a.ts', "import { readFile } from 'node:fs';"],
  ['elsewhere/a.ts', ''],
])('%s may not say %s', (path, source) => {
  expect(breaches(path, source)).toHaveLength(1);
});
