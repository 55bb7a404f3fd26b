import { PAGE } from '../../scripts/built-page.js';
import { percentile } from '../percentile.js';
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
function placeOf(move) {
  const n = (move % PLACES) + 1;
  return (n <= PLACES / 2 ? 2 * n : 2 * (PLACES - n) + 1) - PLACES / 4;
}

/** Moves the mouse to and fro with its button down. Each move waits until the last has had its full effect. */
export async function timeMoves(page, { x, y, stride = 0 }, { watched, up }) {
  const step = Math.max(stride, PIXELS_PER_MOVE);
  const moveTo = (n) => page.mouse.move(up ? x : x + n * step, up ? y - n * step : y);
  await moveTo(0);
  await page.mouse.down();
  const times = [];
  for (let move = 0; move < MOVES; move++) {
    await page.evaluate((selector) => probe.expect('pointermove', selector), watched);
    await moveTo(placeOf(move));
    times.push(await page.evaluate(() => probe.timed));
  }
  await page.mouse.up();
  return times;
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

export async function dragRows(browser) {
  const idle = await withPage(browser, PAGE, (page) => timeMoves(page, { x: 2, y: 2 }, {}));
  const rows = [];
  for (const drag of DRAGS) {
    const times = await withPage(browser, PAGE, async (page) =>
      timeMoves(page, await prepare(page, drag), drag),
    );
    rows.push({
      what: `Dragging ${drag.what} in “${drag.view}”, 95th percentile`,
      figure: `${ms(p95(times, 'shown'))} (every study: ${ms(p95(times, 'settled'))})`,
      baseline: `idle page: ${ms(p95(idle, 'shown'))}`,
      target: `two frames, ${ms(TWO_FRAMES_MS)}`,
      holds: p95(times, 'shown') <= TWO_FRAMES_MS,
    });
  }
  return rows;
}
