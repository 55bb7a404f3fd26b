import { withStall } from '../../core/studies/sweeps/convergence.ts';
import { gap, type Measure, type Reading, type SweepPoint } from '../../core/studies/sweeps/sweep-point.ts';
import type { RunInput } from '../../jobs/runs.ts';
import type { Ladder } from '../../jobs/ladders.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { CANCELLED } from '../../state/studies/study-store.ts';

export interface Rung {
  input: RunInput;
  /** Missing if the run could not even start. */
  point?: SweepPoint;
  reading: Reading;
  /** It is of the problem as it was a moment ago, and holds the place until the new one arrives. */
  stale: boolean;
}

export interface Sweep {
  run: RunView;
  /** Those that have arrived, from coarse to fine. */
  rungs: Rung[];
  refusal?: string;
  busy: boolean;
}

/** Once a sweep is down on the floor, finer runs that pass the limit of work hide nothing. */
function withoutIdleGaps(rungs: Rung[]): Rung[] {
  const last = rungs.findLastIndex(({ reading }) => reading.kind !== 'gap');
  return last >= 0 && 'floor' in rungs[last].reading ? rungs.slice(0, last + 1) : rungs;
}

/** Takes each run up its ladder, a job for each rung, and gathers what has arrived. */
export function useSweeps(runs: RunView[], ladderOf: (input: RunInput) => Ladder, measure: Measure) {
  const ladders = runs.map(({ request }) => ladderOf(request));
  const jobs = ladders
    .flatMap(({ rungs }, owner) =>
      rungs.map((run, height) => ({
        owner,
        height,
        input: { equations: runs[owner].request.equations, run },
      })),
    )
    .sort((a, b) => a.height - b.height);
  const { answers, errors, pending, busy } = useStudies(
    'sweepPoint',
    jobs.map(({ input }) => input),
  );

  function rungAt(i: number): Rung[] {
    const [{ input }, answer, error] = [jobs[i], answers[i], errors[i]];
    if (error) return error === CANCELLED ? [] : [{ input, reading: gap(error), stale: false }];
    if (!answer || (pending[i] && JSON.stringify(answer.input.run) !== JSON.stringify(input.run))) return [];
    return [{ input, point: answer.report, reading: answer.report[measure], stale: pending[i] }];
  }

  const sweeps = runs.map((run, owner): Sweep => {
    const own = jobs.flatMap((job, i) => (job.owner === owner ? [i] : []));
    const rungs = withoutIdleGaps(own.flatMap(rungAt));
    const size = measure === 'ratio' ? 0 : Math.max(0, ...rungs.map(({ point }) => point?.size ?? 0));
    const readings = withStall(
      rungs.map(({ reading }) => reading),
      size,
    );
    return {
      run,
      rungs: rungs.map((rung, i) => ({ ...rung, reading: readings[i] })),
      refusal: ladders[owner].refusal,
      busy: own.some((i) => pending[i]),
    };
  });
  return { sweeps, busy, cancelled: errors.includes(CANCELLED) };
}
