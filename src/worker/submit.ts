import type { Job, JobKind, JobReport } from '../scene/jobs/index.ts';
import { Lane, type News, type Pace } from './lane.ts';
import { Pool, type Ticket } from './pool.ts';
import { spawnWorker } from './spawn.ts';

const MOST_STUDY_WORKERS = 4;
/** About the time from the first worker's start to the first finished picture. */
const SECOND_WORKER_DELAY_MS = 800;
/** About what the page takes to draw the progress of a long run. */
const DRAWING_MS = 30;

/** One core is left to the page. */
const spareCores = Math.max(1, (globalThis.navigator?.hardwareConcurrency || 1) - 1);

/** The user's own runs have a worker to themselves, so no study can hold them up. */
const runLane = new Lane(spawnWorker);
const studyLanes = Array.from(
  { length: Math.min(MOST_STUDY_WORKERS, spareCores) },
  () => new Lane(spawnWorker),
);
const studies = new Pool(studyLanes);

let currentPace: Pace | undefined;

export const isAwake = (): boolean => currentPace !== 'asleep';

export function setPace(pace: Pace): void {
  if (pace === currentPace) return;
  currentPace = pace;
  for (const lane of [runLane, ...studyLanes]) lane.setPace(pace);
  if (pace !== 'keen') return;
  // These two will soon be needed, and can start while the page loads. On one spare core the second waits its turn.
  studyLanes[0].warmUp();
  if (spareCores > 1) runLane.warmUp();
  else setTimeout(() => currentPace === 'keen' && runLane.warmUp(), SECOND_WORKER_DELAY_MS);
}

/** With only one core to spare, the user's runs have it to themselves. A third busy thread would stall the page. */
export const makeWayForRuns = (areBusy: boolean): void => studies.hold(areBusy && spareCores === 1);

/** With only one core to spare, the runs pause while the page draws their progress. */
export function makeWayForDrawing(): void {
  if (spareCores === 1) runLane.pause(DRAWING_MS);
}

/** Starts a job off the page, at once or in the turn that its ticket gives it, and returns the way to cancel it. */
export function submit<Kind extends JobKind>(
  job: Job<Kind>,
  listener: (news: News<JobReport<Kind>>) => void,
  ticket?: Ticket,
): () => void {
  const hear = (news: News<unknown>) => listener(news as News<JobReport<Kind>>);
  // A run needs its method's orders too, and the worker that has found them remembers them.
  return job.kind === 'run' || job.kind === 'orders'
    ? runLane.start(job, hear)
    : studies.start(job, hear, ticket);
}
