import * as v from 'valibot';
import { InputError, tryReading, type Warn } from '../../core/base/input-error.ts';
import { openStep } from '../../links/bookmark.ts';
import { readLesson } from '../../lessons/read-lesson.ts';
import { lessonWarnings } from '../../lessons/warnings.ts';
import { UNKNOWN_TEXT, type Kind } from '../../scene/contents.ts';
import { DATA_TABLE, isDataTable } from '../../scene/data-table.ts';
import { chooseProblem, setDisplay, setPage, setPanels, type Edit } from '../../scene/edits.ts';
import { readFile } from '../../scene/file.ts';
import { parseJson } from '../../scene/json.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import { readAndWarn, withVersion } from '../../scene/warnings.ts';
import { isShown } from './display.ts';
import { notify } from './notice.ts';
import { pause } from '../clock/playback.ts';
import { pageScene, type LiveScene } from './scene-store.ts';
import { setBenchMethod } from './workbench.ts';

/** The “problem” of a scene, on its own. */
const LONE_PROBLEM = v.strictObject({
  equations: v.string(),
  from: v.optional(v.string()),
  version: v.optional(v.literal(1)),
});

/** The page stays the app, an embed or a presentation: a saved slide would otherwise hide the top bar, and Undo with it. */
function openScene(json: string, warn: Warn): Edit {
  const data = parseJson(json, 'scene');
  if (v.is(LONE_PROBLEM, data)) return openProblem(data.equations);
  const scene = readAndWarn(withVersion(data, warn), warn);
  lessonWarnings(scene.lesson?.own).forEach(warn);
  return ({ lesson, display: { embed, present } }) => setDisplay({ embed, present })({ lesson, ...scene });
}

function openLesson(json: string, warn: Warn): Edit {
  const data = parseJson(json, 'lesson');
  const own = readLesson(data);
  lessonWarnings(data).forEach(warn);
  return openStep({ id: own.id, step: 0, own });
}

/** A fault in the text is left to the editor, which marks it and may offer to mend it. */
const openProblem =
  (equations: string): Edit =>
  (scene) => ({ ...chooseProblem({ equations })(scene), page: undefined, lesson: undefined });

/** Too many files look like rows of numbers for one that cannot be read to replace the method. */
function openTableau(tableau: string): Edit {
  const { value: method, error } = tryReading(() => resolveMethod({ tableau }));
  if (isDataTable(tableau, method)) throw new InputError(DATA_TABLE);
  if (error) throw new InputError(`It cannot be read as a tableau. ${error.message}`);
  return (before) => {
    const scene = setPage(undefined)(setBenchMethod({ tableau })(before));
    return isShown(scene, 'tableau') ? scene : setPanels([...new Set(['tableau', ...scene.panels])])(scene);
  };
}

const OPENERS: Record<Kind, (text: string, warn: Warn) => Edit> = {
  scene: openScene,
  lesson: openLesson,
  problem: openProblem,
  tableau: openTableau,
};

interface Asker {
  /** The kind of file that the button asks for. Any other opens as well. */
  expected?: Kind;
  /** Shows why the file was not opened, in place of the page's notice. */
  refuse?: (message: string) => void;
  /** The scene that it opens in, if not the page's. */
  live?: LiveScene;
}

/** Opens a scene, a saved slide, a lesson, a problem or a tableau. Any other file changes nothing, and is named for what it is. */
export async function openFile(
  file: File,
  { expected = 'scene', refuse = notify, live = pageScene }: Asker = {},
): Promise<void> {
  const warnings: string[] = [];
  const warn: Warn = (warning) => warnings.push(warning);
  try {
    const { kind, text } = await readFile(file, expected, warn);
    if (!kind) throw new InputError(UNKNOWN_TEXT);
    const edit = OPENERS[kind](text, warn);
    pause();
    live.visit(edit);
    notify(undefined, warnings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(`“${file.name}” was not opened. ${error.message}`);
  }
}

/** Takes the files that no panel has taken. Left to the browser, they would replace the app. */
export function listenForDrops(): void {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files.item(0);
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    void openFile(file);
  });
}
