import { useContext } from 'react';
import { setDisplay } from '../scene/edits.ts';
import { enlargedIn } from '../state/scene/display.ts';
import { useLiveScene, useScene } from '../state/scene/scene-store.ts';
import { PanelId } from '../state/scene/settings.ts';
import { Button } from '../ui/controls/button.tsx';

/** Gives the panel the whole board, or gives it back. */
export function EnlargeButton() {
  const { look } = useLiveScene();
  const id = useContext(PanelId);
  const enlarged = useScene(enlargedIn) === id;
  const alone = useScene(({ panels }) => panels.length === 1);
  if (alone) return null;
  return (
    <Button
      className="enlarge"
      icon={enlarged ? 'shrink' : 'enlarge'}
      label={enlarged ? 'Show all panels' : 'Enlarge this panel'}
      look="quiet"
      small
      onClick={() => look(setDisplay({ enlarged: enlarged ? undefined : id }))}
    />
  );
}
