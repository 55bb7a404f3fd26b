import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, PAGE, test } from './lab.ts';

const RK4 = ['stage 1 of 4', 'stage 2 of 4', 'stage 3 of 4', 'stage 4 of 4', 'weighted sum', 'local error'];
const HEUN_EULER = ['stage 1 of 2', 'stage 2 of 2', 'weighted sum', 'error estimate'];
const RETRIED = [...HEUN_EULER, 'rejected', ...HEUN_EULER, 'accepted'];
const ON_DISK = new URL('deck/index.html', PAGE).href;

let server;
let served;

// One at a time, since each start of the script writes the folder anew.
test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  server = spawn(process.execPath, ['scripts/deck.js'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [greeting] = await once(server.stdout, 'data');
  [served] = /http:\S+/.exec(String(greeting));
});

test.afterAll(() => server.kill());

const live = (page) => page.frameLocator('section.present iframe');
const position = (page) => live(page).locator('.transport output');
const heading = (page) => page.locator('section.present :is(h1, h2)');

async function clickThrough(page, frames) {
  for (const frame of frames) {
    await page.keyboard.press('PageDown');
    await expect(position(page)).toContainText(frame);
  }
}

async function open(page, address) {
  await page.goto(address);
  await expect(page.locator('.reveal.ready')).toBeVisible();
}

test('PageDown alone goes through every stage, from the first slide to the last', async ({ page }) => {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(served)) faults.push(request.url());
  });
  await open(page, served);
  await expect(heading(page)).toContainText('Runge–Kutta methods');
  await clickThrough(page, [...RK4, ...RETRIED]);
  await page.keyboard.press('PageDown');
  await expect(live(page).locator('[data-panel="stability"]')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(heading(page)).toHaveText('Three questions for any method');
  expect(faults).toEqual([]);
});

test('from disk, the clicker still turns the slide after a click in the frame', async ({ page }) => {
  await open(page, ON_DISK);
  await clickThrough(page, RK4.slice(0, 1));
  await live(page).getByRole('button', { name: 'Next stage' }).click();
  await clickThrough(page, [...RK4.slice(2), ...RETRIED.slice(0, 2)]);
  await expect(heading(page)).toContainText('tried again');
});

test('a frame that the deck has unloaded comes back with its scene', async ({ page }) => {
  await open(page, `${ON_DISK}#/1`);
  await expect(position(page)).toContainText(RK4[0]);
  await page.evaluate('Reveal.slide(4)');
  await expect(page.locator('iframe').first()).not.toHaveAttribute('src', /one-step/);
  await page.evaluate('Reveal.slide(1)');
  await expect(position(page)).toContainText(RK4[0]);
  await clickThrough(page, RK4.slice(1, 2));
});
