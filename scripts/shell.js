import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the project's folder, and says whether it succeeded. */
export function succeeds(command) {
  console.log(`\n$ ${command}`);
  return spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' }).status === 0;
}

export function run(command) {
  if (!succeeds(command)) process.exit(1);
}
