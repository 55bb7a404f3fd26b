import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, linkTo, test } from './lab.ts';

const BRIDGE = `<script>${readFileSync('src/app/slides/deck-bridge.js', 'utf8')}</script>`;
const RK4 = { runs: [{ method: 'rk4', h: 1.6 }], panels: ['stages'], display: { embed: true } };

const frameOf = (scene, attributes = '') =>
  `<iframe data-stagecraft width="640" height="360" src="${linkTo(scene)}" ${attributes}></iframe>`;

/** A host page that keeps the messages and the keys that reach it. */
async function host(page, body) {
  const path = test.info().outputPath('host.html');
  const log = `<script>heard = []; keys = [];
    addEventListener('message', (event) => heard.push(event.data));
    document.addEventListener('keydown', (event) => { keys.push(event.key); event.preventDefault(); });</script>`;
  writeFileSync(path, `<!doctype html><meta charset="utf-8">${log}<body>${body}`);
  await page.goto(pathToFileURL(path).href);
  return page.frameLocator('iframe').first();
}

const heard = (page, type) => page.evaluate(`heard.filter((data) => data.type === 'stagecraft:${type}')`);
const post = (page, message) => page.evaluate((data) => frames[0].postMessage(data, '*'), message);

// Asking for the lab makes every test here fail on a page error or a network request.
test.beforeEach(({ lab }) => lab);

test('an embed fills any frame with no scroll bar', async ({ lab, page }) => {
  const panels = ['stages', 'solution', 'steps', 'tableau', 'properties', 'order-conditions'];
  const sizes = [
    [320, 240],
    [960, 540],
    [3840, 2160],
  ];
  const fonts = [];
  await lab.open({ ...RK4, panels, title: 'A title', caption: 'A long caption. '.repeat(40) });
  for (const [width, height] of sizes) {
    await page.setViewportSize({ width, height });
    for (const tab of await page.getByRole('group', { name: 'Panels' }).getByRole('button').all()) {
      await tab.dispatchEvent('click');
      const faults = await page.evaluate(() =>
        [
          ...[...document.querySelectorAll('*')].filter((element) => {
            const { overflow, scrollbarWidth } = getComputedStyle(element);
            return /auto|scroll/.test(overflow) && scrollbarWidth !== 'none';
          }),
          ...[...document.querySelectorAll('.panel, .transport, .slide-bar > .button')].filter((element) => {
            const { right, bottom } = element.getBoundingClientRect();
            return right > innerWidth + 1 || bottom > innerHeight + 1;
          }),
        ].map((element) => element.className),
      );
      expect(faults).toEqual([]);
    }
    expect(
      await page.evaluate('[document.documentElement.scrollWidth, document.documentElement.scrollHeight]'),
    ).toEqual([width, height]);
    fonts.push(await page.evaluate('parseFloat(getComputedStyle(document.body).fontSize)'));
  }
  expect(fonts[0]).toBeGreaterThanOrEqual(10);
  expect(fonts[2]).toBeCloseTo(4 * fonts[1], 1);
});

test('the audience gets the chosen controls, a reset, and the errors', async ({ lab, page }) => {
  await lab.open({ ...RK4, runs: [...RK4.runs, { method: 'nope' }], display: { embed: true, controls: [] } });
  await expect(page.getByRole('alert')).toContainText('Run 2: There is no method called “nope”');
  await expect(page.getByRole('slider')).toHaveCount(0);
  // A term that opens its definition is part of the text, and no control.
  await expect(page.getByRole('button').and(page.locator(':not(.term)'))).toHaveCount(2);
  await page.keyboard.press('Space');
  await expect(lab.panel('stages')).toContainText('Stage 2 of 4');
  await lab.press('Reset');
  await expect(lab.panel('stages')).toContainText('Stage 1 of 4');
});

test('of ten embeds only the one on show works, and it lets its workers go', async ({ page }) => {
  const hidings = ['display:none', 'width:0;height:0;border:0', 'position:absolute;top:300vh'];
  let started = 0;
  page.on('worker', () => started++);
  await host(page, Array.from({ length: 10 }, (_, i) => frameOf(RK4, `style="${hidings[i % 3]}"`)).join(''));
  await expect.poll(() => heard(page, 'ready'), { timeout: 20_000 }).toHaveLength(10);
  await page.waitForTimeout(300);
  expect(started).toBe(0);

  await page
    .locator('iframe')
    .first()
    .evaluate((frame) => frame.removeAttribute('style'));
  await expect(page.frameLocator('iframe').first().getByText('Stage 1 of 4', { exact: true })).toBeVisible();
  expect(started).toBeGreaterThan(0);
  expect(started).toBeLessThanOrEqual(2);
  await expect.poll(() => page.workers().length, { timeout: 10_000 }).toBe(0);
});

