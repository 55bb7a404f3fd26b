/** The id that scripts/one-page.js gives the script that the page and its workers share. */
const SCRIPT_ID = 'stagecraft-engine';

let address: string | undefined;

/** A classic worker from a blob: a module worker never starts from file:// or in a sandboxed frame. */
export function spawnWorker(): Worker {
  // The development server hands out modules one by one, so there is no such script.
  if (import.meta.env.DEV) return new Worker('/src/worker/worker.ts', { type: 'module' });
  const source = document.getElementById(SCRIPT_ID)?.textContent;
  if (!source) throw new Error('The page cannot find its own script.');
  address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(address);
}
