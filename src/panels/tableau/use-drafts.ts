import { useState } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { readCoefficient } from '../../core/tableau/coefficient.ts';
import { entryAt, entryKey, entryName, withEntry, type Entry } from '../../core/tableau/entries.ts';
import type { Tableau } from '../../core/tableau/tableau.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { editTableau } from './edits.ts';

interface Draft {
  entry: Entry;
  text: string;
  /** The entry as it stood after this was typed. If something else changes it, the draft is over. */
  over: string;
  complaint?: string;
}

export type Drafts = ReturnType<typeof useDrafts>;

/** What has been typed into cells. The scene gets all that can be read, and the rest waits here. */
export function useDrafts(tableau: Tableau) {
  const [all, setAll] = useState<Draft[]>([]);
  const stands = ({ entry, over }: Draft) =>
    Math.max(entry.i, entry.part === 'A' ? entry.j : 0) < (tableau[entry.part]?.length ?? 0) &&
    entryAt(tableau, entry).text === over;
  const drafts = all.filter(stands);
  const without = (entry: Entry) => drafts.filter((draft) => entryKey(draft.entry) !== entryKey(entry));

  return {
    byKey: new Map(drafts.map((draft) => [entryKey(draft.entry), draft])),
    complaints: drafts.flatMap(({ complaint }) => complaint ?? []),
    type(entry: Entry, text: string) {
      const { value, error } = tryReading(() => readCoefficient(text.trim() || '0'));
      if (value) editTableau((old) => withEntry(old, entry, value), `tableau.type ${entryKey(entry)}`);
      const over = entryAt(useWorkbench.getState().good?.method.tableau ?? tableau, entry).text;
      const cause = error?.message.replace(/^Line [^:]*: /, '').replace(/ Give it one on a line above.*/, '');
      setAll([...without(entry), { entry, text, over, complaint: cause && `${entryName(entry)}: ${cause}` }]);
    },
    discard: (entry: Entry) => setAll(without(entry)),
    /** Text that was read gives way to its tidy spelling. */
    tidy: () => setAll(drafts.filter(({ complaint }) => complaint)),
  };
}
