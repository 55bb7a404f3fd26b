import { PANELS } from '../panels/index.ts';
import { setDisplay, setPanels } from '../scene/edits.ts';
import { change, redo, undo, useScene, useSceneStore } from '../state/scene-store.ts';
import { Button } from '../ui/button.tsx';
import { Check, Segments } from '../ui/choices.tsx';
import { Menu } from '../ui/menu.tsx';
import { ExamplesPicker } from './examples-picker.tsx';
import { SceneMenu } from './scene-menu.tsx';
import { ShareButton } from './share/share-button.tsx';
import { PresentButton } from './slides/present-button.tsx';
import { VIEWS } from './views.ts';
import './top-bar.css';

const THEMES = [
  { value: 'auto', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function TopBar() {
  const panels = useScene((scene) => scene.panels);
  const theme = useScene((scene) => scene.display.theme);
  const canUndo = useSceneStore(({ past }) => past.length > 0);
  const canRedo = useSceneStore(({ future }) => future.length > 0);
  const toggle = (id: string, shown: boolean) =>
    change(setPanels(shown ? [...panels, id] : panels.filter((other) => other !== id)));
  return (
    <header className="top-bar">
      <h1>Stagecraft</h1>
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <button
            key={view.name}
            type="button"
            aria-pressed={view.panels.join() === panels.join()}
            onClick={() => change(setPanels(view.panels))}
          >
            {view.name}
          </button>
        ))}
        <Menu icon="panels" label="Choose panels" look="quiet">
          {PANELS.map(({ id, name }) => (
            <Check key={id} checked={panels.includes(id)} onChange={(shown) => toggle(id, shown)}>
              {name}
            </Check>
          ))}
        </Menu>
      </nav>
      <div className="top-actions">
        <Button icon="undo" label="Undo" look="quiet" disabled={!canUndo} onClick={undo} />
        <Button icon="redo" label="Redo" look="quiet" disabled={!canRedo} onClick={redo} />
        <Menu icon="theme" label="Theme" look="quiet">
          <Segments
            label="Theme"
            choices={THEMES}
            value={theme}
            onChange={(chosen) => change(setDisplay({ theme: chosen }))}
          />
        </Menu>
        <SceneMenu />
        <ExamplesPicker />
        <PresentButton />
        <ShareButton />
      </div>
    </header>
  );
}
