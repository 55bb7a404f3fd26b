import * as v from 'valibot';
import { euler } from './first-steps/euler.ts';
import { midpoint } from './first-steps/midpoint.ts';
import { order } from './first-steps/order.ts';
import { rk4 } from './first-steps/rk4.ts';
import { stability } from './first-steps/stability.ts';
import { stiffness } from './first-steps/stiffness.ts';
import { tableau } from './first-steps/tableau.ts';
import { trees } from './first-steps/trees.ts';
import { errorEmbedding } from './global-error/error-embedding.ts';
import { estimatingTheError } from './global-error/estimating-the-error.ts';
import { eulerUnderControl } from './global-error/euler-under-control.ts';
import { jumpsAndDelays } from './global-error/jumps-and-delays.ts';
import { quenching } from './global-error/quenching.ts';
import { toleranceIsNotError } from './global-error/tolerance-is-not-error.ts';
import { denseOutput } from './in-practice/dense-output.ts';
import { energyDrift } from './in-practice/energy-drift.ts';
import { piControl } from './in-practice/pi-control.ts';
import { stepControl } from './in-practice/step-control.ts';
import { blockFormulae } from './other-methods/block-formulae.ts';
import { gaussLegendre } from './other-methods/gauss-legendre.ts';
import { smoothInterpolants } from './other-methods/smooth-interpolants.ts';
import { twoStep } from './other-methods/two-step.ts';
import { LessonSchema, type Lesson, type LessonInput } from '../../lessons/lesson.ts';

const part = (name: string, lessons: LessonInput[]) => ({
  name,
  lessons: lessons.map((lesson) => v.parse(LessonSchema, lesson)),
});

/** The course, in the order in which it is meant to be taken. */
export const PARTS = [
  part('First steps', [euler, midpoint, rk4, tableau, order, trees, stability, stiffness]),
  part('Solvers in practice', [stepControl, denseOutput, energyDrift, piControl]),
  part('From the research: the global error', [
    toleranceIsNotError,
    estimatingTheError,
    quenching,
    eulerUnderControl,
    errorEmbedding,
    jumpsAndDelays,
  ]),
  part('From the research: other ways to step', [blockFormulae, gaussLegendre, twoStep, smoothInterpolants]),
];

export const LESSONS: readonly Lesson[] = PARTS.flatMap(({ lessons }) => lessons);

export const findLesson = (id: string): Lesson | undefined => LESSONS.find((lesson) => lesson.id === id);
