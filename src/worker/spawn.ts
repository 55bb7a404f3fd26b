/** The id that scripts/one-page.js gives the page's one script. */
const SCRIPT_ID = 'stagecraft';

let address: string | undefined;

/** A classic worker from a blob: a module worker never starts from file:// or in a sandboxed frame. */
export function spawnWorker(): Worker {
  // The development server hands out modules one by one, so there is no single script to reuse.
  if (import.meta.env.DEV) return new Worker('/src/worker/worker.ts', { type: 'module' });
  const source = document.getElementById(SCRIPT_ID)?.textContent;
  if (!source) throw new Error('The page cannot find its own script.');
  address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(address);
}
