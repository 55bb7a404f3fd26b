import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { LIMITS } from '../core/base/limits.ts';
import type { Job, JobKind, JobReport } from '../scene/jobs/index.ts';
import type { Ticket } from '../worker/pool.ts';
import { submit } from '../worker/submit.ts';
import { inNextFrame } from './next-frame.ts';
import { paced } from './pacer.ts';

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
export const useStudyStore = create<{ studies: Map<string, Study<unknown>>; finished: number }>(() => ({
  studies: new Map(),
  finished,
}));

const WAITING: Study<never> = { progress: 0 };

const isAnyPending = () => [...studies.values()].some(({ progress }) => progress !== undefined);

function publish(): void {
  if (!isAnyPending()) finished = 0;
  useStudyStore.setState({ studies: new Map(studies), finished });
}

const publishProgress = paced(publish);

function put(key: string, study: Study<unknown> | undefined): void {
  if (study) studies.set(key, study);
  else studies.delete(key);
  if (study && study !== WAITING && isAnyPending()) publishProgress();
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
function watch(key: string, ticket?: Ticket): () => void {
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

/** A panel's first jobs, enough for one a run, start at once. The rest queue, and so does all that is timed. */
function ticketFor(kind: JobKind, turn: number): Ticket | undefined {
  if (kind === 'timing') return { turn, alone: true };
  return turn < LIMITS.runs ? undefined : { turn };
}

/** A report together with the input that it answers. */
export interface Answer<Kind extends JobKind> {
  input: Job<Kind>['input'];
  report: JobReport<Kind>;
}

export interface Studies<Kind extends JobKind> {
  /** One for each input. Until a new answer arrives, the one that was in its place stays. */
  answers: (Answer<Kind> | undefined)[];
  /** One for each input: why it has no answer, if it failed or was cancelled. */
  errors: (string | undefined)[];
  /** One for each input: whether it is still on its way, so that its answer may be partial or an older input's. */
  pending: boolean[];
  busy: boolean;
  /** The first of the errors. */
  error?: string;
}

/** Runs one job for each input, off the page, and follows them. They are taken in order: put the cheapest first. */
export function useStudies<Kind extends JobKind>(kind: Kind, inputs: Job<Kind>['input'][]): Studies<Kind> {
  const keys = inputs.map((input) => JSON.stringify({ kind, input }));
  const allKeys = keys.join('\n');
  useEffect(() => {
    const stops = allKeys
      .split('\n')
      .filter(Boolean)
      .map((key, turn) => watch(key, ticketFor(kind, turn)));
    return () => stops.forEach((stop) => stop());
  }, [kind, allKeys]);

  const states = useStudyStore(useShallow((state) => keys.map((key) => state.studies.get(key) ?? WAITING)));
  const [kept, keep] = useState<Studies<Kind>['answers']>([]);
  const answers = states.map(({ report, error }, i) => {
    if (report === undefined) return error ? undefined : kept[i];
    return report === kept[i]?.report ? kept[i] : { input: inputs[i], report: report as JobReport<Kind> };
  });
  const changed = answers.length !== kept.length || answers.some((answer, i) => answer !== kept[i]);
  if (changed) keep(answers);

  return {
    answers: changed ? answers : kept,
    errors: states.map(({ error }) => error),
    pending: states.map(({ progress }) => progress !== undefined),
    busy: states.some(({ progress }) => progress !== undefined),
    error: states.find(({ error }) => error)?.error,
  };
}
