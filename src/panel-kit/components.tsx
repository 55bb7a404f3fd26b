import type { Problem } from '../core/expression/problem.ts';
import { catalogEntryOf } from '../scene/resolve.ts';
import { useScene } from '../state/scene/scene-store.ts';
import { useIndex } from '../state/scene/settings.ts';
import { Select } from '../ui/controls/choices.tsx';
import type { Controlled } from './controls.tsx';

/** A setting that is a component of y. With one equation there is nothing to choose, and no control. */
export function useComponent(
  problem?: Problem,
  name = 'component',
  label = 'Component',
  fallback = 0,
): Controlled<number> {
  const choices = problem?.states.map(({ text }, value) => ({ value, label: text })) ?? [];
  const [value, onChange] = useIndex(name, Math.max(1, choices.length), fallback);
  return [value, choices.length > 1 && <Select key={name} small {...{ label, choices, value, onChange }} />];
}

/** The two components that the catalogue likes to see against each other for this problem, if any. */
export const useSuggestedPlane = () => useScene((scene) => catalogEntryOf(scene.problem)?.phasePlane);

/** The axes of a panel's phase plane, and the controls that choose them. */
export function usePlane(problem: Problem) {
  const suggested = useSuggestedPlane() ?? [0, 1];
  const [across, acrossSelect] = useComponent(problem, 'across', 'Horizontal axis', suggested[0]);
  const [up, upSelect] = useComponent(problem, 'up', 'Vertical axis', suggested[1]);
  return { across, up, controls: problem.states.length > 2 && [acrossSelect, upSelect] };
}
