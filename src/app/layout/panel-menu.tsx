import { PANEL_GROUPS } from '../../panels/index.ts';
import { setPanels } from '../../scene/edits.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Check } from '../../ui/controls/choices.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { change } from '../page-scene.ts';

export function PanelMenu() {
  const panels = useScene((scene) => scene.panels);
  const toggle = (id: string, shown: boolean) =>
    change(setPanels(shown ? [...panels, id] : panels.filter((other) => other !== id)));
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
