import assert from 'node:assert/strict';
import { PAGE } from '../../scripts/built-page.js';
import { median, percentile } from '../percentile.js';
import { EMPTY_PAGE, ms, withPage } from './browser.js';

const TARGET_MS = 60;
const MOVES = 200;
/** More than the app remembers results for, so that no move is answered from memory. */
const PLACES = 40;
const PIXELS_PER_MOVE = 2;

const slider = (page) => page.locator('.sidebar .slider input[type="range"]').first();
const handle = (name) => (page) => page.getByRole('slider', { name }).first();

async function coefficient(page) {
  await page.locator('[data-panel="tableau"] table input').nth(2).focus();
  return page.getByRole('slider', { name: /^Scrub/ });
}

/** Each starts from the opening scene. The picture in `panel` must follow it. */
const DRAGS = [
  { what: 'a parameter', view: 'Step through', grip: slider, panel: 'solution' },
  { what: 'the initial value', view: 'Step through', grip: handle(/^Initial/), panel: 'solution', up: true },
  { what: 'a parameter', view: 'Stability', grip: slider, panel: 'step-size' },
  { what: 'a parameter', view: 'Error', grip: slider, panel: 'solution' },
  { what: 'z', view: 'Stability', grip: handle(/^z of/), panel: 'test-equation' },
  { what: 'a coefficient', view: 'Tableau', grip: coefficient, panel: 'stability' },
];

/** Where to take hold: the thumb of a slider, or the middle of a handle. */
function gripPoint(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const isRange = element instanceof HTMLInputElement;
  const share = isRange ? element.value / element.max : 0.5;
  const stride = isRange ? Math.ceil(width / element.max) : 0;
  return { x: x + share * width, y: y + height / 2, stride };
}

/** Out by even steps and back by odd ones, again and again, from a little before the start. */
function pathFrom({ x, y, stride = 0 }, up) {
  return Array.from({ length: MOVES }, (_, move) => {
    const n = (move % PLACES) + 1;
    const place = (n <= PLACES / 2 ? 2 * n : 2 * (PLACES - n) + 1) - PLACES / 4;
    const pixels = place * Math.max(stride, PIXELS_PER_MOVE);
    return up ? { x, y: y - pixels } : { x: x + pixels, y };
  });
}

/**
 * Drags to and fro with sixty moves a second, whether or not the page keeps up, and gives the time of each.
 * The browser makes the moves itself: those of a debugger can skip its queue for frames.
 */
function timeMoves(page, grip, up) {
  const actions = [
    { name: 'pointerDown', x: grip.x, y: grip.y },
    ...pathFrom(grip, up).map((point) => ({ name: 'pointerMove', ...point })),
    { name: 'pointerUp' },
  ];
  return page.evaluate(
    async (sequence) => {
      const times = probe.followMoves();
      await new Promise((done) => chrome.gpuBenchmarking.pointerActionSequence(sequence, done));
      return times;
    },
    [{ source: 'mouse', actions }],
  );
}

async function timeDrag(page, { what, view, grip, panel, up }) {
  await page.getByRole('button', { name: view, exact: true }).first().click();
  await page.waitForFunction(() => probe.isSettled());
  const point = await (await grip(page)).evaluate(gripPoint);
  await page.evaluate((id) => probe.countRedraws(id), panel);
  const times = await timeMoves(page, point, up);
  const redraws = await page.evaluate(() => probe.redraws);
  assert.ok(redraws > times.length / 2, `In “${view}”, ${panel} did not follow ${what}.`);
  return times;
}

export async function dragRows(browser) {
  const idle = await withPage(browser, EMPTY_PAGE, (page) => timeMoves(page, { x: 100, y: 100 }));
  const rows = [];
  for (const drag of DRAGS) {
    const times = await withPage(browser, PAGE, (page) => timeDrag(page, drag));
    const slow = percentile(times, 0.95);
    rows.push({
      what: `Dragging ${drag.what} in “${drag.view}”, 95th percentile`,
      figure: `${ms(slow)} (median: ${ms(median(times))})`,
      baseline: `empty page: ${ms(percentile(idle, 0.95))}`,
      target: `≤ ${ms(TARGET_MS)}`,
      holds: slow <= TARGET_MS,
    });
  }
  return rows;
}
