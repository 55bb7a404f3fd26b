// Assembles the sample deck in dist/deck, a folder that needs nothing else, and serves it on loopback.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join, resolve } from 'node:path';

const HOST = '127.0.0.1';
const PORT = 4174;
const ANY_PORT = 0;
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

const dist = resolve(process.env.DIST ?? 'dist');
const folder = join(dist, 'deck');
const read = (path) => readFileSync(path, 'utf8');

/** The page with a scene inside, where src/app/share/one-file.ts looks for it. */
function pageWith(json) {
  const scene = JSON.stringify(JSON.parse(json)).replaceAll('<', '\\u003c');
  return read(join(dist, 'index.html')).replace(
    '<div id="root"></div>',
    (root) => `${root}\n<script id="stagecraft-scene" type="application/json">${scene}</script>`,
  );
}

const files = new Map([
  ['index.html', read('deck/index.html')],
  ['deck.css', read('deck/deck.css')],
  ['deck-bridge.js', read('src/app/slides/deck-bridge.js')],
  ['reveal/reveal.js', read('node_modules/reveal.js/dist/reveal.js')],
  ['reveal/reveal.css', read('node_modules/reveal.js/dist/reveal.css')],
  ['reveal/LICENSE', read('node_modules/reveal.js/LICENSE')],
  ...readdirSync('deck/scenes')
    .filter((name) => name.endsWith('.json'))
    .map((name) => [name.replace(/json$/, 'html'), pageWith(read(join('deck/scenes', name)))]),
]);

for (const [name, text] of files) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

const server = createServer((request, response) => {
  const name = request.url.split('?')[0].slice(1) || 'index.html';
  const type = TYPES[extname(name)] ?? 'text/plain';
  response.writeHead(files.has(name) ? 200 : 404, { 'content-type': `${type}; charset=utf-8` });
  response.end(files.get(name) ?? 'Not found\n');
});
server.once('error', () => server.listen(ANY_PORT, HOST));
server.once('listening', () => {
  console.log(`The deck is at http://${HOST}:${server.address().port}/ (Ctrl+C stops it).`);
  console.log(`To keep it, copy ${folder}. Its index.html also opens from disk.`);
});
server.listen(PORT, HOST);
