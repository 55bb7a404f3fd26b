import { InputError, tryReading } from '../core/base/input-error.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { planRun } from '../core/schemes/run.ts';
import { readShape } from '../scene/json.ts';
import { equationsOf, resolveRun } from '../scene/resolve.ts';
import type { Scene } from '../scene/schema.ts';
import { dotted } from '../scene/stray-fields.ts';
import { valueOf, withNumbers } from './formulae.ts';
import { LessonSchema, type Lesson } from './lesson.ts';
import { sceneOfStep, valuesWanted, withFields } from './steps.ts';

const PROSE_FIELDS = ['text', 'task', 'ask', 'explain', 'hint'];
const FORMULA_FIELDS = ['answer', 'goal', 'when'];

type Path = unknown[];

/** "step 2, question.choices[0].hint". Steps count from 1, as they do on screen. */
export function placeName(path: Path): string {
  const [first, step, ...rest] = path;
  if (path.length === 0) return 'the lesson';
  if (first !== 'steps' || typeof step !== 'number') return `the lesson, ${dotted(path)}`;
  return rest.length > 0 ? `step ${step + 1}, ${dotted(rest)}` : `the lesson, step ${step + 1}`;
}

function at<Value>(path: Path, read: () => Value): Value {
  const { value, error } = tryReading(read);
  if (error) throw new InputError(`In ${placeName(path)}: ${error.message}`);
  return value;
}

function checkScene(scene: Scene): Scene {
  const equations = equationsOf(scene.problem);
  readProblem(equations);
  for (const run of scene.runs) planRun(resolveRun(equations, run));
  return scene;
}

function checkStep(lesson: Lesson, index: number): void {
  const { text, task, question } = lesson.steps[index];
  const here = ['steps', index];
  const scene = at([...here, 'scene'], () => checkScene(sceneOfStep(lesson, index)));
  const { wanted } = valuesWanted(lesson, index, scene);
  const values = Object.fromEntries(Object.keys(wanted).map((name) => [name, NaN]));

  function checkFields(fields: object, path: Path): void {
    for (const [name, field] of Object.entries(fields) as [string, unknown][]) {
      const place = [...path, Array.isArray(fields) ? Number(name) : name];
      if (typeof field === 'string') {
        if (PROSE_FIELDS.includes(name)) at(place, () => withNumbers(field, values));
        if (FORMULA_FIELDS.includes(name)) at(place, () => valueOf(field, values));
      } else if (typeof field === 'object' && field !== null) {
        if (name === 'reveal' || name === 'solution')
          at(place, () => checkScene(withFields(scene, { ...field })));
        else checkFields(field, place);
      }
    }
  }
  checkFields({ text, task, question }, here);
}

/** Checks a lesson's shape, its scenes and its formulae, so that no fault waits for a student to find it. */
export function readLesson(input: unknown): Lesson {
  const lesson = readShape(LessonSchema, input, 'lesson', placeName);
  for (const index of lesson.steps.keys()) checkStep(lesson, index);
  return lesson;
}
