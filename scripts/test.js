// Every check, quickest first.
import { installBrowserIfMissing } from './browser.js';
import { run } from './shell.js';

run('npx prettier --check --log-level warn .');
run('npm run --silent lint');
run('npm run --silent types');
run('node scripts/check-imports.js');
run('npx vitest run');
run('npm run --silent build');
installBrowserIfMissing();
run('npx playwright test');
