import * as v from 'valibot';
import { create } from 'zustand';
import { recall, tryToStore } from '../../state/scene/storage.ts';

const KEY = 'stagecraft.finished-lessons';

const load = (): string[] => recall(KEY, v.array(v.string())) ?? [];

/** The ids of the lessons that this reader has finished. */
export const useFinished = create(() => ({ ids: load() }));

export function markFinished(id: string): void {
  // Another tab may have finished some too.
  const ids = [...new Set([...load(), ...useFinished.getState().ids, id])];
  useFinished.setState({ ids });
  tryToStore(KEY, ids);
}
