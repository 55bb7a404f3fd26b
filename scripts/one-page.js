import { deflateRawSync } from 'node:zlib';
import { licenceNotices } from './licences.js';

/** A frame inlined as a data: URL goes blank above about 1.5 MB. */
const MOST_BYTES = 1_400_000;

/** Stands between two scripts. None holds one. */
const DIVIDER = '\f';

/** One such character makes a browser keep the whole text at two bytes a character, and the page opens later. */
const WIDE = /[\u{100}-\u{10ffff}]/gu;

const escapeCss = (css) => css.replace(WIDE, (wide) => `\\${wide.codePointAt(0).toString(16)} `);

/**
 * Runs in the page. The engine's script has the id by which src/worker/spawn.ts finds its text.
 * Each later script ends its task, because a worker starts only between the page's tasks.
 */
const UNPACK = `
const packed = document.getElementById('stagecraft-packed').textContent;
const decode = (text) => {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
};
const bytes = Uint8Array.fromBase64?.(packed) ?? decode(atob(packed));
const stream = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate-raw'));
const { port1, port2 } = new MessageChannel();
new Response(stream).text().then(async (all) => {
  for (const [i, text] of all.split(${JSON.stringify(DIVIDER)}).entries()) {
    const script = Object.assign(document.createElement('script'), { text });
    if (i === 0) script.id = 'stagecraft-engine';
    document.body.append(script);
    if (i > 0) await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
});`;

/** All that the CommonJS chunks need of a module loader. */
const LOADER = `
const stagecraftChunks = {};
const stagecraftRequire = (name) => {
  const chunk = stagecraftChunks[name];
  if (!chunk.exports) chunk((chunk.exports = {}), stagecraftRequire);
  return chunk.exports;
};`;

const define = ({ fileName, code }) =>
  `stagecraftChunks['./${fileName}'] = (function (exports, require) {'use strict';${code}\n});`;

const start = ({ fileName }) => `stagecraftRequire('./${fileName}');`;

/**
 * One script for each entry, with the chunks that no earlier one has brought. The first is the engine:
 * the worker and all that it imports. The page runs it too, for the app to draw on.
 */
function scriptsOf(chunks, entries) {
  const missing = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const bring = (fileName) => {
    const chunk = missing.get(fileName);
    return missing.delete(fileName) ? [...chunk.imports.flatMap(bring), define(chunk)] : [];
  };
  return entries.map((name, i) => {
    const entry = chunks.find((chunk) => chunk.isEntry && chunk.name === name);
    const definitions = bring(entry.fileName).join('\n');
    return i === 0
      ? `${LOADER}\n${definitions}\nif (!self.document) ${start(entry)}`
      : `${definitions}\n${start(entry)}`;
  });
}

/**
 * Puts the build's scripts, its styles and the licences of what it includes into the page, so that every
 * copy carries them. The scripts are deflated, which nearly halves the file.
 */
export function onePage(entries) {
  return {
    name: 'one-page',
    apply: 'build',
    enforce: 'post',
    generateBundle(_, bundle) {
      const take = (ending) => {
        const outputs = Object.values(bundle).filter(({ fileName }) => fileName.endsWith(ending));
        for (const { fileName } of outputs) delete bundle[fileName];
        return outputs;
      };
      const notices = licenceNotices(Object.values(bundle).flatMap(({ moduleIds }) => moduleIds ?? []));
      const scripts = scriptsOf(take('.js'), entries);
      if (scripts.some((script) => script.includes(DIVIDER))) this.error('A script holds a form feed.');
      const packed = deflateRawSync(scripts.join(DIVIDER), { level: 9 }).toString('base64');
      const style = escapeCss(String(take('.css')[0].source));
      const page = bundle['index.html'];
      page.source = String(page.source)
        .replace(/\s*<script [^>]*src="[^>]*><\/script>/g, '')
        .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
        .replace(
          '</body>',
          () =>
            `<script id="stagecraft-licences" type="text/plain">\n${notices}\n</script>\n<script id="stagecraft-packed" type="text/plain">${packed}</script>\n<script>{${UNPACK}\n}</script>\n</body>`,
        );
      this.emitFile({ type: 'asset', fileName: 'LICENCES.txt', source: notices });
      for (const text of [page.source, ...scripts]) {
        const at = text.search(WIDE);
        if (at >= 0) this.warn(`A character past Latin-1 slows the opening: ${text.slice(at, at + 60)}`);
      }
      const bytes = Buffer.byteLength(page.source);
      if (bytes > MOST_BYTES) this.error(`index.html has ${bytes} bytes, past the limit of ${MOST_BYTES}.`);
    },
  };
}
