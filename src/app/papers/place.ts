import { setSetting } from '../../scene/edits.ts';
import { currentScene, look } from '../page-scene.ts';

/** The reader's place is the id of a source or a table. It is kept in the scene, for links and for the Back button. */
export const keepPlace = (id: string): void => look(setSetting('papers', 'at', id));

export function returnToPlace(): void {
  const id = currentScene().settings.papers?.at;
  if (typeof id === 'string') document.getElementById(id)?.scrollIntoView();
}
