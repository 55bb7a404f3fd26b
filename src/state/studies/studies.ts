import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Job, JobKind, JobReport } from '../../worker/jobs.ts';
import { Inquiry, type Answer } from './inquiry.ts';
import { useStudyStore, WAITING } from './study-store.ts';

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
  const [kept, keep] = useState<Studies<Kind>['answers']>([]);
  const [inquiry] = useState(() => new Inquiry<Kind>(keep));
  useEffect(() => inquiry.ask(kind, allKeys.split('\n').filter(Boolean)), [inquiry, kind, allKeys]);
  useEffect(() => () => inquiry.end(), [inquiry]);

  const states = useStudyStore(useShallow((state) => keys.map((key) => state.studies.get(key) ?? WAITING)));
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
