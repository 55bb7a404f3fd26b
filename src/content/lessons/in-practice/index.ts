import type { LessonInput } from '../../../lessons/lesson.ts';
import { denseOutput } from './dense-output.ts';
import { energyDrift } from './energy-drift.ts';
import { piControl } from './pi-control.ts';
import { stepControl } from './step-control.ts';

export const IN_PRACTICE: LessonInput[] = [stepControl, denseOutput, energyDrift, piControl];
