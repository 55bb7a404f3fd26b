import { PAGE } from '../../scripts/built-page.js';
import { median, percentile } from '../percentile.js';
import { ms, TWO_FRAMES_MS, withPage } from './browser.js';

const MOVES = 200;
/** More than the app remembers results for, so that no move is answered from memory. */
const PLACES = 40;
const PIXELS_PER_MOVE = 2;

const slider = (page) => page.locator('.sidebar .slider input[type="range"]').first();
const handle = (name) => (page) => page.getByRole('slider', { name }).first();
const picture = (panel) => `[data-panel="${panel}"] .plot`;

async function coefficient(page) {
  await page.locator('[data-panel="tableau"] table input').nth(2).focus();
  return page.getByRole('slider', { name: /^Scrub/ });
}

/** Each starts from the opening scene. `watched` is the picture that must change with every move. */
export const DRAGS = [
  { what: 'a parameter', view: 'Step through', grip: slider, watched: picture('solution') },
  {
    what: 'the initial value',
    view: 'Step through',
    grip: handle(/^Initial/),
    watched: picture('solution'),
    up: true,
  },
  { what: 'a parameter', view: 'Stability', grip: slider, watched: picture('step-size') },
  { what: 'a parameter', view: 'Error', grip: slider, watched: picture('solution') },
  { what: 'z', view: 'Stability', grip: handle(/^z of/), watched: picture('test-equation') },
  { what: 'a coefficient', view: 'Tableau', grip: coefficient, watched: picture('stability') },
];

/** Each move starts whole sweeps, which are more than two frames' work for the worker alone. */
const SWEEP_DRAG = {
  what: 'a parameter',
  view: 'Compare',
  grip: slider,
  watched: picture('convergence'),
  moves: PLACES,
};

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
function pathFrom({ x, y, stride = 0 }, { up, moves = MOVES }) {
  return Array.from({ length: moves }, (_, move) => {
    const n = (move % PLACES) + 1;
    const place = (n <= PLACES / 2 ? 2 * n : 2 * (PLACES - n) + 1) - PLACES / 4;
    const pixels = place * Math.max(stride, PIXELS_PER_MOVE);
    return up ? { x, y: y - pixels } : { x: x + pixels, y };
  });
}

/** Moves the mouse to and fro with its button down. Each move waits until the last has had its full effect. */
export async function timeMoves(page, grip, drag) {
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  const times = [];
  for (const { x, y } of pathFrom(grip, drag)) {
    await page.evaluate((selector) => probe.expect('pointermove', selector), drag.watched);
    await page.mouse.move(x, y);
    times.push(await page.evaluate(() => probe.timed));
  }
  await page.mouse.up();
  return times;
}

/** The same moves, sixty a second. The browser makes them itself: those of a debugger can skip its queue for frames. */
function timeRestlessMoves(page, grip, drag) {
  const actions = [
    { name: 'pointerDown', x: grip.x, y: grip.y },
    ...pathFrom(grip, drag).map((point) => ({ name: 'pointerMove', ...point })),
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

export async function prepare(page, { view, grip }) {
  await page.getByRole('button', { name: view, exact: true }).first().click();
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  return (await grip(page)).evaluate(gripPoint);
}

const p95 = (times, name) =>
  percentile(
    times.map((time) => time[name]),
    0.95,
  );

/** The blank end of the sidebar. */
const NOWHERE = { x: 100, y: 860 };

const timeDrag = (browser, time, drag) =>
  withPage(browser, PAGE, async (page) => time(page, await prepare(page, drag), drag));

export async function dragRows(browser) {
  const idle = await withPage(browser, PAGE, (page) => timeMoves(page, NOWHERE, {}));
  const rows = [];
  for (const drag of [...DRAGS, SWEEP_DRAG]) {
    const times = await timeDrag(browser, timeMoves, drag);
    rows.push({
      what: `Dragging ${drag.what} in “${drag.view}”, 95th percentile`,
      figure: `${ms(p95(times, 'shown'))} (every study: ${ms(p95(times, 'settled'))})`,
      baseline: `idle page: ${ms(p95(idle, 'shown'))}`,
      ...(drag === SWEEP_DRAG
        ? { target: '–' }
        : { target: `two frames, ${ms(TWO_FRAMES_MS)}`, holds: p95(times, 'shown') <= TWO_FRAMES_MS }),
    });
  }
  return rows;
}

/** A harder case than the target's: no move finds the page idle. */
export async function restlessRows(browser) {
  const idle = await withPage(browser, PAGE, (page) => timeRestlessMoves(page, NOWHERE, {}));
  const figureOf = (times) => `${ms(percentile(times, 0.95))} (median: ${ms(median(times))})`;
  const rows = [];
  for (const drag of DRAGS)
    rows.push({
      what: `Never resting: ${drag.what} in “${drag.view}”, 95th percentile`,
      figure: figureOf(await timeDrag(browser, timeRestlessMoves, drag)),
      baseline: `idle page: ${ms(percentile(idle, 0.95))}`,
      target: '–',
    });
  return rows;
}
