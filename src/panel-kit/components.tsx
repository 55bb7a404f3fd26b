import type { Problem } from '../core/expression/problem.ts';
import { catalogEntryOf } from '../scene/resolve.ts';
import { useScene } from '../state/scene/scene-store.ts';
import { useIndex } from '../state/scene/settings.ts';
import { Select } from '../ui/controls/choices.tsx';

interface ComponentSelectProps {
  label: string;
  problem: Problem;
  value: number;
  onChange: (component: number) => void;
}

export function ComponentSelect({ problem, ...select }: ComponentSelectProps) {
  if (problem.states.length < 2) return null;
  return (
    <Select small choices={problem.states.map(({ text }, value) => ({ value, label: text }))} {...select} />
  );
}

/** The two components that the catalogue likes to see against each other for this problem, if any. */
export const useSuggestedPlane = () => useScene((scene) => catalogEntryOf(scene.problem)?.phasePlane);

/** The axes of a panel's phase plane, and the controls that choose them. */
export function usePlane(problem: Problem) {
  const suggested = useSuggestedPlane() ?? [0, 1];
  const [across, setAcross] = useIndex('across', problem.states.length, suggested[0]);
  const [up, setUp] = useIndex('up', problem.states.length, suggested[1]);
  const controls = problem.states.length > 2 && (
    <>
      <ComponentSelect label="Horizontal axis" problem={problem} value={across} onChange={setAcross} />
      <ComponentSelect label="Vertical axis" problem={problem} value={up} onChange={setUp} />
    </>
  );
  return { across, up, controls };
}
