// Installs the packages of the lock file, unless they are all there.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './shell.js';

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

const isInstalled = ([folder, { version, optional }]) =>
  folder === '' ||
  optional ||
  (existsSync(join(ROOT, folder, 'package.json')) && readJson(folder, 'package.json').version === version);

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  run('npm ci --include=dev --ignore-scripts');
}
