import { InputError, type Warn } from '../../core/base/input-error.ts';
import { SCENE_ID } from '../../scene/contents.ts';
import { parseJson } from '../../scene/json.ts';
import type { Scene } from '../../scene/schema.ts';
import { readAndWarn } from '../../scene/warnings.ts';
import { download } from '../../ui/download.ts';

/** The parts of the page that scripts/one-page.js wrote. What the app has drawn or unpacked since is left out. */
const HEAD = 'head > :is(meta[charset], meta[name], link[rel=icon]), head > style:first-of-type';
const BODY = 'body > noscript, #stagecraft-licences, #stagecraft-packed, #stagecraft-packed + script';

const markupOf = (selector: string) => [...document.querySelectorAll(selector)].map((part) => part.outerHTML);

/** The scene that this copy of the page was saved with, if any. */
export function sceneInPage(warn: Warn): Scene | undefined {
  const json = document.getElementById(SCENE_ID)?.textContent;
  return json ? readAndWarn(parseJson(json, 'scene'), warn) : undefined;
}

/** A copy of this page that opens on `scene`. It is made from the page itself, so it needs no network. */
export function oneFile(scene: Scene): string {
  if (!document.getElementById('stagecraft-packed')) {
    throw new InputError('Only the built app can be saved as one file. Start it with “npm start”.');
  }
  const title = Object.assign(document.createElement('title'), { textContent: scene.title || 'Stagecraft' });
  // Only a "<" can end a script element, or change how its end is found.
  const json = JSON.stringify(scene).replaceAll('<', '\\u003c');
  return [
    '<!doctype html>\n<html lang="en">\n<head>',
    ...markupOf(HEAD),
    title.outerHTML,
    '</head>\n<body>\n<div id="root"></div>',
    `<script id="${SCENE_ID}" type="application/json">${json}</script>`,
    ...markupOf(BODY),
    '</body>\n</html>\n',
  ].join('\n');
}

export const oneFileBlob = (scene: Scene): Blob => new Blob([oneFile(scene)], { type: 'text/html' });

export const downloadOneFile = (scene: Scene): void =>
  download(scene.title ?? '', 'html', oneFileBlob(scene));
