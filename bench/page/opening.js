import { PAGE } from '../../scripts/built-page.js';
import { median } from '../percentile.js';
import { ms, withPage } from './browser.js';

const OPENINGS = 3;
const TARGET_MS = 1000;

/** From the start of navigation to the first frame in which no panel is busy: the median of a few. */
async function timeOpening(browser, address) {
  const times = [];
  for (let i = 0; i < OPENINGS; i++)
    times.push(await withPage(browser, address, (page) => page.evaluate(() => probe.opened)));
  return median(times);
}

export async function openingRows(browser) {
  const time = await timeOpening(browser, PAGE);
  return [
    {
      what: 'Opening the file to the first finished picture',
      figure: ms(time),
      baseline: `empty page: ${ms(await timeOpening(browser, 'data:text/html,<p>'))}`,
      target: 'under 1 s',
      holds: time < TARGET_MS,
    },
  ];
}
