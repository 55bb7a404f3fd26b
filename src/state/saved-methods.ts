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

/** Keeps a method under its name. Returns the reason, if it could not. */
export function saveMethod({ name, tableau }: SavedMethod): string | undefined {
  const key = KEY_PREFIX + name;
  try {
    if (localStorage.getItem(key) !== null && tableauAt(key) === undefined) {
      return 'That name belongs to an entry that this version of Stagecraft cannot read. Choose another.';
    }
    localStorage.setItem(key, JSON.stringify({ version: VERSION, tableau }));
  } catch {
    return 'Not saved: this browser’s storage is full or switched off. The method is still on screen, and a link will keep it.';
  }
  refresh();
  return undefined;
}

/** Forgets a method. Returns the reason, if it could not. */
export function deleteMethod(name: string): string | undefined {
  try {
    localStorage.removeItem(KEY_PREFIX + name);
  } catch {
    return 'Not deleted: this browser’s storage is switched off.';
  }
  refresh();
  return undefined;
}
