import type { Job, JobKind, JobReport } from '../scene/jobs/index.ts';
import { Lane, type News, type Pace } from './lane.ts';
import { spawnWorker } from './spawn.ts';

/** The user's own runs have a worker to themselves, so no study can hold them up. */
const lanes = { runs: new Lane(spawnWorker), studies: new Lane(spawnWorker) };

export function setPace(pace: Pace): void {
  for (const lane of Object.values(lanes)) lane.setPace(pace);
}

/** Starts a job off the page, and returns the way to cancel it. */
export function submit<Kind extends JobKind>(
  job: Job<Kind>,
  listener: (news: News<JobReport<Kind>>) => void,
): () => void {
  const lane = job.kind === 'run' ? lanes.runs : lanes.studies;
  return lane.start(job, (news) => listener(news as News<JobReport<Kind>>));
}
