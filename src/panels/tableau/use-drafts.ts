import { useState } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { readCoefficient } from '../../core/methods/runge-kutta/entries/coefficient.ts';
import {
  entryAt,
  entryKey,
  entryName,
  withEntry,
  type Entry,
} from '../../core/methods/runge-kutta/entries/entries.ts';
import type { Coefficient, Tableau } from '../../core/methods/runge-kutta/tableau.ts';
import { writeTableau } from '../../core/methods/runge-kutta/formats/write-tableau.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { useLiveScene, type LiveScene } from '../../state/scene/scene-store.ts';
import { setBenchMethod, workbenchOf } from '../../state/scene/workbench.ts';
import { withRuledText } from './edits.ts';

interface Draft {
  entry: Entry;
  text: string;
  /** The method before the first key was pressed. */
  before: { ref: MethodRef; tableau: Tableau };
  /** The entry as it stood after this was typed. If something else changes it, the draft is over. */
  over: string;
  complaint?: string;
}

export type Drafts = ReturnType<typeof useDrafts>;

/** Gives an entry a value. If that brings back the tableau from before, its name and its text come back too. */
function setEntry(
  live: LiveScene,
  tableau: Tableau,
  { entry, before }: Pick<Draft, 'entry' | 'before'>,
  value: Coefficient,
): void {
  if (value.text === entryAt(tableau, entry).text) return;
  const ruled = writeTableau(withEntry(tableau, entry, value));
  const isBack = ruled === writeTableau(before.tableau);
  live.change(
    isBack ? setBenchMethod(before.ref) : withRuledText(live, ruled),
    `tableau.type ${entryKey(entry)}`,
  );
}

/** What has been typed into cells. While a cell cannot be read, the method has the value that it had before. */
export function useDrafts(ref: MethodRef, tableau: Tableau) {
  const live = useLiveScene();
  const [all, setAll] = useState<Draft[]>([]);
  const stands = ({ entry, over }: Draft) =>
    Math.max(entry.i, entry.part === 'A' ? entry.j : 0) < (tableau[entry.part]?.length ?? 0) &&
    entryAt(tableau, entry).text === over;
  const drafts = all.filter(stands);
  const byKey = new Map(drafts.map((draft) => [entryKey(draft.entry), draft]));
  const without = (entry: Entry) => drafts.filter((draft) => entryKey(draft.entry) !== entryKey(entry));

  return {
    byKey,
    complaints: drafts.flatMap(({ complaint }) => complaint ?? []),
    type(entry: Entry, text: string) {
      const before = byKey.get(entryKey(entry))?.before ?? { ref, tableau };
      const { value, error } = tryReading(() => readCoefficient(text.trim() || '0'));
      setEntry(live, tableau, { entry, before }, value ?? entryAt(before.tableau, entry));
      const over = entryAt(workbenchOf(live).good?.method.tableau ?? tableau, entry).text;
      const cause = error?.message.replace(/^Line [^:]*: /, '').replace(/ Give it one on a line above.*/, '');
      const complaint = cause && `${entryName(entry)}: ${cause}`;
      setAll([...without(entry), { entry, text, before, over, complaint }]);
    },
    /** Takes back all that was typed into a cell. */
    cancel(entry: Entry) {
      const draft = byKey.get(entryKey(entry));
      if (draft) setEntry(live, tableau, draft, entryAt(draft.before.tableau, entry));
      setAll(without(entry));
    },
    /** Text that was read gives way to its tidy spelling. */
    tidy: () => setAll(drafts.filter(({ complaint }) => complaint)),
  };
}
