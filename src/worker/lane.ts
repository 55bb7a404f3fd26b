import type { Job } from './jobs.ts';
import { createScheduler, type Reply, type Request } from './scheduler.ts';

export type News<Report> =
  | { type: 'progress'; fraction: number; report?: Report }
  | { type: 'done'; report: Report }
  | { type: 'failed'; message: string }
  /** The worker was replaced, and the job begins again: reports so far are void. */
  | { type: 'restarted' };

/** A worker that is silent for this long in a job that was cancelled is replaced, unless its lane says otherwise. */
const PATIENCE_MS = 2000;
/** A job that has seen this many workers die is taken to be the cause. */
const MOST_DEATHS = 2;
/** A worker that is not kept goes after this long without a job. */
const IDLE_MS = 3000;

type Send = (request: Request) => void;

interface Pending {
  job: Job;
  listener: (news: News<unknown>) => void;
  deaths: number;
}

/** One worker and the jobs given to it. Where workers are forbidden, the jobs run on the page in slices. */
export class Lane {
  private readonly spawn: () => Worker;
  private readonly patienceMs: number;
  /** Jobs whose cancellation the worker has yet to confirm. */
  private readonly unconfirmed = new Set<number>();
  /** The job that the worker last turned to. */
  private current = 0;
  private readonly pending = new Map<number, Pending>();
  private send?: Send;
  private worker?: Worker;
  private watchdog?: ReturnType<typeof setTimeout>;
  private idle?: ReturnType<typeof setTimeout>;
  private isAwake = true;
  private isKept = false;
  private lastId = 0;

  constructor(spawn: () => Worker, patienceMs = PATIENCE_MS) {
    this.spawn = spawn;
    this.patienceMs = patienceMs;
  }

  get isFree(): boolean {
    return this.pending.size === 0;
  }

  /** Starts a job and returns the way to cancel it. A cancelled job is never heard from again. */
  start(job: Job, listener: Pending['listener']): () => void {
    const id = ++this.lastId;
    this.warmUp();
    this.pending.set(id, { job, listener, deaths: 0 });
    this.send?.({ type: 'start', id, job });
    return () => {
      if (!this.pending.delete(id)) return;
      if (this.worker) this.unconfirmed.add(id);
      this.keepWatch();
      this.send?.({ type: 'cancel', id });
    };
  }

  /** Starts the worker, ahead of its first job. */
  warmUp(): void {
    if (this.isAwake) this.send ??= this.connect();
  }

  /** A lane that is asleep has no worker, and its jobs wait. */
  setAwake(awake: boolean): void {
    if (awake === this.isAwake) return;
    this.isAwake = awake;
    if (!awake) {
      for (const id of this.pending.keys()) this.send?.({ type: 'cancel', id });
      this.disconnect();
    } else if (!this.isFree) this.restart(() => this.connect());
  }

  /** Whether the worker stays while it has no job. */
  setKept(kept: boolean): void {
    if (kept === this.isKept) return;
    this.isKept = kept;
    this.restWhenIdle();
  }

  private restWhenIdle(): void {
    clearTimeout(this.idle);
    if (!this.isKept && this.isFree) this.idle = setTimeout(() => this.isFree && this.disconnect(), IDLE_MS);
  }

  private disconnect(): void {
    this.calm();
    this.unconfirmed.clear();
    this.current = 0;
    this.worker?.terminate();
    this.worker = undefined;
    this.send = undefined;
  }

  private connect(): Send {
    let worker: Worker;
    try {
      worker = this.spawn();
    } catch {
      return this.onPage();
    }
    let started = false;
    worker.onmessage = (event: MessageEvent<Reply>) => {
      started = true;
      if (this.worker === worker) this.receive(event.data);
    };
    // A policy that forbids workers shows only as an error before the first message.
    worker.onerror = (event) => {
      event.preventDefault();
      if (this.worker !== worker) return;
      if (started) this.blameJobs();
      this.restart(() => (started ? this.connect() : this.onPage()));
    };
    this.worker = worker;
    return (request) => worker.postMessage(request);
  }

  private onPage(): Send {
    return createScheduler((reply) => this.receive(reply));
  }

  private receive(reply: Reply): void {
    this.calm();
    if (reply.type === 'turn') this.current = reply.id;
    else if (reply.type === 'cancelled') this.unconfirmed.delete(reply.id);
    else if (reply.type !== 'ready') {
      const pending = this.pending.get(reply.id);
      if (reply.type !== 'progress') this.pending.delete(reply.id);
      pending?.listener(reply);
    }
    this.keepWatch();
    this.restWhenIdle();
  }

  /** Silence is no sign of death: one step may take a minute. It is cut short only if nobody wants that step. */
  private keepWatch(): void {
    if (this.unconfirmed.size === 0 || this.pending.has(this.current)) return;
    this.watchdog ??= setTimeout(() => this.restart(() => this.connect()), this.patienceMs);
  }

  private calm(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  private blameJobs(): void {
    for (const [id, pending] of this.pending) {
      if (++pending.deaths < MOST_DEATHS) continue;
      this.receive({
        type: 'failed',
        id,
        message: 'The computation crashed twice. It may need too much memory.',
      });
    }
  }

  private restart(connect: () => Send): void {
    this.disconnect();
    this.send = connect();
    for (const [id, { job, listener }] of this.pending) {
      listener({ type: 'restarted' });
      this.send({ type: 'start', id, job });
    }
  }
}
