import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { breaches } from './layers.js';
import { ROOT } from './shell.js';

const src = join(ROOT, 'src');
const found = readdirSync(src, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|^testing\//.test(path))
  .flatMap((path) => breaches(path, readFileSync(join(src, path), 'utf8')));

for (const breach of found) console.error(breach);
process.exitCode = found.length > 0 ? 1 : 0;
