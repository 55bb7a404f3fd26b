import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { installProbe } from './probe.js';

/** A laptop's window. */
const VIEWPORT = { width: 1366, height: 650 };

/** The baseline: what the browser takes with no app in it. */
export const EMPTY_PAGE = 'data:text/html,<p>';

export async function inBrowser(measure) {
  const options = launchOptions();
  // This gives pages `chrome.gpuBenchmarking`, which can move the mouse.
  const browser = await chromium.launch({ ...options, args: [...options.args, '--enable-gpu-benchmarking'] });
  try {
    return await measure(browser);
  } finally {
    await browser.close();
  }
}

/** Opens `address` with nothing cached, waits until it has started in full, and lends the page to `measure`. */
export async function withPage(browser, address, measure) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(installProbe);
  await page.goto(address);
  await page.evaluate(() => probe.opened);
  await page.waitForFunction(() => probe.hasWorkers());
  const result = await measure(page);
  await page.close();
  return result;
}

/** The results of three such visits, for a figure that is taken as their median. */
export async function withThreePages(browser, address, measure) {
  const results = [];
  while (results.length < 3) results.push(await withPage(browser, address, measure));
  return results;
}

export const ms = (time) => `${Math.round(time)} ms`;
