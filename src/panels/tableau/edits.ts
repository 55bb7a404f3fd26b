import type { Tableau } from '../../core/tableau/tableau.ts';
import { writeTableau } from '../../core/tableau/write-tableau.ts';
import type { Edit } from '../../scene/edits.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { change } from '../../state/scene-store.ts';
import { setBenchMethod, useWorkbench } from '../../state/workbench.ts';

export const sameRef = (x: MethodRef, y: MethodRef): boolean => JSON.stringify(x) === JSON.stringify(y);

/** The name that the method will have once it is edited. */
function editedName(): string | undefined {
  const { ref, good, error } = useWorkbench.getState();
  if (typeof ref !== 'string') return ref.name;
  return good && !error ? `${good.method.name}, edited` : undefined;
}

/** New text from the text field. A title in it still counts, unless the method has been given a name. */
export const withText = (text: string): Edit => setBenchMethod({ tableau: text, name: editedName() });

/** New text that we wrote. It has no title line, so the name is kept beside it. */
export const withRuledText = (text: string): Edit =>
  setBenchMethod({ tableau: text, name: editedName() ?? useWorkbench.getState().good?.method.name });

/** Changes the tableau on the workbench as one undo step, or as part of the step of `gesture`. */
export function editTableau(edit: (tableau: Tableau) => Tableau, gesture?: string): void {
  const { good, error } = useWorkbench.getState();
  if (good && !error) change(withRuledText(writeTableau(edit(good.method.tableau))), gesture);
}
