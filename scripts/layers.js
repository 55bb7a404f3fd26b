import { posix } from 'node:path';

/** A folder of src/ imports only from those before it. */
const LAYERS = [
  'core/base',
  'core/expression',
  'core/tableau',
  'core/stability',
  'core/stepping',
  'core/schemes',
  'core/studies',
  'catalog',
  'scene',
  'lessons',
  'api',
  'worker',
  'cli',
  'state',
  'ui',
  'plot',
  'panels',
  'app',
];

/** The layers before this one also run in Node and in a worker. */
const FIRST_ON_THE_PAGE = LAYERS.indexOf('state');
const PAGE_PACKAGES = /^(react|zustand|katex|d3-)/;

const layerOf = (path) => LAYERS.findIndex((layer) => `${path}/`.startsWith(`${layer}/`));

/** How the source at `path`, relative to src/, breaks the rule. */
export function breaches(path, source) {
  const layer = layerOf(path);
  if (layer < 0) return [`${path} is in no layer: see scripts/layers.js`];
  const imports = Array.from(source.matchAll(/(?:\bfrom|\bimport\(?)\s*'([^']+)'/g), ([, name]) => name);
  return imports.flatMap((name) => {
    if (name.startsWith('.')) {
      const target = posix.join(posix.dirname(path), name);
      const allowed = target === '../package.json' || (layerOf(target) >= 0 && layerOf(target) <= layer);
      return allowed ? [] : [`${path} imports ${target}, which does not come before it`];
    }
    if (name.startsWith('node:') && LAYERS[layer] !== 'cli')
      return [`${path} imports ${name}, which the page lacks`];
    return layer < FIRST_ON_THE_PAGE && PAGE_PACKAGES.test(name)
      ? [`${path} imports ${name}, which is for the page`]
      : [];
  });
}
