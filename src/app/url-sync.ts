import { tryReading, type Warn } from '../core/base/input-error.ts';
import { isTooLong } from '../core/base/limits.ts';
import { plainQuery, readAddress } from '../links/address.ts';
import { sameData } from '../links/bookmark.ts';
import { setDisplay } from '../scene/edits.ts';
import { fragmentOf } from '../links/link.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import { othersIn } from '../links/query.ts';
import { readScene, type Scene } from '../scene/schema.ts';
import { afterNextFrame } from '../state/clock/clock.ts';
import { notify } from '../state/scene/notice.ts';
import { pageScene, type SceneState } from '../state/scene/scene-store.ts';
import { change, currentScene, look } from './page-scene.ts';
import {
  currentEntry,
  remember,
  remembered,
  rememberPastUnload,
  sceneBehindPage,
  writeEntry,
} from './history-entries.ts';
import { sceneInPage } from './share/one-file.ts';

/** Safari allows 100 changes of the address in 30 seconds. */
const PAUSE_MS = 320;

/** This page's address with the scene in it. Hand-written parameters are part of the scene by now, and go. */
export function linkTo(scene: Scene): string {
  const url = new URL(location.href);
  const plain = plainQuery(scene);
  url.search = [...(plain ? [plain] : []), ...othersIn(url.search)].join('&');
  url.hash = plain ? '' : fragmentOf(scene);
  return url.href;
}

/** Scenes with different places are different pages to the browser's Back button. */
const placeOf = ({ page, lesson }: Scene): string => page ?? (lesson ? `${lesson.step} ${lesson.id}` : '');

/** After a paste past a limit, a link would open on a refusal. The last good address is worth more. */
function isWithinLimits(scene: Scene): boolean {
  const { problem, runs } = scene;
  const texts = [
    typeof problem === 'string' ? problem : problem.equations,
    ...runs.map(({ method = '' }) => (typeof method === 'string' ? method : method.tableau)),
  ];
  return !texts.some(isTooLong) && !tryReading(() => readScene(scene)).error;
}

/** The entry of the history as it was last read or written, and the place that it showed. */
let known: { href: string; entry?: string; place: string } = { href: '', place: '' };
/** Whether the scene has changed since. */
let behind = false;

function noteEntry(scene: Scene): void {
  known = { href: location.href, entry: currentEntry(), place: placeOf(scene) };
  behind = false;
}

function writeUrl(scene: Scene, isNew = false): void {
  // An embed's address is the lecturer's scene, which a reload must bring back as it was.
  if (!scene.display.embed) {
    writeEntry(isWithinLimits(scene) ? { isNew, scene, href: linkTo(scene) } : { isNew });
    remember(scene);
  }
  noteEntry(scene);
}

/** The scene in the address, or else the one saved in the page. What is wrong with it goes to the notice. */
function readUrl(): { scene?: Scene; failed: boolean } {
  const warnings: string[] = [];
  const warn: Warn = (warning) => warnings.push(warning);
  const saved = tryReading(() => sceneBehindPage() ?? sceneInPage(warn));
  const linked = readAddress(location, saved.value, warn);
  const error = linked.error ?? (linked.scene ? undefined : saved.error);
  notify(error?.message, warnings);
  return { scene: linked.scene, failed: error !== undefined };
}

/** Back, Forward, or a fragment that was pasted in. Turning the pages does not change the reader's theme. */
function followUrl(): void {
  if (location.href === known.href && currentEntry() === known.entry) return;
  const before = currentScene();
  const left = remembered();
  if (left) notify(undefined);
  const { scene: linked, failed } = left ? { scene: left, failed: false } : readUrl();
  const scene = linked ?? (!failed && placeOf(before) ? OPENING_SCENE : undefined);
  noteEntry(scene ?? before);
  if (!scene) return;
  // The change names a control, so that it is not taken for a click in the catalogue.
  const isPasted = !left && placeOf(scene) === placeOf(before);
  change(
    () => (isPasted ? scene : setDisplay({ theme: before.display.theme })(scene)),
    `history ${known.href}`,
  );
}

/** Whether a click has put a problem of the catalogue in place of a typed one. Typing, Undo and Back may do so too. */
const dropsTypedProblem = ({ scene, gesture }: SceneState, before: SceneState): boolean =>
  typeof scene.problem === 'string' &&
  typeof before.scene.problem !== 'string' &&
  gesture !== undefined &&
  gesture !== before.gesture &&
  gesture.control === undefined;

/** In a frame, the browser would follow a link to another scene with an entry in the deck's history. */
function followInPlace(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a');
  if (!link || link.target || link.pathname !== location.pathname || link.host !== location.host) return;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const { scene } = readAddress(link);
  if (!scene) return;
  event.preventDefault();
  change(() => scene);
}

function openFirstScene(): void {
  const left = remembered();
  const { scene, failed } = left ? { scene: left, failed: false } : readUrl();
  if (scene) look(() => scene);
  const first = currentScene();
  if (left || (!failed && !location.hash && !location.search)) return writeUrl(first);
  // A link stays in the address bar as it was written, perhaps to be mended, until the user changes something.
  if (!failed && !first.display.embed) {
    writeEntry({});
    remember(first);
  }
  noteEntry(first);
}

/** Opens the scene in the address, and from then on keeps the address and the history up to date. */
export function syncWithUrl(): void {
  openFirstScene();
  addEventListener('popstate', followUrl);
  addEventListener('hashchange', followUrl);
  addEventListener('pagehide', () => {
    const scene = currentScene();
    if (behind && known.entry && !scene.display.embed && isWithinLimits(scene))
      rememberPastUnload(known.entry, scene);
  });
  if (parent !== window) addEventListener('click', followInPlace);

  let resting = false;
  function write(): void {
    resting = behind;
    if (!behind) return;
    writeUrl(currentScene());
    setTimeout(write, PAUSE_MS);
  }
  /** The picture comes first, and the address straight after it. */
  function update(scene: Scene): void {
    if (!scene.display.embed) remember(scene);
    behind = true;
    if (!resting) afterNextFrame(write);
    resting = true;
  }
  pageScene.store.subscribe((now, before) => {
    const { scene } = now;
    const isVisit = now.gesture !== before.gesture && now.gesture?.isVisit && !sameData(scene, before.scene);
    if (isVisit || placeOf(scene) !== known.place || dropsTypedProblem(now, before)) {
      // The entry that is being left gets its last changes, and the new one is made at once.
      if (behind) writeUrl(before.scene);
      writeUrl(scene, true);
    } else if (scene.page) {
      // A page changes only at a click, which may be on a link that leaves it at once.
      writeUrl(scene);
    } else update(scene);
  });
}
