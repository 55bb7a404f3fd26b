import { useRef, type MouseEvent } from 'react';
import { sceneFile } from '../../scene/file.ts';
import { openFile } from '../../state/scene/open-file.ts';
import { Button } from '../../ui/controls/button.tsx';
import { download } from '../../ui/download.ts';
import { FileChooser } from '../../ui/controls/file-chooser.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { currentScene } from '../page-scene.ts';
import '../../panel-kit/export/export.css';

function saveScene(): void {
  const scene = currentScene();
  download(scene.title || 'stagecraft scene', 'json', sceneFile(scene));
}

const closeMenu = ({ currentTarget }: MouseEvent) =>
  currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();

export function SceneMenu() {
  const chooser = useRef<HTMLInputElement>(null);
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
          <p>A problem, tableau, lesson or saved slide opens too. Or drop its file on the page.</p>
        </div>
      </Menu>
      <FileChooser ref={chooser} onChoose={openFile} />
    </>
  );
}
