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
const { runs: results, warnings } = solve(scene);
const isQuoted = (value) => typeof value === 'string' && /^[\d.-]/.test(value);
if ((scene.runs ?? []).flatMap(Object.values).some(isQuoted)) warnings.push('Write numbers without quotes.');
if (warnings.length > 0) {
  console.error(['A fixture must open exactly as it is written.', ...warnings].join('\n'));
  process.exit(2);
}

// The words of a message may improve. Its numbers may not change.
const runs = results.map((run) => ({ ...run, message: undefined }));
const record = `${JSON.stringify({ scene, link, runs })}\n`;
writeFileSync(join(ROOT, 'src/testing/added', `${name}.data.json`), record, { flag: 'wx' });
