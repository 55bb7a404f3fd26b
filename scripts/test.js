// Every check, quickest first.
import { run, runMeanwhile } from './shell.js';

const browser = runMeanwhile('node scripts/install-browser.js');
run('npx prettier --check --log-level warn .');
run('npm run --silent lint');
run('npm run --silent types');
run('node scripts/check-imports.js');
run('npx vitest run');
run('npm run --silent build');
await browser;
run('npx playwright test');
