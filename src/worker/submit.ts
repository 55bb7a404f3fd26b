import { tryReading } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { hasLongSteps } from '../core/studies/replay/cost.ts';
import type { Job, JobKind, JobReport } from './jobs.ts';
import { resolveRun } from '../scene/resolve.ts';
import { Lane, type News } from './lane.ts';
import { Pool, type Ticket } from './pool.ts';

const MOST_STUDY_WORKERS = 4;
/** Starting a worker costs about this much, so it is no use to wait longer for one that is in a cancelled step. */
const LONG_STEP_PATIENCE_MS = 250;

let scriptAddress: string | undefined;

/** A classic worker from the page's own script: a module worker never starts from file:// or in a sandboxed frame. */
function spawnWorker(): Worker {
  // The development server hands out modules one by one, so there is no such script.
  if (import.meta.env.DEV) return new Worker('/src/worker/worker.ts', { type: 'module' });
  const source = document.getElementById('stagecraft-script')?.textContent;
  if (!source) throw new Error('The page cannot find its own script.');
  scriptAddress ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(scriptAddress);
}

/** One core is left to the page. */
const spareCores = Math.max(1, (globalThis.navigator?.hardwareConcurrency || 1) - 1);

/** The user's own runs have a worker to themselves, so no study can hold them up. */
const runLane = new Lane(spawnWorker);
const studyLanes = Array.from(
  { length: Math.min(MOST_STUDY_WORKERS, spareCores) },
  () => new Lane(spawnWorker),
);
const studies = new Pool(studyLanes);

// Long steps go to workers of their own, where they hold up no quick job. Each starts with its first job.
const impatientLane = () => new Lane(spawnWorker, LONG_STEP_PATIENCE_MS);
const slowRunLanes = Array.from({ length: LIMITS.runs }, impatientLane);
/** These keep their patience, since studies share a worker and would all have to begin again. */
const slowStudyLanes = studyLanes.map(() => new Lane(spawnWorker));
const slowStudies = new Pool(slowStudyLanes);
/** For the one attempt that somebody is waiting to see, and for work on many rows. */
const [cursorLane, rowsLane] = [impatientLane(), impatientLane()];

const keptLanes = [runLane, cursorLane, ...studyLanes, ...slowStudyLanes];
let awake = true;

export const isAwake = (): boolean => awake;

/** While the page is asleep it has no workers, and its jobs wait. */
export function setAwake(value: boolean): void {
  awake = value;
  for (const lane of [...keptLanes, rowsLane, ...slowRunLanes]) lane.setAwake(awake);
}

/** Has the usual workers ready between jobs. Otherwise each goes when it is idle, as suits one slide among dozens. */
export function keepWorkers(kept: boolean): void {
  for (const lane of keptLanes) lane.setKept(kept);
  if (kept) for (const lane of [runLane, studyLanes[0]]) lane.warmUp();
}

function takesLongSteps({ kind, input }: Job): boolean {
  if (kind === 'regions' || !('equations' in input && 'run' in input)) return false;
  const setup = tryReading(() => resolveRun(input.equations, input.run)).value;
  return setup !== undefined && hasLongSteps(setup);
}

function placeFor(job: Job): Lane | Pool {
  if (job.kind === 'details' || job.kind === 'spectra') return cursorLane;
  if ('excerpt' in job.input) return rowsLane;
  // A run needs its method's orders too, and the worker that has found them remembers them.
  if (job.kind === 'orders') return runLane;
  const isSlow = takesLongSteps(job);
  if (job.kind !== 'run') return isSlow ? slowStudies : studies;
  return (isSlow && slowRunLanes.find((lane) => lane.isFree)) || runLane;
}

/** Starts a job off the page, at once or in the turn that its ticket gives it, and returns the way to cancel it. */
export function submit<Kind extends JobKind>(
  job: Job<Kind>,
  listener: (news: News<JobReport<Kind>>) => void,
  ticket?: Ticket,
): () => void {
  const hear = (news: News<unknown>) => listener(news as News<JobReport<Kind>>);
  return placeFor(job).start(job, hear, ticket);
}
