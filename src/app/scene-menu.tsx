import { useEffect, useRef, type MouseEvent } from 'react';
import { InputError } from '../core/base/input-error.ts';
import { setDisplay } from '../scene/edits.ts';
import { readSceneFile, sceneFile } from '../scene/file.ts';
import { change, currentScene } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { download } from '../ui/download.ts';
import { Menu } from '../ui/menu.tsx';
import { notify } from './notice.tsx';
import '../panels/shared/export/export.css';

function saveScene(): void {
  const scene = currentScene();
  download(scene.title || 'stagecraft scene', 'json', sceneFile(scene));
}

async function openScene(file: File): Promise<void> {
  try {
    const scene = await readSceneFile(file);
    // As an embed or a presentation it would hide the top bar, and Undo with it.
    change(() => setDisplay({ embed: false, present: false })(scene));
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
          <p>You can also drop a scene’s file on the page.</p>
        </div>
      </Menu>
      <input
        ref={chooser}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openScene(file);
          // Otherwise the same file could not be opened twice running.
          target.value = '';
        }}
      />
    </>
  );
}
