import { cancelRuns, useRunStore } from '../state/runs.ts';
import { cancelStudies, useStudyStore } from '../state/studies.ts';
import { Button } from '../ui/button.tsx';

function cancel(): void {
  cancelRuns();
  cancelStudies();
}

/** Progress of all that is being computed. Its style holds it back, so quick work never shows it. */
export function WorkStatus() {
  const slots = useRunStore((state) => state.slots);
  const { studies, finished } = useStudyStore();
  const fractions = [...slots, ...studies.values()].flatMap(({ progress }) => progress ?? []);
  if (fractions.length === 0) return null;
  const done =
    fractions.reduce((sum, fraction) => sum + (fraction || 0), finished) / (finished + fractions.length);
  return (
    <section className="work-status" aria-label="Work in progress">
      Computing
      <progress aria-label="Progress" value={done} />
      <Button small onClick={cancel}>
        Cancel
      </Button>
    </section>
  );
}
