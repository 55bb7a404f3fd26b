import { deflateRawSync } from 'node:zlib';
import { licenceNotices } from './licences.js';

/** A frame inlined as a data: URL goes blank above about 1.5 MB. */
const MOST_BYTES = 1_400_000;

/** Runs in the page. The script gets the id by which src/worker/submit.ts finds its text for the workers. */
const UNPACK = `
const packed = document.getElementById('stagecraft-packed').textContent;
const bytes = Uint8Array.fromBase64?.(packed) ?? Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0));
const stream = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate-raw'));
new Response(stream).text().then((text) => {
  document.body.append(Object.assign(document.createElement('script'), { id: 'stagecraft-script', text }));
});`;

/**
 * Puts the build's script, its styles and the licences of what it includes into the page, so that every
 * copy carries them. The script is deflated, which nearly halves the file.
 */
export function onePage() {
  return {
    name: 'one-page',
    apply: 'build',
    enforce: 'post',
    generateBundle(_, bundle) {
      const take = (ending) => {
        const name = Object.keys(bundle).find((fileName) => fileName.endsWith(ending));
        const output = bundle[name];
        delete bundle[name];
        return output;
      };
      const { code, moduleIds } = take('.js');
      const style = String(take('.css').source);
      const notices = licenceNotices(moduleIds);
      const packed = deflateRawSync(code, { level: 9 }).toString('base64');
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
      const bytes = Buffer.byteLength(page.source);
      if (bytes > MOST_BYTES) this.error(`index.html has ${bytes} bytes, past the limit of ${MOST_BYTES}.`);
    },
  };
}
