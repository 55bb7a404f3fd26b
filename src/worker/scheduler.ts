import { startJob, type Job, type Work } from './jobs.ts';

export type Request = { type: 'start'; id: number; job: Job } | { type: 'cancel'; id: number };

export type Reply =
  | { type: 'ready' }
  /** From now on the time goes to this job. */
  | { type: 'turn'; id: number }
  | { type: 'progress'; id: number; fraction: number; report?: unknown }
  | { type: 'done'; id: number; report: unknown }
  | { type: 'failed'; id: number; message: string }
  | { type: 'cancelled'; id: number };

/** A job runs this long before the next one, or a message, gets its turn. Half a frame, for use on the page. */
const SLICE_MS = 8;
/** A job that ends within this time shows only its result, and a longer one its first points by then. */
const FIRST_REPORT_MS = 20;
const REPORT_EVERY_MS = 20;

interface Entry {
  job: Job;
  work?: Work<unknown>;
  reportDue: number;
}

/**
 * Runs jobs in turn, a slice at a time, so that a short one never waits for a long one.
 * `later` calls back once waiting messages have been handled.
 */
export function createScheduler(
  reply: (reply: Reply, buffers?: ArrayBufferLike[]) => void,
  later = nextTurn(),
) {
  const queue = new Map<number, Entry>();
  let awake = false;
  let current: number | undefined;

  function advance(id: number, entry: Entry): void {
    const deadline = performance.now() + SLICE_MS;
    const work = (entry.work ??= startJob(entry.job));
    let next = work.task.next();
    while (!next.done && performance.now() < deadline) next = work.task.next();
    if (next.done) return reply({ type: 'done', id, report: next.value }, work.buffersOf?.(next.value));
    queue.set(id, entry);
    if (performance.now() < entry.reportDue) return;
    entry.reportDue = performance.now() + REPORT_EVERY_MS;
    const report = work.partial?.();
    reply({ type: 'progress', id, fraction: next.value, report }, work.buffersOf?.(report));
  }

  function turn(): void {
    awake = false;
    const first = queue.entries().next();
    if (first.done) return;
    const [id, entry] = first.value;
    queue.delete(id);
    if (id !== current) reply({ type: 'turn', id: (current = id) });
    try {
      advance(id, entry);
    } catch (error) {
      reply({ type: 'failed', id, message: error instanceof Error ? error.message : String(error) });
    }
    wake();
  }

  function wake(): void {
    if (awake || queue.size === 0) return;
    awake = true;
    later(turn);
  }

  return (request: Request): void => {
    if (request.type === 'start') {
      queue.set(request.id, { job: request.job, reportDue: performance.now() + FIRST_REPORT_MS });
      wake();
    } else {
      queue.delete(request.id);
      reply({ type: 'cancelled', id: request.id });
    }
  };
}

/** Like `setTimeout(callback)`, without the 4 ms that browsers add to nested timers. */
function nextTurn(): (callback: () => void) => void {
  const { port1, port2 } = new MessageChannel();
  return (callback) => {
    port1.onmessage = callback;
    port2.postMessage(null);
  };
}
