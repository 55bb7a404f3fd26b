// Every check, quickest first.
import { run, runMeanwhile } from './shell.js';

const browser = runMeanwhile('node scripts/install-browser.js');
run('npm run --silent check');
run('npm run --silent build');
await browser;
run('npx playwright test');
