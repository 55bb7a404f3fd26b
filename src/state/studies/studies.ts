import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { LIMITS } from '../../core/base/limits.ts';
import type { Job, JobKind, JobReport } from '../../worker/jobs.ts';
import type { Ticket } from '../../worker/pool.ts';
import { isDragging, onLettingGo } from '../scene/dragging.ts';
import { useStudyStore, WAITING, watch, isPending, type Study } from './study-store.ts';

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

/** In a drag, jobs give way to newer ones this long after their start: `done` if they have ended, or else `pending`. */
const GIVE_WAY_MS = { done: 120, pending: 400 };

/** A panel's first jobs, enough for one a run, start at once. The rest queue, and so does all that is timed. */
function ticketFor(kind: JobKind, turn: number): Ticket | undefined {
  if (kind === 'timing') return { turn, alone: true };
  return turn < LIMITS.runs ? undefined : { turn };
}

const useStates = (keys: string[]) =>
  useStudyStore(useShallow(({ studies }) => keys.map((key) => studies.get(key) ?? WAITING)));

/**
 * Keeps the jobs with these keys going. New ones replace the old at once, except in a drag: there every frame would
 * cancel the last one's jobs, and no answer would ever come. Returns those that it has started, and how they stand.
 */
function useStarted(kind: JobKind, wanted: string[]): { keys: string[]; states: Study<unknown>[] } {
  const [keys, start] = useState(wanted);
  const startedAt = useRef(0);
  useEffect(() => {
    startedAt.current = performance.now();
    const stops = keys.map((key, turn) => watch(key, ticketFor(kind, turn)));
    return () => stops.forEach((stop) => stop());
  }, [kind, keys]);
  const states = useStates(keys);

  const isOvertaken = keys.join() !== wanted.join();
  const isHeld = isOvertaken && isDragging() && keys.length === wanted.length;
  if (isOvertaken && !isHeld) start(wanted);
  const patience = GIVE_WAY_MS[states.some(isPending) ? 'pending' : 'done'];
  const moveOn = useEffectEvent(() => start(wanted));
  useEffect(() => {
    if (!isHeld) return undefined;
    const timer = setTimeout(() => moveOn(), startedAt.current + patience - performance.now());
    const forget = onLettingGo(() => moveOn());
    return () => {
      clearTimeout(timer);
      forget();
    };
  }, [isHeld, patience, keys]);
  return { keys, states };
}

/** Runs one job for each input, off the page, and follows them. They are taken in order: put the cheapest first. */
export function useStudies<Kind extends JobKind>(kind: Kind, inputs: Job<Kind>['input'][]): Studies<Kind> {
  const keys = inputs.map((input) => JSON.stringify({ kind, input }));
  const states = useStates(keys);
  const started = useStarted(kind, keys);
  const [kept, keep] = useState<Studies<Kind>['answers']>([]);

  function answerOf(i: number, key: string, { report }: Study<unknown>): Answer<Kind> | undefined {
    if (report === undefined || report === kept[i]?.report) return kept[i];
    return { input: (JSON.parse(key) as Job<Kind>).input, report: report as JobReport<Kind> };
  }
  const answers = states.map((state, i) => {
    if (state.report !== undefined) return answerOf(i, keys[i], state);
    if (state.error) return undefined;
    const older = started.states.at(i) ?? WAITING;
    return isPending(older) ? kept[i] : answerOf(i, started.keys[i], older);
  });
  const changed = answers.length !== kept.length || answers.some((answer, i) => answer !== kept[i]);
  if (changed) keep(answers);

  return {
    answers: changed ? answers : kept,
    errors: states.map(({ error }) => error),
    pending: states.map(isPending),
    busy: states.some(isPending),
    error: states.find(({ error }) => error)?.error,
  };
}
