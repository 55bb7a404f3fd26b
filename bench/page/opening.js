import { PAGE } from '../../scripts/built-page.js';
import { median } from '../percentile.js';
import { ms, withThreePages } from './browser.js';

const TARGET_MS = 1000;

/** From the start of navigation to the first frame in which no panel is busy: the median of a few. */
async function timeOpening(browser, address) {
  return median(await withThreePages(browser, address, (page) => page.evaluate(() => probe.opened)));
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
