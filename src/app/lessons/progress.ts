import * as v from 'valibot';
import { create } from 'zustand';

const KEY = 'stagecraft.finished-lessons';

function load(): string[] {
  try {
    return v.parse(v.array(v.string()), JSON.parse(localStorage.getItem(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

/** The ids of the lessons that this reader has finished. */
export const useFinished = create(() => ({ ids: load() }));

export function markFinished(id: string): void {
  // Another tab may have finished some too.
  const ids = [...new Set([...load(), ...useFinished.getState().ids, id])];
  useFinished.setState({ ids });
  try {
    localStorage.setItem(KEY, JSON.stringify(ids));
  } catch {
    // Where storage is refused, the ticks last as long as the page.
  }
}
