import { expect, test } from 'vitest';
import { breaches, cycles } from './layers.js';

test('a folder may import from itself and from those before it', () => {
  expect(
    breaches('scene/a.ts', "import { b } from './b.ts';\nimport { c } from '../core/base/c.ts';"),
  ).toEqual([]);
});

test.each([
  ['core/methods/a.ts', "import type { B } from '../stepping/b.ts';"],
  ['core/base/a.ts', "export * from '../../testing/b.ts';"],
  ['plot/a.ts', "const b = await import('../app/b.ts');"],
  ['core/studies/a.ts', "import { scaleLog } from 'd3-scale';"],
  ['scene/a.ts', "import { readFile } from 'node:fs';"],
  ['panels/one/a.ts', "import { b } from '../other/b.ts';"],
  ['panels/one/a.ts', "import { PANELS } from '../index.ts';"],
  ['elsewhere/a.ts', ''],
])('%s may not say %s', (path, source) => {
  expect(breaches(path, source)).toHaveLength(1);
});

test('a ring of imports is named, and a diamond is none', () => {
  const importing = (...names) => names.map((name) => `import type { T } from './${name}.ts';`).join('\n');
  const diamond = { 'a.ts': importing('b', 'c'), 'b.ts': importing('d'), 'c.ts': importing('d'), 'd.ts': '' };
  expect(cycles(new Map(Object.entries(diamond)))).toEqual([]);
  expect(cycles(new Map(Object.entries({ ...diamond, 'd.ts': importing('b') })))).toEqual([
    'b.ts → d.ts → b.ts is a cycle',
  ]);
});
