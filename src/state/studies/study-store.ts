import { create } from 'zustand';
import type { Job } from '../../worker/jobs.ts';
import type { Ticket } from '../../worker/pool.ts';
import { submit } from '../../worker/submit.ts';
import { inNextFrame, paced } from '../clock/clock.ts';

export interface Study<Report> {
  report?: Report;
  /** The fraction done, while the study is on its way. */
  progress?: number;
  error?: string;
}

export const CANCELLED = 'Cancelled. Any change starts it again.';

/**
 * Finished studies that no panel shows are kept for a while, so that undo and changing view are instant.
 * Those that waited in the queue are points of sweeps, which are many and small.
 */
const MOST_KEPT = { prompt: 64, queued: 1000 };

/** By job, as JSON. */
const studies = new Map<string, Study<unknown>>();
const watchers = new Map<string, { count: number; ticket?: Ticket; cancel?: () => void }>();
/** Oldest first. */
const unwatched = { prompt: new Set<string>(), queued: new Set<string>() };
/** How many studies have ended since there was last nothing to do. */
let finished = 0;

/** What the page sees: a copy of the studies, made only as often as it can afford to draw them. */
export const useStudyStore = create(() => ({ studies: new Map(studies), finished }));

export const WAITING: Study<never> = { progress: 0 };

export const isPending = ({ progress }: Study<unknown>): boolean => progress !== undefined;

export const isAnyPending = (among: Map<string, Study<unknown>>): boolean =>
  [...among.values()].some(isPending);

function publish(): void {
  if (!isAnyPending(studies)) finished = 0;
  useStudyStore.setState({ studies: new Map(studies), finished });
}

const publishProgress = paced(publish);

function put(key: string, study: Study<unknown> | undefined): void {
  if (study) studies.set(key, study);
  else studies.delete(key);
  if (study && study !== WAITING && isAnyPending(studies)) publishProgress();
  else inNextFrame(publish);
}

function launch(key: string, ticket?: Ticket): () => void {
  put(key, WAITING);
  return submit(
    JSON.parse(key) as Job,
    (news) => {
      if (news.type === 'progress') put(key, { report: news.report, progress: news.fraction });
      else if (news.type !== 'restarted') {
        finished++;
        put(key, news.type === 'done' ? { report: news.report } : { error: news.message });
      }
    },
    ticket,
  );
}

function shelve(key: string, shelf: keyof typeof MOST_KEPT): void {
  const keys = unwatched[shelf].add(key);
  for (const oldest of keys) {
    if (keys.size <= MOST_KEPT[shelf]) break;
    keys.delete(oldest);
    studies.delete(oldest);
  }
}

/** Keeps a study going for as long as some panel wants it. */
export function watch(key: string, ticket?: Ticket): () => void {
  const watcher = watchers.get(key) ?? { count: 0, ticket };
  watchers.set(key, watcher);
  watcher.count++;
  for (const keys of Object.values(unwatched)) keys.delete(key);
  if (!studies.has(key) || studies.get(key)?.error === CANCELLED) watcher.cancel = launch(key, ticket);
  return () =>
    // A component lets go of its old studies just before it takes up its new ones, which may be the same.
    queueMicrotask(() => {
      if (--watcher.count > 0) return;
      watchers.delete(key);
      watcher.cancel?.();
      const study = studies.get(key);
      if (study?.progress !== undefined || study?.error) put(key, undefined);
      else shelve(key, watcher.ticket ? 'queued' : 'prompt');
    });
}

export function cancelStudies(): void {
  for (const [key, { progress, report }] of studies) {
    if (progress === undefined) continue;
    watchers.get(key)?.cancel?.();
    put(key, { report, error: CANCELLED });
  }
}

export function resumeStudies(): void {
  for (const [key, watcher] of watchers)
    if (studies.get(key)?.error === CANCELLED) watcher.cancel = launch(key, watcher.ticket);
}
