import { linkTo, PAGE } from '../../scripts/built-page.js';
import { median } from '../percentile.js';
import { ms, withThreePages } from './browser.js';

const TARGET_MS = 200;

/** Euler's method with 1, 2, …, 6 substeps, extrapolated: 16 stages, and order 6 (Hairer, Nørsett & Wanner, II.9). */
function extrapolatedEuler() {
  const counts = [1, 2, 3, 4, 5, 6];
  const WHOLE = 720;
  // Each result's weight is Π n / (n − m) over the other counts m. It is shared among its n slopes.
  const shares = counts.map((n) =>
    Math.round(counts.reduce((weight, m) => (m === n ? weight : (weight * n) / (n - m)), WHOLE / n)),
  );
  const rows = ['0 |'];
  const b = [shares.reduce((sum, share) => sum + share)];
  for (const n of counts) {
    const earlier = Array(rows.length - 1).fill(0);
    for (let k = 1; k < n; k++) {
      rows.push(`${k}/${n} | ${[`1/${n}`, ...earlier, ...Array(k - 1).fill(`1/${n}`)].join(' ')}`);
      b.push(shares[n - 1]);
    }
  }
  return [...rows, `| ${b.map((weight) => `${weight}/${WHOLE}`).join(' ')}`].join('\n');
}

const TYPED = { method: { tableau: extrapolatedEuler() }, order: '6' };

/** The editor's grid has 288 fields, and the page cannot hear the worker's answer until it has drawn them. */
const CASES = [
  { what: 'a typed 16-stage rational tableau', ...TYPED, panel: 'properties' },
  { what: 'the same, while the editor opens on it', ...TYPED, panel: 'tableau', isExtra: true },
  {
    what: 'Verner’s 16-stage pair, with surds, in the editor',
    method: 'verner-9-8',
    order: '9(8)',
    panel: 'tableau',
    isExtra: true,
  },
];

/** From the page's asking a worker for the orders to its hearing them. NaN if it never asks. */
async function timeOrder(page, { method, order, panel }) {
  await page.goto(linkTo({ runs: [{ method, scheme: 'fixed', steps: 10 }], panels: [panel] }));
  await page.getByText(`Order ${order}`, { exact: true }).first().waitFor();
  const job = await page.evaluate(() => probe.jobs.find(({ kind }) => kind === 'orders'));
  return job?.ended - job?.started;
}

export async function orderRows(browser) {
  const rows = [];
  for (const entry of CASES) {
    const time = median(await withThreePages(browser, PAGE, (page) => timeOrder(page, entry)));
    rows.push({
      what: `Order of ${entry.what}`,
      figure: Number.isNaN(time) ? 'on the main thread' : `${ms(time)}, in a worker`,
      target: entry.isExtra ? 'off the main thread' : `under ${ms(TARGET_MS)}, off the main thread`,
      holds: time < (entry.isExtra ? Infinity : TARGET_MS),
    });
  }
  return rows;
}
