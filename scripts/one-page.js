import { deflateRawSync } from 'node:zlib';
import { licenceNotices } from './licences.js';

/** A frame inlined as a data: URL goes blank above about 1.5 MB. */
const MOST_BYTES = 1_400_000;

/** Runs in the page. The script that it adds has the id by which src/worker/spawn.ts finds its text. */
const UNPACK = `
const packed = atob(document.getElementById('stagecraft-packed').textContent);
const bytes = new Uint8Array(packed.length);
for (let i = 0; i < bytes.length; i++) bytes[i] = packed.charCodeAt(i);
const stream = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate-raw'));
new Response(stream).text().then((text) => {
  document.body.append(Object.assign(document.createElement('script'), { id: 'stagecraft', text }));
});`;

/**
 * Puts the build's one script, its styles and the licences of what it includes into the page, so that every
 * copy carries them. The script is deflated, which nearly halves the file.
 */
export function onePage() {
  return {
    name: 'one-page',
    apply: 'build',
    enforce: 'post',
    generateBundle(_, bundle) {
      const take = (ending) => {
        const name = Object.keys(bundle).find((file) => file.endsWith(ending));
        const output = bundle[name];
        delete bundle[name];
        return output.code ?? String(output.source);
      };
      const notices = licenceNotices(Object.values(bundle).flatMap(({ moduleIds }) => moduleIds ?? []));
      const packed = deflateRawSync(take('.js'), { level: 9 }).toString('base64');
      const style = take('.css');
      const page = bundle['index.html'];
      page.source = String(page.source)
        .replace(/\s*<script [^>]*src="[^>]*><\/script>/, '')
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