test('a dragged point stays under the pointer on a scaled slide', async ({ page }) => {
  const frame = await host(
    page,
    frameOf({ ...RK4, panels: ['solution'] }, 'style="transform:scale(1.6);transform-origin:0 0"'),
  );
  const grip = frame.locator('.handle .grip');
  await expect(frame.locator('[aria-busy="false"]')).toBeVisible();
  async function centre() {
    const [x, y] = await grip.evaluate((element) => {
      const box = element.getBoundingClientRect();
      return [box.x + box.width / 2, box.y + box.height / 2];
    });
    const box = await page.locator('iframe').boundingBox();
    const border = 2;
    return [box.x + 1.6 * (x + border), box.y + 1.6 * (y + border)];
  }
  const [x, y] = await centre();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 70, { steps: 3 });
  await expect.poll(async () => Math.abs((await centre())[1] - (y - 70))).toBeLessThan(3);
});

test('after a click on a slider the clicker steps, and then hands over', async ({ page }) => {
  const frame = await host(page, frameOf({ ...RK4, cursor: { frame: 4 } }));
  await expect(frame.getByRole('heading', { name: 'Weighted sum' })).toBeVisible();
  await frame.getByRole('slider', { name: 'Parameter a' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(frame.getByRole('heading', { name: 'Local error' })).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect.poll(() => page.evaluate('heard')).toContain('{"method":"next","args":[]}');
  await expect.poll(() => page.evaluate('document.activeElement.tagName')).toBe('BODY');

  await frame.getByRole('textbox', { name: 'Parameter a' }).click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate('document.activeElement.tagName')).toBe('BODY');
  await page.keyboard.press('PageUp');
  expect(await page.evaluate('keys')).toEqual(['PageUp']);
});

test('the bridge loses no fast press, even to a sandboxed frame that is starting', async ({ page }) => {
  const frame = await host(page, BRIDGE + BRIDGE + frameOf(RK4, 'sandbox="allow-scripts"'));
  // A step of RK4 has six frames: five presses reach the last, and two are left for the deck.
  for (let i = 0; i < 7; i++) await page.keyboard.press('PageDown');
  await expect.poll(() => page.evaluate('keys')).toEqual(['PageDown', 'PageDown']);
  expect((await heard(page, 'changed')).map(({ scene }) => scene.cursor.frame)).toEqual([1, 2, 3, 4, 5]);

  await frame.getByRole('heading', { name: 'Local error' }).click();
  for (let i = 0; i < 7; i++) await page.keyboard.press('PageUp');
  await expect.poll(() => page.evaluate('keys.slice(2)')).toEqual(['PageUp', 'PageUp']);
  await expect(frame.getByRole('heading', { name: 'Stage 1 of 4' })).toBeVisible();
});

test('a bad message gets an error and changes nothing', async ({ page }) => {
  const frame = await host(page, frameOf(RK4));
  await expect(frame.getByRole('heading', { name: 'Stage 1 of 4' })).toBeVisible();
  const setScene = (scene) => ({ type: 'stagecraft:set-scene', scene });
  await page.frames()[1].evaluate(() => postMessage({ type: 'stagecraft:next' }, '*'));
  for (const message of [
    null,
    'next',
    { type: 7 },
    { type: 'stagecraft:jump' },
    setScene({ version: 1, runs: 3 }),
    setScene({ version: 9 }),
  ])
    await post(page, message);
  await expect
    .poll(async () => (await heard(page, 'error')).map(({ message }) => message))
    .toEqual([
      expect.stringContaining('no message “stagecraft:jump”'),
      'In the scene, runs must be a list.',
      expect.stringContaining('newer Stagecraft'),
    ]);
  expect(await heard(page, 'changed')).toEqual([]);

  await post(page, setScene({ version: 1, runs: [{ method: 'midpoint' }], panels: ['stages'] }));
  await post(page, { type: 'stagecraft:next' });
  await expect(frame.getByRole('heading', { name: 'Stage 2 of 2' })).toBeVisible();
  await expect(frame.getByRole('button', { name: 'Open in the full app' })).toBeVisible();
});

test('presenting goes full screen, follows the clicker, and enlarges a panel', async ({ lab, page }) => {
  await lab.open();
  await lab.panel('stages').getByRole('button', { name: 'Enlarge this panel' }).click();
  await expect(page.locator('[data-panel]')).toHaveCount(1);
  await lab.press('Present');
  await expect.poll(() => page.evaluate('document.fullscreenElement !== null')).toBe(true);
  await expect(lab.equations).toBeHidden();
  for (let i = 0; i < 4; i++) await page.keyboard.press('PageDown');
  await expect(lab.panel('stages')).toContainText('Inside step 2');
  await page.keyboard.press('Escape');
  await expect(lab.equations).toBeVisible();
  await lab.press('Show all panels');
  await expect(page.locator('[data-panel]')).toHaveCount(5);
});
