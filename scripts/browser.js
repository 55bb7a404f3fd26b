import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { succeeds } from './shell.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named by CHROMIUM_PATH, or one on PATH, or Playwright's own. */
export function findBrowser() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export function installBrowserIfMissing() {
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  if (!findBrowser() && canUseApt)
    succeeds('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
  if (!findBrowser()) succeeds('npx playwright install chromium');
  if (!findBrowser())
    throw new Error('No browser could be installed. Set CHROMIUM_PATH to Chrome or Chromium.');
}

/** The flags keep the browser itself off the network. */
export const launchOptions = () => ({
  executablePath: findBrowser(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});
