// Prints the table of docs/performance.md. Name some parts to run only those.
import { format } from 'prettier';
import { inBrowser } from './page/browser.js';
import { dragRows } from './page/drags.js';
import { longRunRows } from './page/long-run.js';
import { openingRows } from './page/opening.js';
import { orderRows } from './page/order.js';
import { solverRows } from './solver/index.js';

/** Each gives rows of `{ what, figure, baseline, target, holds }`. */
const PARTS = {
  solver: solverRows,
  drags: () => inBrowser(dragRows),
  'long-run': () => inBrowser(longRunRows),
  opening: () => inBrowser(openingRows),
  order: () => inBrowser(orderRows),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!wanted.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(`Usage: node bench/index.js [${Object.keys(PARTS).join(' | ')}]...`);
  process.exit(2);
}
const rows = [];
for (const part of wanted) rows.push(...(await PARTS[part]()));

const lines = rows.map(
  ({ what, figure, baseline = '–', target, holds }) =>
    `| ${what} | ${figure} | ${baseline} | ${target} | ${holds ? 'yes' : 'NO'} |`,
);
const table = ['| What | Figure | Baseline | Target | Holds |', '|-|-|-|-|-|', ...lines].join('\n');
console.log(await format(table, { parser: 'markdown' }));
process.exitCode = rows.every(({ holds }) => holds) ? 0 : 1;
