// Records a scene file with its link and its results, as a fixture that every later release must open.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { ROOT } from './shell.js';

const [name, file] = process.argv.slice(2);
if (!file) {
  console.error('Usage: npm run fixture -- scheme-ID|panel-ID|NAME SCENE.json');
  process.exit(2);
}

const { solve } = await import(pathToFileURL(join(ROOT, 'dist/lib/index.js')).href);
const scene = JSON.parse(readFileSync(file, 'utf8'));
const link = `#s=${deflateRawSync(JSON.stringify(scene)).toString('base64url')}`;
// The words of a message may improve. Its numbers may not change.
const runs = solve(scene).runs.map((run) => ({ ...run, message: undefined }));
const record = `${JSON.stringify({ scene, link, runs })}\n`;
writeFileSync(join(ROOT, 'src/testing/added', `${name}.data.json`), record, { flag: 'wx' });
