import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** DIST names another folder that holds a built page. */
export const PAGE = pathToFileURL(resolve(process.env.DIST ?? 'dist', 'index.html')).href;

export const linkTo = (scene) =>
  `${PAGE}#scene=${encodeURIComponent(JSON.stringify({ version: 1, ...scene }))}`;
