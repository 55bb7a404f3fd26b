import type { LessonInput } from '../../../lessons/lesson.ts';
import { blockFormulae } from './block-formulae.ts';
import { gaussLegendre } from './gauss-legendre.ts';
import { smoothInterpolants } from './smooth-interpolants.ts';
import { twoStep } from './two-step.ts';

export const OTHER_METHODS: LessonInput[] = [blockFormulae, gaussLegendre, twoStep, smoothInterpolants];
