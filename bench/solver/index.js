import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { BY_HAND } from './problems.js';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

async function bundle(outDir) {
  const output = { entryFileNames: 'stagecraft.mjs' };
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: beside('stagecraft.js'), outDir, target: 'node20', rolldownOptions: { output } },
  });
  return join(outDir, output.entryFileNames);
}

/** Each row has a process of its own, so that no solver is slowed by what the engine learnt from another problem. */
export async function solverRows() {
  const folder = mkdtempSync(join(tmpdir(), 'stagecraft-bench-'));
  try {
    const library = await bundle(folder);
    const measure = (...what) =>
      JSON.parse(
        execFileSync(process.execPath, ['--expose-gc', beside('measure.js'), library, ...what], {
          encoding: 'utf8',
        }),
      );
    const problems = Object.keys(BY_HAND);
    return [
      ...problems.flatMap((id) => measure('per-evaluation', id)),
      ...problems.flatMap((id) => measure('work-precision', id)),
      ...measure('scaling', 'lorenz'),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
