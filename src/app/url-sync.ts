import { tryReading } from '../core/base/input-error.ts';
import { fragmentOf, QUERY_PARAMETERS, sceneInLink } from '../scene/link.ts';
import type { Scene } from '../scene/schema.ts';
import { change, currentScene, look, useSceneStore } from '../state/scene-store.ts';
import { notify } from './notice.tsx';
import { sceneInPage } from './share/one-file.ts';

/** Safari allows 100 changes of the address in 30 seconds. */
const PAUSE_MS = 320;

/** This page's address with the scene in it. Hand-written parameters are part of the scene by now, and go. */
export function linkTo(scene: Scene): string {
  const url = new URL(location.href);
  for (const name of QUERY_PARAMETERS) if (url.searchParams.has(name)) url.searchParams.delete(name);
  url.hash = fragmentOf(scene);
  return url.href;
}

function writeUrl(): void {
  // An embed's address is the lecturer's scene, which a reload must bring back as it was.
  if (currentScene().display.embed) return;
  try {
    history.replaceState(null, '', linkTo(currentScene()));
  } catch {
    // A frame made from `srcdoc` has no address of its own to change.
  }
}

function readUrl(apply: typeof look): boolean {
  const saved = tryReading(sceneInPage);
  const linked = tryReading(() => sceneInLink(location, saved.value));
  const scene = linked.value;
  const error = linked.error ?? (scene ? undefined : saved.error);
  notify(error?.message);
  if (scene) apply(() => scene);
  return !error;
}

/** Opens the scene in the address, or else the one saved in the page, and from then on keeps the address up to date. */
export function syncWithUrl(): void {
  // A link that cannot be read stays in the address bar, to be mended, until the user changes something.
  if (readUrl(look) && !location.hash && !location.search) writeUrl();
  addEventListener('hashchange', () => readUrl(change));

  let resting = false;
  let behind = false;
  function update(): void {
    behind = resting;
    if (resting) return;
    writeUrl();
    resting = true;
    setTimeout(() => {
      resting = false;
      if (behind) update();
    }, PAUSE_MS);
  }
  useSceneStore.subscribe(update);
}
