import * as v from 'valibot';
import { MEASURES, type MeasureName } from '../core/studies/measures.ts';
import { numeric } from '../scene/quoted-numbers.ts';

const LESSON_VERSION = 1;
const MOST_STEPS = 40;

const OBJECT = 'must be an object';
const LIST = 'must be a list';
/** Sentences, with mathematics between dollar signs, \$ for a dollar, {{formula}} for a number and [[term]] for a definition. */
const prose = v.string('must be text');
/** Typed mathematics in the names of the step's values. */
const formula = v.string('must be a formula, as text');
const index = v.optional(
  v.pipe(numeric('must be a number'), v.integer('must be whole'), v.minValue(0, 'must not be negative')),
);
/** Fields of a scene. Each replaces the one that was there. */
const sceneFields = v.record(v.string(), v.unknown(), OBJECT);

const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

const ValueSchema = v.object(
  {
    of: v.picklist(MEASURE_NAMES, `must be one of ${MEASURE_NAMES.join(', ')}`),
    run: index,
    component: index,
    attempt: index,
    stage: index,
    name: v.optional(v.string('must be text')),
  },
  OBJECT,
);

const asked = {
  ask: prose,
  /** Said after the right answer, when `reveal` is applied to the scene. */
  explain: prose,
  reveal: v.optional(sceneFields),
};

const QuestionSchema = v.variant(
  'kind',
  [
    /** The one choice without a hint is the right one. */
    v.object({
      kind: v.literal('choice'),
      ...asked,
      choices: v.pipe(
        v.array(v.object({ text: prose, hint: v.optional(prose) }, OBJECT), LIST),
        v.check(
          (choices) => choices.filter(({ hint }) => !hint).length === 1,
          'needs exactly one choice without a hint: the right one',
        ),
      ),
    }),
    /** Formulae are in the values of the step's own scene. `within` is relative. */
    v.object({
      kind: v.literal('number'),
      ...asked,
      answer: formula,
      within: v.optional(numeric('must be a number'), 0.005),
      mistakes: v.optional(v.array(v.object({ answer: formula, hint: prose }, OBJECT), LIST), []),
      hint: prose,
    }),
    /** The student changes the scene. Conditions, hints and `explain` are in the values of the scene as it then is. */
    v.object({
      kind: v.literal('scene'),
      ...asked,
      goal: formula,
      mistakes: v.optional(v.array(v.object({ when: formula, hint: prose }, OBJECT), LIST), []),
      hint: prose,
      /** One way to meet the goal. */
      solution: sceneFields,
    }),
  ],
  'must be "choice", "number" or "scene"',
);

const StepSchema = v.object(
  {
    title: v.string('must be text'),
    text: prose,
    /** The one thing to do, in a step that has no question. */
    task: v.optional(prose),
    /** Laid over the scene of the step before. */
    scene: v.optional(sceneFields, {}),
    /** They last into later steps, where they are measured on those steps' scenes. */
    values: v.optional(v.record(v.string(), ValueSchema, OBJECT), {}),
    question: v.optional(QuestionSchema),
  },
  OBJECT,
);

export const LessonSchema = v.object(
  {
    version: v.pipe(
      numeric(`must be ${LESSON_VERSION}`),
      v.literal(LESSON_VERSION, `must be ${LESSON_VERSION}`),
    ),
    id: v.string('must be text'),
    title: v.string('must be text'),
    summary: v.optional(v.string('must be text'), ''),
    steps: v.pipe(
      v.array(StepSchema, LIST),
      v.minLength(1, 'needs a step'),
      v.maxLength(MOST_STEPS, `is past the limit of ${MOST_STEPS} steps`),
    ),
  },
  OBJECT,
);

/** A lesson as it is written. It is plain data: a lecturer's own is the same thing in a JSON file. */
export type LessonInput = v.InferInput<typeof LessonSchema>;
export type Lesson = v.InferOutput<typeof LessonSchema>;
export type LessonStep = Lesson['steps'][number];
export type Question = NonNullable<LessonStep['question']>;
