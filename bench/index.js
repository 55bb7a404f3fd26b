// Prints each figure of docs/performance.md beside its baseline. `node bench/index.js solver` or `page` runs one half.
import { disturbances } from './stolen.js';

const HALVES = {
  solver: async () => (await import('./solver/index.js')).solverRows(),
  page: async () => (await import('./page/index.js')).pageRows(),
};

const VERDICTS = { true: 'yes', false: 'NO' };

/** As Markdown, ready for the documentation. */
function tableOf(rows) {
  const cells = [
    ['What', 'Figure', 'Baseline', 'Target', 'Holds'],
    ...rows.map(({ what, figure, baseline, target, holds }) => [
      what,
      figure,
      baseline,
      target,
      VERDICTS[holds] ?? '–',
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
const rows = [];
for (const half of wanted) rows.push(...(await HALVES[half]()));
console.log(tableOf(rows));
if (disturbances.length > 0) {
  const most = Math.round(100 * Math.max(...disturbances));
  console.log(
    `\nIn ${disturbances.length} of the page's measurements the host kept up to ${most}% of the CPU time.`,
  );
}
process.exitCode = rows.some(({ holds }) => holds === false) ? 1 : 0;
