import { tryReading } from '../core/base/input-error.ts';
import { PAGE_PARAMETERS, plainQuery, readAddress } from '../lessons/address.ts';
import { setDisplay } from '../scene/edits.ts';
import { fragmentOf, QUERY_PARAMETERS } from '../scene/link.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import { readScene, type Scene } from '../scene/schema.ts';
import { afterNextFrame } from '../state/next-frame.ts';
import { notify } from '../state/notice.ts';
import { change, currentScene, look, useSceneStore } from '../state/scene-store.ts';
import { sceneInPage } from './share/one-file.ts';

/** Safari allows 100 changes of the address in 30 seconds. */
const PAUSE_MS = 320;

/** This page's address with the scene in it. Hand-written parameters are part of the scene by now, and go. */
export function linkTo(scene: Scene): string {
  const url = new URL(location.href);
  for (const name of [...QUERY_PARAMETERS, ...PAGE_PARAMETERS])
    if (url.searchParams.has(name)) url.searchParams.delete(name);
  const plain = plainQuery(scene);
  if (plain) url.search = plain + url.search.replace('?', '&');
  url.hash = plain ? '' : fragmentOf(scene);
  return url.href;
}

/** Scenes with different places are different pages to the browser's Back button. */
const placeOf = ({ page, lesson }: Scene): string => page ?? (lesson ? `${lesson.step} ${lesson.id}` : '');

/** The address as it was last read or written, and the place that it showed. */
let known = { href: '', place: '' };

function writeUrl(scene: Scene): void {
  // An embed's address is the lecturer's scene, which a reload must bring back as it was.
  if (scene.display.embed) return;
  const place = placeOf(scene);
  try {
    // The address of a page says nothing of the work behind it, so the history keeps that.
    history[place === known.place ? 'replaceState' : 'pushState'](
      scene.page ? scene : null,
      '',
      linkTo(scene),
    );
  } catch {
    // A frame made from `srcdoc` has no address of its own to change.
  }
  known = { href: location.href, place };
}

function readUrl(apply: (scene: Scene) => void, fallback?: Scene): boolean {
  const saved = tryReading(() => (history.state ? readScene(history.state) : sceneInPage()));
  const linked = readAddress(location, saved.value);
  const error = linked.error ?? (linked.scene ? undefined : saved.error);
  const scene = linked.scene ?? (error ? undefined : fallback);
  notify(error?.message);
  known = { href: location.href, place: placeOf(scene ?? currentScene()) };
  if (scene) apply(scene);
  return !error;
}

/** Back, Forward, or a fragment that was pasted in. Turning the pages does not change the reader's theme. */
function followUrl(): void {
  if (location.href === known.href) return;
  const before = currentScene();
  const { theme } = before.display;
  const show = (scene: Scene) =>
    change(() => (placeOf(scene) === placeOf(before) ? scene : setDisplay({ theme })(scene)));
  readUrl(show, placeOf(before) ? OPENING_SCENE : undefined);
}

/** Opens the scene in the address, or else the one saved in the page, and from then on keeps the address up to date. */
export function syncWithUrl(): void {
  // A link that cannot be read stays in the address bar, to be mended, until the user changes something.
  if (readUrl((scene) => look(() => scene)) && !location.hash && !location.search) writeUrl(currentScene());
  addEventListener('popstate', followUrl);
  addEventListener('hashchange', followUrl);

  let resting = false;
  let behind = false;
  function write(): void {
    resting = behind;
    if (!behind) return;
    behind = false;
    writeUrl(currentScene());
    setTimeout(write, PAUSE_MS);
  }
  /** The picture comes first, and the address straight after it. */
  function update(): void {
    behind = true;
    if (!resting) afterNextFrame(write);
    resting = true;
  }
  useSceneStore.subscribe(({ scene }, before) => {
    // A page changes only at a click, which may be on a link that leaves it at once.
    if (placeOf(scene) === known.place) return scene.page ? writeUrl(scene) : update();
    // The page that is being left gets its last changes, and the new one an entry of its own at once.
    if (behind) writeUrl(before.scene);
    behind = false;
    writeUrl(scene);
  });
}
