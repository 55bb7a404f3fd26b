// Scenes as the first release wrote them, with the results that they gave. Add to them, but never edit one.
import { readFileSync } from 'node:fs';
import type { RunResult } from '../api/types.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

const records = JSON.parse(read('version-1.data.json')) as {
  name: string;
  link: string;
  runs: RunResult[];
}[];

/** `link` is a compressed fragment, and `file` the text of the same scene, saved. */
export const VERSION_1 = records.map((record) => ({
  ...record,
  file: read(`version-1/${record.name}.data.json`),
}));
