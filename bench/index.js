// Prints each figure of docs/performance.md beside its baseline. `node bench/index.js solver` or `page` runs one half.
import { stolenShare } from './stolen.js';

const HALVES = {
  solver: async () => (await import('./solver/index.js')).solverRows(),
  page: async () => (await import('./page/index.js')).pageRows(),
};

/** As Markdown, ready for the documentation. */
function tableOf(rows) {
  const cells = [
    ['What', 'Figure', 'Baseline', 'Target', 'Holds'],
    ...rows.map(({ what, figure, baseline, target, holds }) => [
      what,
      figure,
      baseline,
      target,
      holds ? 'yes' : 'NO',
    ]),
  ];
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  return cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HALVES);
if (!wanted.every((half) => Object.hasOwn(HALVES, half))) {
  console.error('Usage: node bench/index.js [solver | page]');
  process.exit(2);
}
const stolen = stolenShare();
const rows = [];
for (const half of wanted) rows.push(...(await HALVES[half]()));
console.log(tableOf(rows));
const share = stolen();
if (share > 0.05)
  console.log(
    `\nThe host kept ${Math.round(100 * share)}% of the CPU time from this machine, so the page's times are too long.`,
  );
process.exitCode = rows.every(({ holds }) => holds) ? 0 : 1;
