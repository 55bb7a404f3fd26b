import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { BY_HAND } from './problems.js';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/**
 * Has glibc keep the memory that a run frees. Otherwise it is a matter of luck, from process to process, whether the
 * next run must ask the system for it again. The row “into fresh memory” shows what that costs.
 */
const KEEP_FREED_MEMORY = {
  MALLOC_TRIM_THRESHOLD_: String(2 ** 30),
  MALLOC_MMAP_THRESHOLD_: String(2 ** 25),
};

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
          env: { ...process.env, ...KEEP_FREED_MEMORY },
        }),
      );
    const problems = Object.keys(BY_HAND);
    return [
      ...problems.flatMap((id) => measure('per-evaluation', id)),
      ...measure('fresh-memory', 'lorenz'),
      ...problems.flatMap((id) => measure('work-precision', id)),
      ...measure('scaling', 'lorenz'),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
