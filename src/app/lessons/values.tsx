import { tryReading } from '../../core/base/input-error.ts';
import { withGaps, withNumbers, type Values } from '../../lessons/formulae.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { valuesWanted } from '../../lessons/steps.ts';
import type { Scene } from '../../scene/schema.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { Prose } from '../../ui/maths/tex.tsx';

/** Neither is there while the numbers are on their way. */
export interface Measuring {
  values?: Values;
  error?: string;
}

/** A step's values, measured on `scene`. Without a scene, nothing is measured. */
export function useValues(lesson: Lesson, step: number, scene: Scene | undefined): Measuring {
  const { value: input, error } = tryReading(() => scene && valuesWanted(lesson, step, scene));
  const study = useStudies('measures', input ? [input] : []);
  return {
    values: study.busy ? undefined : study.answers.at(0)?.report,
    error: error?.message ?? study.error,
  };
}

/** A lesson's prose with its numbers, or with gaps for them. */
export function Words({ values, children }: { values: Values | undefined; children: string }) {
  return <Prose>{values ? withNumbers(children, values) : withGaps(children)}</Prose>;
}
