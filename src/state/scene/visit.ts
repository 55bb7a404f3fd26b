import type { Edit } from '../../scene/edits.ts';
import { pageScene } from './scene-store.ts';

let visiting = false;

/** Whether the change that a subscriber of the scene is hearing of is a visit. */
export const isVisiting = (): boolean => visiting;

/** Makes a change that the browser's Back button undoes, such as opening an example or a file. */
export function visit(edit: Edit, live = pageScene): void {
  visiting = true;
  try {
    live.change(edit);
  } finally {
    visiting = false;
  }
}
