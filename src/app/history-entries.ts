import * as v from 'valibot';
import { tryReading } from '../core/base/input-error.ts';
import { readScene, readSceneJson, type Scene } from '../scene/schema.ts';

// The address follows the scene a moment late, and Back or a reload may come within that moment. So each entry of
// the browser's history has a name, under which its latest scene is kept.

const Named = v.object({ entry: v.string() });
const WithScene = v.object({ version: v.number() });

const latest = new Map<string, Scene>();

const storageKey = (entry: string) => `stagecraft.entry.${entry}`;

export const currentEntry = (): string | undefined =>
  v.is(Named, history.state) ? history.state.entry : undefined;

/** The address of a page says nothing of the work behind it, so the entry keeps that. */
export const sceneBehindPage = (): Scene | undefined =>
  v.is(WithScene, history.state) ? readScene(history.state) : undefined;

/** Writes the current entry, or a new one after it. Without an address it keeps the one that it has. */
export function writeEntry({ isNew, scene, href }: { isNew?: boolean; scene?: Scene; href?: string }): void {
  const entry = (isNew ? undefined : currentEntry()) ?? Math.random().toString(36).slice(2);
  const state = { ...(scene ? scene.page && scene : (history.state as object | null)), entry };
  try {
    // A frame shares its history with the deck around it, where Back should turn the slide.
    history[isNew && parent === window ? 'pushState' : 'replaceState'](state, '', href);
    if (href) sessionStorage.removeItem(storageKey(entry));
  } catch {
    // A frame made from `srcdoc` has no address of its own to change, and a sandboxed one no storage.
  }
}

export function remember(scene: Scene): void {
  const entry = currentEntry();
  if (entry) latest.set(entry, scene);
}

/** For a page that is closing before its address has caught up. */
export function rememberPastUnload(entry: string, scene: Scene): void {
  try {
    sessionStorage.setItem(storageKey(entry), JSON.stringify(scene));
  } catch {
    // The address holds all but the last moment.
  }
}

function stored(entry: string): Scene | undefined {
  try {
    const json = sessionStorage.getItem(storageKey(entry));
    return json ? tryReading(() => readSceneJson(json)).value : undefined;
  } catch {
    return undefined;
  }
}

/** The scene that the current entry showed when it was left. */
export function remembered(): Scene | undefined {
  const entry = currentEntry();
  return entry ? (latest.get(entry) ?? stored(entry)) : undefined;
}
