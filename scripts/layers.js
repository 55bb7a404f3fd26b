import { posix } from 'node:path';

/** A folder of src/ imports only from those before it. */
const LAYERS = [
  'core/base',
  'core/linalg',
  'core/expression',
  'core/methods',
  'core/stability',
  'core/stepping',
  'core/schemes',
  'core/studies',
  'catalog',
  'scene',
  'jobs',
  'lessons',
  'content',
  'links',
  'api',
  'worker',
  'cli',
  'state',
  'ui',
  'plot',
  'panel-kit',
  'panels',
  'app',
];

/** The layers before this one also run in Node and in a worker. */
const FIRST_ON_THE_PAGE = LAYERS.indexOf('state');
const PAGE_PACKAGES = /^(react|zustand|katex|d3-(?!array$))/;

const layerOf = (path) => LAYERS.findIndex((layer) => `${path}/`.startsWith(`${layer}/`));
const panelOf = (path) => /^panels\/([^/]+)\//.exec(path)?.[1];

const importsIn = (source) =>
  Array.from(source.matchAll(/(?:\bfrom|\bimport\(?)\s*'([^']+)'/g), ([, name]) => name);
const targetOf = (path, name) => posix.join(posix.dirname(path), name);

/** How the source at `path`, relative to src/, breaks the rules on who may import whom. */
export function breaches(path, source) {
  const layer = layerOf(path);
  if (layer < 0) return [`${path} is in no layer: see scripts/layers.js`];
  return importsIn(source).flatMap((name) => {
    if (name.startsWith('.')) {
      const target = targetOf(path, name);
      if (panelOf(path) && target.startsWith('panels/') && panelOf(target) !== panelOf(path))
        return [`${path} imports ${target}, from outside its panel: what panels share belongs in panel-kit/`];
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

/** The rings of imports, those of types included, among `sources`: a map from path to text. */
export function cycles(sources) {
  const done = new Set();
  const found = [];
  function visit(path, way) {
    if (way.includes(path)) found.push(`${[...way.slice(way.indexOf(path)), path].join(' → ')} is a cycle`);
    if (way.includes(path) || done.has(path)) return;
    for (const name of importsIn(sources.get(path) ?? '')) visit(targetOf(path, name), [...way, path]);
    done.add(path);
  }
  for (const path of sources.keys()) visit(path, []);
  return found;
}
