import { stabilityOfRun, type RunStability } from '../../core/studies/stability/run-stability.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useStudies } from '../../state/studies/studies.ts';

export interface KnownStability {
  run: RunView;
  stability: RunStability;
}

/** The runs whose stability is known so far. Until a worker has found a large one, the last in its place stands in. */
export function useStabilities(): {
  known: KnownStability[];
  busy: boolean;
  error?: string;
} {
  const runs = useRuns();
  const large = runs.filter(({ plan }) => plan.stability().costly);
  const { answers, busy, error } = useStudies(
    'regions',
    large.map(({ request }) => request),
  );
  const known = runs.flatMap((run) => {
    if (!large.includes(run)) return { run, stability: stabilityOfRun(run) };
    const regions = answers[large.indexOf(run)]?.report;
    return regions ? { run, stability: stabilityOfRun(run, regions) } : [];
  });
  return { known, busy, error };
}
