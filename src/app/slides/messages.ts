import * as v from 'valibot';
import { InputError, tryReading } from '../../core/base/input-error.ts';
import { parseJson } from '../../scene/json.ts';
import type { Scene } from '../../scene/schema.ts';
import { readAndWarn } from '../../scene/warnings.ts';
import { notify } from '../../state/scene/notice.ts';
import { useRowStore } from '../../state/runs/row-work.ts';
import { runStoreOf } from '../../state/runs/runs.ts';
import { pageScene } from '../../state/scene/scene-store.ts';
import { currentScene } from '../page-scene.ts';
import { canGo, press } from './clicker.ts';
import { openScene } from './opening.ts';
import type { Direction } from './range.ts';
import { setOnSlide } from './visibility.ts';

const PREFIX = 'stagecraft:';
/** Other scripts post messages too. Only those that bear the prefix are answered. */
const Addressed = v.looseObject({ type: v.pipe(v.string(), v.startsWith(PREFIX)) });

/** Whether the host page runs deck-bridge.js. */
let bridged = false;

const reach = () => ({ canNext: canGo('next'), canPrevious: canGo('previous') });

function post(type: string, fields: object = {}): void {
  parent.postMessage({ type: PREFIX + type, ...fields, ...reach() }, '*');
}

/** By way of JSON, so that a message can hold no more than a link can. */
function sceneIn(input: unknown): Scene {
  let json: string;
  try {
    json = typeof input === 'string' ? input : JSON.stringify(input ?? null);
  } catch {
    throw new InputError('The scene must be plain data that can be written as JSON.');
  }
  const warnings: string[] = [];
  const scene = readAndWarn(parseJson(json, 'scene'), (warning) => warnings.push(warning));
  notify(undefined, warnings);
  return { ...scene, display: { ...scene.display, embed: currentScene().display.embed } };
}

function obey(message: v.InferOutput<typeof Addressed>): void {
  const type = message.type.slice(PREFIX.length);
  if (type === 'next' || type === 'previous') press(type, (moved) => post('stepped', { moved }));
  else if (type === 'set-scene') openScene(sceneIn(message.scene));
  else if (type === 'deck') {
    if (typeof message.shown !== 'boolean')
      throw new InputError(`In ${PREFIX}deck, shown must be true or false.`);
    bridged = true;
    setOnSlide(message.shown);
    post('status');
  } else {
    throw new InputError(
      `There is no message “${message.type}”. Use ${PREFIX}set-scene, ${PREFIX}next or ${PREFIX}previous.`,
    );
  }
}

function onMessage({ source, data }: MessageEvent<unknown>): void {
  if (source !== parent) return;
  // reveal.js sends these of its own accord, but also stops the slide on show if autoplay is off. The bridge knows better.
  if (!bridged && (data === 'slide:start' || data === 'slide:stop')) setOnSlide(data === 'slide:start');
  if (!v.is(Addressed, data)) return;
  const { error } = tryReading(() => obey(data));
  if (error) post('error', { message: error.message });
}

/** Gives the focus back to the host page, and with it the press that the frame had no use for. */
export function handOver(direction?: Direction): void {
  if (parent === window) return;
  if (document.activeElement instanceof HTMLElement || document.activeElement instanceof SVGElement)
    document.activeElement.blur();
  parent.focus();
  post('leave', { direction });
  // The bridge turns the slide itself, in order with the presses that follow.
  if (direction && !bridged)
    parent.postMessage(JSON.stringify({ method: direction === 'next' ? 'next' : 'prev', args: [] }), '*');
}

/** In a frame, takes messages from the parent and keeps it informed. See docs/slides.md. */
export function talkToParent(): void {
  if (parent === window) return;
  addEventListener('message', onMessage);
  pageScene.store.subscribe(({ scene }, before) => scene !== before.scene && post('changed', { scene }));
  let lastReach = '';
  function tellReach(): void {
    const now = JSON.stringify(reach());
    if (now !== lastReach) post('status');
    lastReach = now;
  }
  runStoreOf(pageScene).subscribe(tellReach);
  useRowStore.subscribe(tellReach);
  post('ready', { scene: currentScene() });
}
