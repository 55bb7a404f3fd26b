import * as v from 'valibot';
import { create } from 'zustand';
import { recall } from './storage.ts';

export interface SavedMethod {
  name: string;
  tableau: string;
}

/** Each method has a key of its own, so that saving one never rewrites another, in this tab or any other. */
const KEY_PREFIX = 'stagecraft.method.';
const VERSION = 1;
const RecordSchema = v.object({ version: v.literal(VERSION), tableau: v.string() });

const tableauAt = (key: string): string | undefined => recall(key, RecordSchema)?.tableau;

function storedMethods(): SavedMethod[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(KEY_PREFIX))
      .toSorted((x, y) => x.localeCompare(y))
      .flatMap((key) => {
        const tableau = tableauAt(key);
        return tableau === undefined ? [] : { name: key.slice(KEY_PREFIX.length), tableau };
      });
  } catch {
    return [];
  }
}

export const useSavedMethods = create<SavedMethod[]>(storedMethods);

const refresh = () => useSavedMethods.setState(storedMethods(), true);
addEventListener('storage', refresh);

/** The methods that were deleted or replaced since the page was opened. They can be brought back. */
export const useRemovedMethods = create<SavedMethod[]>(() => []);

function noteRemoval(name: string, tableau: string | undefined): void {
  if (tableau !== undefined) useRemovedMethods.setState((removed) => [{ name, tableau }, ...removed], true);
}

/** The name itself, unless a different method is saved under it. Then "Name 2", "Name 3" or the first that is free. */
export function freeName({ name, tableau }: SavedMethod): string {
  const isTaken = (candidate: string) => (tableauAt(KEY_PREFIX + candidate) ?? tableau) !== tableau;
  const stem = name.replace(/ \d$/, (ending) => (tableauAt(KEY_PREFIX + name.slice(0, -2)) ? '' : ending));
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${stem} ${count}`;
  return free;
}

/** Keeps a method under its name. Returns the reason, if it could not. */
export function saveMethod({ name, tableau }: SavedMethod): string | undefined {
  const key = KEY_PREFIX + name;
  const replaced = tableauAt(key);
  try {
    if (localStorage.getItem(key) !== null && replaced === undefined) {
      return 'That name belongs to an entry that this version of Stagecraft cannot read. Choose another.';
    }
    localStorage.setItem(key, JSON.stringify({ version: VERSION, tableau }));
  } catch {
    return 'Not saved: this browser’s storage is full or switched off. The method is still on screen, and a link will keep it.';
  }
  if (replaced !== tableau) noteRemoval(name, replaced);
  refresh();
  return undefined;
}

/** Forgets a method. Returns the reason, if it could not. */
export function deleteMethod(name: string): string | undefined {
  const tableau = tableauAt(KEY_PREFIX + name);
  try {
    localStorage.removeItem(KEY_PREFIX + name);
  } catch {
    return 'Not deleted: this browser’s storage is switched off.';
  }
  noteRemoval(name, tableau);
  refresh();
  return undefined;
}

/** Saves a removed method again, beside any that has taken its name. Returns the reason, if it could not. */
export function restoreMethod(method: SavedMethod): string | undefined {
  const reason = saveMethod({ ...method, name: freeName(method) });
  if (!reason) useRemovedMethods.setState((removed) => removed.filter((other) => other !== method), true);
  return reason;
}
