import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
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

/** Like `run`, but beside whatever comes next. */
export async function runMeanwhile(command) {
  console.log(`\n$ ${command} &`);
  const [status] = await once(spawn(command, { cwd: ROOT, shell: true, stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exit(1);
}
