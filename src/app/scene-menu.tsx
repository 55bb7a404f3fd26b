import { useEffect, useRef, type MouseEvent } from 'react';
import * as v from 'valibot';
import { InputError } from '../core/base/input-error.ts';
import { setDisplay } from '../scene/edits.ts';
import { dataInFile, sceneFile } from '../scene/file.ts';
import { readScene } from '../scene/schema.ts';
import { change, currentScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { download } from '../ui/download.ts';
import { FileChooser, JSON_FILES } from '../ui/file-chooser.tsx';
import { Menu } from '../ui/menu.tsx';
import { showOwnLesson } from './lessons/own-lesson.tsx';
import { notify } from './notice.tsx';
import '../panels/shared/export/export.css';

const LESSON_LIKE = v.object({ steps: v.array(v.unknown()) });

function saveScene(): void {
  const scene = currentScene();
  download(scene.title || 'stagecraft scene', 'json', sceneFile(scene));
}

async function openScene(file: File): Promise<void> {
  try {
    const data = await dataInFile(file, 'scene');
    if (v.is(LESSON_LIKE, data)) return showOwnLesson(data);
    const scene = readScene(data);
    // As an embed or a presentation it would hide the top bar, and Undo with it.
    change(({ lesson }) => setDisplay({ embed: false, present: false })({ lesson, ...scene }));
    notify(undefined);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(`“${file.name}” was not opened. ${error.message}`);
  }
}

function onDragOver(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

/** Takes the files that no panel has taken. Left to the browser, they would replace the app. */
function onDrop(event: DragEvent): void {
  const file = event.dataTransfer?.files.item(0);
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  if (/\.json$/i.test(file.name)) void openScene(file);
  else
    notify(
      `“${file.name}” was not opened. A scene is a .json file, and a tableau goes on the Tableau panel.`,
    );
}

const closeMenu = ({ currentTarget }: MouseEvent) =>
  currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();

export function SceneMenu() {
  const chooser = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', onDragOver, { signal: listening.signal });
    addEventListener('drop', onDrop, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      <Menu icon="folder" label="Scene file" look="quiet">
        <div className="file-menu" onClick={closeMenu}>
          <Button look="quiet" onClick={saveScene}>
            Save the scene as JSON
          </Button>
          <Button look="quiet" onClick={() => chooser.current?.click()}>
            Open a scene…
          </Button>
          <p>You can also drop a scene’s or a lesson’s file on the page.</p>
        </div>
      </Menu>
      <FileChooser ref={chooser} accept={JSON_FILES} onChoose={openScene} />
    </>
  );
}
