import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Job, JobKind, JobReport } from '../scene/jobs/index.ts';
import { submit } from '../worker/submit.ts';

export interface Study<Report> {
  report?: Report;
  /** The fraction done, while the study is on its way. */
  progress?: number;
  error?: string;
}

/** Finished studies that no panel shows are kept for a while, so that undo and changing view are instant. */
const MOST_KEPT = 64;

/** By job, as JSON. Oldest first. */
export const useStudyStore = create<{ studies: Map<string, Study<unknown>> }>(() => ({ studies: new Map() }));

const watchers = new Map<string, { count: number; cancel?: () => void }>();

function put(key: string, study: Study<unknown> | undefined): void {
  const studies = new Map(useStudyStore.getState().studies);
  studies.delete(key);
  if (study) studies.set(key, study);
  const idle = [...studies.keys()].filter((other) => !watchers.has(other));
  for (const old of idle.slice(0, -MOST_KEPT)) studies.delete(old);
  useStudyStore.setState({ studies });
}

function launch(key: string): () => void {
  put(key, { progress: 0 });
  return submit(JSON.parse(key) as Job, (news) => {
    if (news.type === 'progress') put(key, { report: news.report, progress: news.fraction });
    else if (news.type === 'done') put(key, { report: news.report });
    else if (news.type === 'failed') put(key, { error: news.message });
  });
}

/** Keeps a study going for as long as some panel wants it. */
function watch(key: string): () => void {
  const watcher = watchers.get(key) ?? { count: 0 };
  watchers.set(key, watcher);
  watcher.count++;
  if (!useStudyStore.getState().studies.has(key)) watcher.cancel = launch(key);
  return () =>
    // A component lets go of its old studies just before it takes up its new ones, which may be the same.
    queueMicrotask(() => {
      if (--watcher.count > 0) return;
      watchers.delete(key);
      watcher.cancel?.();
      const study = useStudyStore.getState().studies.get(key);
      if (study?.progress !== undefined || study?.error) put(key, undefined);
    });
}

export function cancelStudies(): void {
  for (const [key, { progress, report }] of useStudyStore.getState().studies) {
    if (progress === undefined) continue;
    watchers.get(key)?.cancel?.();
    put(key, { report, error: 'Cancelled. Any change starts it again.' });
  }
}

const WAITING: Study<never> = { progress: 0 };

/** A report together with the input that it answers. */
export interface Answer<Kind extends JobKind> {
  input: Job<Kind>['input'];
  report: JobReport<Kind>;
}

export interface Studies<Kind extends JobKind> {
  /** One for each input. Until a new answer arrives, the one that was in its place stays. */
  answers: (Answer<Kind> | undefined)[];
  busy: boolean;
  error?: string;
}

/** Runs one job for each input, off the page, and follows them. */
export function useStudies<Kind extends JobKind>(kind: Kind, inputs: Job<Kind>['input'][]): Studies<Kind> {
  const keys = inputs.map((input) => JSON.stringify({ kind, input }));
  const allKeys = keys.join('\n');
  useEffect(() => {
    const stops = allKeys.split('\n').filter(Boolean).map(watch);
    return () => stops.forEach((stop) => stop());
  }, [allKeys]);

  const studies = useStudyStore(useShallow((state) => keys.map((key) => state.studies.get(key) ?? WAITING)));
  const [kept, keep] = useState<Studies<Kind>['answers']>([]);
  const answers = studies.map(({ report, error }, i) => {
    if (report === undefined) return error ? undefined : kept[i];
    return report === kept[i]?.report ? kept[i] : { input: inputs[i], report: report as JobReport<Kind> };
  });
  const changed = answers.length !== kept.length || answers.some((answer, i) => answer !== kept[i]);
  if (changed) keep(answers);

  return {
    answers: changed ? answers : kept,
    busy: studies.some(({ progress }) => progress !== undefined),
    error: studies.find(({ error }) => error)?.error,
  };
}
