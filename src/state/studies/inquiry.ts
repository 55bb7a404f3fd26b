import { LIMITS } from '../../core/base/limits.ts';
import type { Job, JobKind, JobReport } from '../../worker/jobs.ts';
import type { Ticket } from '../../worker/pool.ts';
import { isDragging, onLettingGo } from '../scene/dragging.ts';
import { afterNextFrame } from '../clock/next-frame.ts';
import { useStudyStore, WAITING, watch } from './study-store.ts';

/** A report together with the input that it answers. */
export interface Answer<Kind extends JobKind> {
  input: Job<Kind>['input'];
  report: JobReport<Kind>;
}

/** In a drag, jobs that are under way get this long to finish before newer ones take their place. */
const GRACE_MS = 400;
/** The worker then rests this many times as long as they took, which leaves its core to the drawing. */
const REST = 2;

/** A panel's first jobs, enough for one a run, start at once. The rest queue, and so does all that is timed. */
function ticketFor(kind: JobKind, turn: number): Ticket | undefined {
  if (kind === 'timing') return { turn, alone: true };
  return turn < LIMITS.runs ? undefined : { turn };
}

/**
 * The jobs of one component, as keys of the study store. New ones replace the old at once, except in a drag:
 * there every frame would cancel the last one's jobs, and no answer would ever come.
 */
export class Inquiry<Kind extends JobKind> {
  private readonly onOvertaken: (answers: (Answer<Kind> | undefined)[]) => void;
  private keys: string[] = [];
  private stops: (() => void)[] = [];
  private startedAt = 0;
  private next?: { kind: Kind; keys: string[] };
  private stopWaiting?: () => void;

  /** `onOvertaken` hears the answers to jobs that finished after newer ones were asked for. */
  constructor(onOvertaken: Inquiry<Kind>['onOvertaken']) {
    this.onOvertaken = onOvertaken;
  }

  ask(kind: Kind, keys: string[]): void {
    this.next = { kind, keys };
    if (isDragging() && keys.length === this.keys.length) this.stopWaiting ??= this.wait();
    else this.moveOn();
  }

  end(): void {
    this.next = undefined;
    this.moveOn();
  }

  private studies() {
    return this.keys.map((key) => useStudyStore.getState().studies.get(key) ?? WAITING);
  }

  private isBusy(): boolean {
    return this.studies().some(({ progress }) => progress !== undefined);
  }

  /** With nothing under way it still lets the frame be drawn first, since a worker may share its core. */
  private wait(): () => void {
    const moveOn = () => this.moveOn();
    if (!this.isBusy()) return afterNextFrame(moveOn);
    let isBusy = true;
    let timer = setTimeout(moveOn, this.startedAt + GRACE_MS - performance.now());
    const unsubscribe = useStudyStore.subscribe(() => {
      if (!isBusy || this.isBusy()) return;
      isBusy = false;
      this.onOvertaken(this.answers());
      clearTimeout(timer);
      timer = setTimeout(moveOn, Math.min(GRACE_MS, REST * (performance.now() - this.startedAt)));
    });
    const forget = onLettingGo(moveOn);
    return () => {
      clearTimeout(timer);
      unsubscribe();
      forget();
    };
  }

  private answers(): (Answer<Kind> | undefined)[] {
    return this.studies().map(({ report }, i) => {
      const { input } = JSON.parse(this.keys[i]) as Job<Kind>;
      return report === undefined ? undefined : { input, report: report as JobReport<Kind> };
    });
  }

  private moveOn(): void {
    const { next } = this;
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    for (const stop of this.stops) stop();
    this.startedAt = performance.now();
    this.keys = next?.keys ?? [];
    this.stops = next?.keys.map((key, turn) => watch(key, ticketFor(next.kind, turn))) ?? [];
  }
}
