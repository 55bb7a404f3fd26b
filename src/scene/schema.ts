import * as v from 'valibot';
import { formatCount } from '../core/base/format.ts';
import { InputError } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { SCHEMES } from '../core/schemes/index.ts';
import { parseJson, readShape } from './json.ts';
import { numeric, unquoted } from './quoted-numbers.ts';
import { dotted } from './stray-fields.ts';

export const SCENE_VERSION = 1;
export const DEFAULT_PROBLEM = 'cosine-growth';
export const DEFAULT_PANELS = ['solution', 'stages', 'step-size', 'stability', 'error-ratio'];
/** Those of panels/index.ts, which the library cannot load. */
export const PANEL_IDS =
  `stages solution step-size steps interpolants stability test-equation step-control error-ratio
  error-estimate error-fan proportionality convergence work-precision drift detest tableau order-conditions properties
  trust mean-value block sigma`.split(/\s+/);

const OBJECT = 'must be an object';
const NUMBER = 'must be a number';
const text = v.string('must be text');

function wholeNumber(least: number) {
  const message = `must be a whole number, at least ${least}`;
  return v.pipe(numeric(message), v.integer(message), v.minValue(least, message));
}

export const MethodSchema = v.union(
  [text, v.object({ tableau: text, name: v.optional(text) })],
  'must be the id of a method, or { "tableau": "…" }',
);

const ProblemSchema = v.union(
  // `from` is the catalogue problem that the text began as.
  [text, v.object({ equations: text, from: v.optional(text) })],
  'must be the id of a problem, or { "equations": "…" }',
);

/** Any further field is an option of the scheme, and is checked against the scheme's declaration. */
const RunSchema = v.looseObject(
  {
    method: v.optional(MethodSchema),
    scheme: v.optional(text),
    /** The parameters and initial values in which the run's problem differs from the scene's. */
    set: v.optional(v.record(text, v.pipe(numeric(NUMBER), v.finite(NUMBER)), OBJECT)),
    maxSteps: v.optional(
      v.pipe(
        wholeNumber(1),
        v.maxValue(LIMITS.attempts, `is past the limit of ${formatCount(LIMITS.attempts)} attempts`),
      ),
    ),
  },
  OBJECT,
);

const isNumberOption = (name: string) => SCHEMES.some(({ options }) => options[name]?.kind === 'number');

const withNumbersRead = (run: v.InferOutput<typeof RunSchema>): v.InferOutput<typeof RunSchema> =>
  Object.fromEntries(
    Object.entries(run).map(([name, value]) => [name, isNumberOption(name) ? unquoted(value) : value]),
  );

/** The attempt of a run that is being looked into, and how far: `frame` counts stages, then sum and verdict. */
const CursorSchema = v.object(
  {
    run: v.optional(wholeNumber(0), 0),
    attempt: v.optional(wholeNumber(1), 1),
    frame: v.optional(wholeNumber(0), 0),
  },
  OBJECT,
);

/** What an audience may use in an embed. */
export const CONTROLS = ['transport', 'sliders', 'equations', 'runs', 'panel-tools', 'caption'] as const;

const PlaceSchema = v.object({ attempt: wholeNumber(1), frame: wholeNumber(0) }, OBJECT);
const TEXT_SIZE = 'must be a number from 0.5 to 3';

const DisplaySchema = v.object(
  {
    embed: v.optional(v.boolean('must be true or false'), false),
    present: v.optional(v.boolean('must be true or false'), false),
    /** The id of a panel that has the board to itself. */
    enlarged: v.optional(text),
    /** Multiplies the size of text and lines. */
    textSize: v.optional(v.pipe(numeric(TEXT_SIZE), v.minValue(0.5, TEXT_SIZE), v.maxValue(3, TEXT_SIZE)), 1),
    controls: v.optional(
      v.array(v.picklist(CONTROLS, `must be one of ${CONTROLS.join(', ')}`), 'must be a list'),
      ['transport', 'sliders', 'panel-tools', 'caption'],
    ),
    /** The frames that a clicker steps through before it hands over to the slides. */
    range: v.optional(v.object({ from: PlaceSchema, to: PlaceSchema }, OBJECT)),
    theme: v.optional(v.picklist(['auto', 'light', 'dark'], 'must be "auto", "light" or "dark"'), 'auto'),
  },
  OBJECT,
);

export const SceneSchema = v.object(
  {
    version: v.pipe(
      numeric(`must be ${SCENE_VERSION}`),
      v.literal(SCENE_VERSION, `must be ${SCENE_VERSION}`),
    ),
    title: v.optional(text),
    caption: v.optional(text),
    problem: v.optional(ProblemSchema, DEFAULT_PROBLEM),
    runs: v.optional(
      v.pipe(
        v.array(v.pipe(RunSchema, v.transform(withNumbersRead)), 'must be a list'),
        v.minLength(1, 'needs at least one run'),
        v.maxLength(LIMITS.runs, `is past the limit of ${LIMITS.runs} runs`),
      ),
      [{}],
    ),
    panels: v.optional(
      v.pipe(
        v.array(text, 'must be a list'),
        v.transform((ids) => [...new Set(ids)]),
        v.maxLength(LIMITS.panels, `is past the limit of ${LIMITS.panels} panels`),
      ),
      DEFAULT_PANELS,
    ),
    cursor: v.optional(CursorSchema, {}),
    /** By panel. Each panel checks its own, and falls back on its default for what it cannot use. */
    settings: v.optional(v.record(text, v.record(text, v.unknown(), OBJECT), OBJECT), {}),
    /** A page that is shown in place of the laboratory. */
    page: v.optional(v.picklist(['lessons', 'papers'], 'must be "lessons" or "papers"')),
    /** The step, from 0, of the lesson that is open. `own` is a lesson that is not one of ours, whole. */
    lesson: v.optional(
      v.object({ id: text, step: v.optional(wholeNumber(0), 0), own: v.optional(v.unknown()) }, OBJECT),
    ),
    display: v.optional(DisplaySchema, {}),
  },
  OBJECT,
);

/** A scene as it may be written: all but `version` can be left out. */
export type SceneInput = v.InferInput<typeof SceneSchema>;
export type Scene = v.InferOutput<typeof SceneSchema>;
export type Run = Scene['runs'][number];
export type MethodRef = v.InferOutput<typeof MethodSchema>;
export type Cursor = Scene['cursor'];

/** Checks the shape of a scene and fills in its defaults. The texts inside it are read later, run by run. */
export function readScene(input: unknown): Scene {
  if (v.is(v.object({ version: v.pipe(numeric(''), v.gtValue(SCENE_VERSION)) }), input)) {
    throw new InputError(
      `This scene has format version ${input.version}, from a newer Stagecraft. This one reads version ${SCENE_VERSION}.`,
    );
  }
  return readShape(SceneSchema, input, 'scene', (path) => `the scene, ${dotted(path)}`);
}

export const readSceneJson = (json: string): Scene => readScene(parseJson(json, 'scene'));
