import { useEffect, useState } from 'react';
import { cancelRowWork, useRowsBusy, useRowStore } from '../../state/runs/row-work.ts';
import { runnerOf, useRunsBusy, useRunStore } from '../../state/runs/runs.ts';
import { pageScene } from '../../state/scene/scene-store.ts';
import { cancelStudies, isAnyPending, useStudyStore } from '../../state/studies/study-store.ts';
import { Button } from '../../ui/controls/button.tsx';

/** Work that ends sooner than this never shows its progress. */
const HOLD_BACK_MS = 500;

function cancel(): void {
  runnerOf(pageScene).cancelAll();
  cancelStudies();
  cancelRowWork();
}

function Progress() {
  const slots = useRunStore((state) => state.slots);
  const { studies, finished } = useStudyStore();
  const rows = useRowStore((state) => state.progress);
  const fractions = [...slots, ...studies.values()].flatMap(({ progress }) => progress ?? []).concat(rows);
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

function HeldBack() {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), HOLD_BACK_MS);
    return () => clearTimeout(timer);
  }, []);
  return isDue && <Progress />;
}

/** Progress of all that is being computed. */
export function WorkStatus() {
  const runsBusy = useRunsBusy();
  const studiesBusy = useStudyStore(({ studies }) => isAnyPending(studies));
  const rowsBusy = useRowsBusy();
  return (runsBusy || studiesBusy || rowsBusy) && <HeldBack />;
}
