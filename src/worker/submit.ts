import type { Job, JobKind, JobReport } from '../scene/jobs.ts';
import { Lane, type News } from './lane.ts';
// Inline and classic: a module worker never starts from file:// or in a sandboxed frame.
// oxlint-disable-next-line import/default -- Vite makes the default export.
import InlineWorker from './worker.ts?worker&inline';

const spawn = () => new InlineWorker();

/** The user's own runs have a worker to themselves, so no study can hold them up. */
const lanes = { runs: new Lane(spawn), studies: new Lane(spawn) };

/** Starts a job off the page, and returns the way to cancel it. */
export function submit<Kind extends JobKind>(
  job: Job<Kind>,
  listener: (news: News<JobReport<Kind>>) => void,
): () => void {
  const lane = job.kind === 'run' ? lanes.runs : lanes.studies;
  return lane.start(job, (news) => listener(news as News<JobReport<Kind>>));
}
