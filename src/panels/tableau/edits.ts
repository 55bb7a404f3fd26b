import { tryReading } from '../../core/base/input-error.ts';
import { sharedAtEnds } from '../../core/base/text.ts';
import { readTableau } from '../../core/methods/runge-kutta/formats/read-tableau.ts';
import type { Tableau } from '../../core/methods/runge-kutta/tableau.ts';
import { writeTableau } from '../../core/methods/runge-kutta/formats/write-tableau.ts';
import type { Edit } from '../../scene/edits.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { useLiveScene, type LiveScene } from '../../state/scene/scene-store.ts';
import { setBenchMethod, workbenchOf } from '../../state/scene/workbench.ts';

export const sameRef = (x: MethodRef, y: MethodRef): boolean => JSON.stringify(x) === JSON.stringify(y);

/** The name that the method will have once it is edited. */
function editedName(live: LiveScene): string | undefined {
  const { ref, good, error } = workbenchOf(live);
  if (typeof ref !== 'string') return ref.name;
  return good && !error ? `${good.method.name}, edited` : undefined;
}

const titleOf = (text: string) => tryReading(() => readTableau(text).title).value;

/** Whether most of `before` is still there, at the two ends of `text`. */
const isRevisionOf = (before: string, text: string): boolean =>
  2 * sharedAtEnds(before, text) > before.length;

/** New text from the text field. The method keeps its name, unless the text is another one or has a new title. */
export function withText(live: LiveScene, before: string, text: string): Edit {
  const name = editedName(live);
  const keepsName =
    name && isRevisionOf(before, text) && [undefined, titleOf(before)].includes(titleOf(text));
  return setBenchMethod(keepsName ? { tableau: text, name } : { tableau: text });
}

/** New text that we wrote. It has no title line, so the name is kept beside it. */
export const withRuledText = (live: LiveScene, text: string): Edit =>
  setBenchMethod({ tableau: text, name: editedName(live) ?? workbenchOf(live).good?.method.name });

/** The way to change the tableau on the workbench, as one undo step. */
export function useEditTableau(): (edit: (tableau: Tableau) => Tableau) => void {
  const live = useLiveScene();
  return (edit) => {
    const { good, error } = workbenchOf(live);
    if (good && !error) live.change(withRuledText(live, writeTableau(edit(good.method.tableau))));
  };
}
