import { fileURLToPath } from 'node:url';
import { launch } from './browser.js';
import { dragRows, restlessRows } from './drags.js';
import { longRunRows } from './long-run.js';
import { openingRows } from './opening.js';
import { orderRows } from './order.js';

const PARTS = {
  drags: dragRows,
  restless: restlessRows,
  'long-run': longRunRows,
  opening: openingRows,
  order: orderRows,
};

/** Measures the built page in a browser. Each row is `{ what, figure, baseline, target, holds }`, where only a target holds or not. */
export async function pageRows(names = Object.keys(PARTS)) {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  const browser = await launch();
  try {
    const rows = [];
    for (const name of names) rows.push(...(await PARTS[name](browser)));
    return rows;
  } finally {
    await browser.close();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.table(await pageRows(process.argv.length > 2 ? process.argv.slice(2) : undefined));
