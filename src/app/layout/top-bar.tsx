import { setDisplay, setPage, setPanels } from '../../scene/edits.ts';
import { useScene, useSceneStore } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Segments, Check, toggled } from '../../ui/controls/choices.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { EXAMPLES, exampleScene } from '../../content/examples/index.ts';
import { notify } from '../../state/scene/notice.ts';
import { Picker } from '../../ui/overlays/picker.tsx';
import { THEMES } from '../../ui/theme/colours.ts';
import { PANEL_GROUPS } from '../../panels/index.ts';
import { change, redo, undo, visit } from '../page-scene.ts';
import { HelpButton } from '../help/help-button.tsx';
import { ShareButton } from '../share/share-button.tsx';
import { startPresenting } from '../slides/present.ts';
import { SceneMenu } from './scene-menu.tsx';
import { VIEWS } from './views.ts';
import './top-bar.css';

const EXAMPLE_ITEMS = EXAMPLES.map(({ id, title, group, caption }) => ({
  id,
  name: title,
  group,
  description: caption,
}));

function openExample(id: string): void {
  notify(undefined);
  visit(({ display, lesson }) => ({ ...exampleScene(id), display, lesson }));
}

function PanelMenu() {
  const panels = useScene((scene) => scene.panels);
  const toggle = (id: string, shown: boolean) => change(setPanels(toggled(panels, id, shown)));
  return (
    <Menu icon="panels" label="Choose panels" look="quiet">
      <div className="panel-menu">
        {Object.entries(PANEL_GROUPS).map(([group, members]) => (
          <fieldset key={group}>
            <legend className="eyebrow">{group}</legend>
            {members.map(({ id, name }) => (
              <Check key={id} checked={panels.includes(id)} onChange={(shown) => toggle(id, shown)}>
                {name}
              </Check>
            ))}
          </fieldset>
        ))}
      </div>
    </Menu>
  );
}

const PAGES = [
  { id: 'lessons', name: 'Lessons' },
  { id: 'papers', name: 'Papers' },
] as const;

export function TopBar() {
  const panels = useScene((scene) => scene.panels);
  const inLesson = useScene((scene) => scene.lesson !== undefined);
  const theme = useScene((scene) => scene.display.theme);
  const canUndo = useSceneStore(({ past }) => past.length > 0);
  const canRedo = useSceneStore(({ future }) => future.length > 0);
  const page = useScene((scene) => scene.page);
  // In a lesson Back turns the pages, and “Restore scene” undoes a look at another view.
  const show = inLesson ? change : visit;
  return (
    <header className="top-bar">
      <h1>Stagecraft</h1>
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <button
            key={view.name}
            type="button"
            aria-pressed={!page && view.panels.join() === panels.join()}
            onClick={() => show((scene) => setPage(undefined)(setPanels(view.panels)(scene)))}
          >
            {view.name}
          </button>
        ))}
        <PanelMenu />
      </nav>
      <nav className="top-pages" aria-label="Pages">
        {PAGES.map(({ id, name }) => (
          <button key={id} type="button" aria-pressed={page === id} onClick={() => change(setPage(id))}>
            {name}
          </button>
        ))}
        <Picker noun="scene" items={EXAMPLE_ITEMS} value={undefined} text="Examples" onPick={openExample} />
        {!page && !inLesson && (
          <Button
            className="to-editors"
            icon="options"
            small
            onClick={() => document.querySelector('.sidebar')?.scrollIntoView()}
          >
            Problem
          </Button>
        )}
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
        <HelpButton />
        <Button icon="present" look="quiet" title="Full screen, with large type" onClick={startPresenting}>
          <span>Present</span>
        </Button>
        <ShareButton />
      </div>
    </header>
  );
}
