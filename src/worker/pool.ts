import type { Job } from './jobs.ts';
import type { Lane, News } from './lane.ts';

/** A second job keeps a worker busy while the result of the first travels to the page. */
const JOBS_PER_LANE = 2;

/** How a job waits. Lower turns go first, and a job that must be `alone` waits until no other is left. */
export interface Ticket {
  turn: number;
  alone?: boolean;
}

interface Entry {
  job: Job;
  listener: (news: News<unknown>) => void;
  ticket?: Ticket;
  lane?: Lane;
  cancel?: () => void;
}

const byTurn = (a: Ticket, b: Ticket) => Number(a.alone ?? 0) - Number(b.alone ?? 0) || a.turn - b.turn;

/** Shares jobs among lanes. A lane has no worker until it is given a job, so small work uses only the first. */
export class Pool {
  private readonly lanes: Lane[];
  private readonly waiting = new Map<Entry, Ticket>();
  private readonly running = new Set<Entry>();
  private dealing = false;

  constructor(lanes: Lane[]) {
    this.lanes = lanes;
  }

  /** Returns the way to cancel the job. Without a ticket it starts at once, beside whatever is running. */
  start(job: Job, listener: Entry['listener'], ticket?: Ticket): () => void {
    const entry: Entry = { job, listener, ticket };
    if (ticket) this.waiting.set(entry, ticket);
    else this.run(entry, this.lanes[0]);
    this.dealSoon();
    return () => {
      entry.cancel?.();
      this.release(entry);
    };
  }

  private run(entry: Entry, lane: Lane): void {
    this.waiting.delete(entry);
    this.running.add(entry);
    entry.lane = lane;
    entry.cancel = lane.start(entry.job, (news) => {
      if (news.type === 'done' || news.type === 'failed') this.release(entry);
      entry.listener(news);
    });
  }

  private release(entry: Entry): void {
    this.waiting.delete(entry);
    this.running.delete(entry);
    this.dealSoon();
  }

  /** Jobs come and go by the hundred, so they are dealt once the whole batch is in. */
  private dealSoon(): void {
    if (this.dealing) return;
    this.dealing = true;
    queueMicrotask(() => {
      this.dealing = false;
      this.deal();
    });
  }

  private deal(): void {
    if ([...this.running].some(({ ticket }) => ticket?.alone)) return;
    for (const [entry, { alone }] of [...this.waiting].sort(([, a], [, b]) => byTurn(a, b))) {
      const lane = alone && this.running.size > 0 ? undefined : this.freeLane();
      if (!lane) return;
      this.run(entry, lane);
    }
  }

  private freeLane(): Lane | undefined {
    const loads = this.lanes.map(
      (lane) => [...this.running].filter((entry) => entry.ticket && entry.lane === lane).length,
    );
    const least = Math.min(...loads);
    return least < JOBS_PER_LANE ? this.lanes[loads.indexOf(least)] : undefined;
  }
}
