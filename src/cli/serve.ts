import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../core/base/input-error.ts';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4173;
const ANY_PORT = 0;
/** A link whose "#" or "?" was encoded on its way. The page can read the rest, as a query. */
const ENCODED_LINK = /^\/(?:index\.html)?%(23|3F)/i;

function listen(page: Buffer, port: number): Promise<string> {
  const server = createServer((request, response) => {
    const [path] = (request.url ?? '/').split('?');
    if (path === '/' || path === '/index.html') {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
    } else if (ENCODED_LINK.test(path)) {
      response.writeHead(302, { location: path.replace(ENCODED_LINK, '/?%$1') }).end();
    } else {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    }
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, HOST, () => resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`));
  });
}

/** Serves the app, which is one file, on loopback, and returns its address. */
export async function serve(file: URL, port?: number): Promise<string> {
  const page = await readFile(file);
  try {
    return await listen(page, port ?? DEFAULT_PORT);
  } catch (error) {
    if (port === undefined) return listen(page, ANY_PORT);
    throw new InputError(`Cannot listen on port ${port} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
