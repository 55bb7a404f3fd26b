import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { breaches, cycles } from './layers.js';
import { ROOT } from './shell.js';

const src = join(ROOT, 'src');
const sources = new Map(
  readdirSync(src, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|^testing\//.test(path))
    .map((path) => [path, readFileSync(join(src, path), 'utf8')]),
);
const found = [...[...sources].flatMap(([path, source]) => breaches(path, source)), ...cycles(sources)];

for (const breach of found) console.error(breach);
process.exitCode = found.length > 0 ? 1 : 0;
