// Installs a browser for the tests, unless there is one.
import { existsSync } from 'node:fs';
import { findBrowser } from './browser.js';
import { succeeds } from './shell.js';

const APT_INSTALL = 'DEBIAN_FRONTEND=noninteractive apt-get install -y -qq';

const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
if (!findBrowser() && canUseApt)
  succeeds(`apt-get update -qq && (${APT_INSTALL} chromium-headless-shell || ${APT_INSTALL} chromium)`);
if (!findBrowser()) succeeds('npx playwright install chromium');
if (!findBrowser())
  throw new Error('No browser could be installed. Set CHROMIUM_PATH to Chrome or Chromium.');
