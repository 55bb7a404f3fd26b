// Stored scenes that must keep opening: those of the first release, and those that `npm run fixture` has added since.
import { readdirSync, readFileSync } from 'node:fs';
import type { RunResult } from '../api/types.ts';
import { VERSION_1 } from './version-1.ts';

const FOLDER = new URL('added/', import.meta.url);

const added = readdirSync(FOLDER).map((file) => {
  const text = readFileSync(new URL(file, FOLDER), 'utf8');
  const { scene, link, runs } = JSON.parse(text) as { scene: unknown; link: string; runs: RunResult[] };
  return { name: file.replace('.data.json', ''), link, runs, file: JSON.stringify(scene) };
});

export const FIXTURES = [...VERSION_1, ...added];
