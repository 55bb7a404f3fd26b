import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { undisturbed } from '../stolen.js';
import { installProbe } from './probe.js';

export const TWO_FRAMES_MS = 2000 / 60;

export function launch() {
  const options = launchOptions();
  // This gives pages `chrome.gpuBenchmarking`, which can move the mouse.
  return chromium.launch({ ...options, args: [...options.args, '--enable-gpu-benchmarking'] });
}

/** Opens `address` with nothing cached, waits until it has started in full, and lends the page to `measure`. */
export const withPage = (browser, address, measure) => undisturbed(() => visit(browser, address, measure));

/** The results of three such visits, for a figure that is taken as their median. */
export async function withThreePages(browser, address, measure) {
  const results = [];
  while (results.length < 3) results.push(await withPage(browser, address, measure));
  return results;
}

async function visit(browser, address, measure) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.addInitScript(installProbe);
    await page.goto(address);
    await page.evaluate(() => probe.opened);
    await page.waitForFunction(() => probe.hasWorkers());
    return await measure(page);
  } finally {
    await page.close();
  }
}

export const ms = (time) => `${Math.round(time)} ms`;
