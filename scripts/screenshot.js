// Takes the README's picture from the built page.
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.js';
import { PAGE } from './built-page.js';
import { ROOT } from './shell.js';

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
await page.goto(PAGE);
await page.waitForSelector('[data-panel="error-ratio"][aria-busy="false"] .curve');
await page.screenshot({ path: `${ROOT}/docs/first-screen.png` });
await browser.close();
