import { PAGE } from '../../scripts/built-page.js';
import { median } from '../percentile.js';
import { EMPTY_PAGE, ms, withThreePages } from './browser.js';

const TARGET_MS = 1300;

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
      baseline: `empty page: ${ms(await timeOpening(browser, EMPTY_PAGE))}`,
      target: `≤ ${ms(TARGET_MS)}`,
      holds: time <= TARGET_MS,
    },
  ];
}
