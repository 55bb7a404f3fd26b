import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, linkTo, test } from './lab.ts';

const MARKUP = `</script></title><!--<script><img src=x onerror="document.body.remove()">$& '"`;
const SCENE = {
  title: 'Growth',
  problem: { equations: "y' = y\ny(0) = 1\nt = 0..1" },
  runs: [{ method: 'rk4', scheme: 'fixed', h: 0.5 }],
  panels: ['steps'],
};
/** Two steps of RK4 on y′ = y give (1 + h + h²/2 + h³/6 + h⁴/24)² = (211/128)² = 2.717346… */
const RESULT = /2\.7173/;

const dialog = (page) => page.getByRole('dialog', { name: 'Share and embed' });
const press = (page, name) => dialog(page).getByRole('button', { name, exact: true }).click();
const steps = (within) => within.locator('[data-panel="steps"]');
const srcdocOf = (text) => `srcdoc="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
const frameWith = (attributes) =>
  `<meta charset="utf-8"><iframe width="960" height="540" ${attributes}></iframe>`;

async function share(lab, scene: object = SCENE) {
  await lab.open(scene);
  await lab.press('Share and embed');
}

async function save(page, button = 'Download the file') {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { url: pathToFileURL(path).href, text: readFileSync(path, 'utf8') };
}

async function visit(page, name, html) {
  const path = test.info().outputPath(name);
  writeFileSync(path, html);
  await page.goto(pathToFileURL(path).href);
}

test('the preview follows the choices without reloading, and the file keeps them', async ({ page, lab }) => {
  await share(lab);
  const preview = page.frameLocator('dialog iframe');
  await expect(steps(preview)).toContainText(RESULT);
  await preview.locator('body').evaluate((body) => (body.dataset.seen = 'yes'));
  await dialog(page).getByLabel('Title', { exact: true }).fill('Two steps');
  await dialog(page).getByLabel('Inside a step').check();
  await dialog(page).getByLabel('Table of steps', { exact: true }).uncheck();
  await dialog(page).getByLabel('How far the clicker goes').selectOption('2');
  await press(page, 'Dark');
  await expect(preview.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(preview.locator('body[data-seen]')).toContainText('Two steps');
  await expect(steps(preview)).toHaveCount(0);
  await expect(dialog(page)).toContainText('not on a student’s phone');

  const [, json] = /id="stagecraft-scene"[^>]*>([^<]*)/.exec((await save(page)).text);
  expect(JSON.parse(json)).toMatchObject({
    panels: ['stages'],
    display: {
      embed: true,
      theme: 'dark',
      range: { from: { attempt: 1, frame: 0 }, to: { attempt: 2, frame: 5 } },
    },
  });
});

test('the file works offline: from disk, sandboxed, under srcdoc and as a data: URL', async ({
  page,
  lab,
}) => {
  await share(lab);
  const { url, text } = await save(page);
  await page.context().setOffline(true);
  await page.goto(url);
  await expect(steps(page)).toContainText(RESULT);
  const srcdoc = srcdocOf(text);
  for (const attributes of [
    'sandbox="allow-scripts" src="growth.html"',
    srcdoc,
    `sandbox="allow-scripts" ${srcdoc}`,
    `src="data:text/html;base64,${Buffer.from(text).toString('base64')}"`,
  ]) {
    await visit(page, 'host.html', frameWith(attributes));
    await expect(steps(page.frameLocator('iframe'))).toContainText(RESULT);
  }
});

test('a frame with no address opens the full app in a tab, or failing that in place', async ({
  page,
  lab,
}) => {
  await share(lab);
  const srcdoc = srcdocOf((await save(page)).text);
  const openFullApp = (host) =>
    host
      .frameLocator('iframe')
      .getByLabel(/full app/)
      .click();
  await visit(page, 'host.html', frameWith(srcdoc));
  const [tab] = await Promise.all([page.waitForEvent('popup'), openFullApp(page)]);
  await expect(tab.locator('.top-bar')).toBeVisible();
  await expect(steps(tab)).toContainText(RESULT);

  await visit(tab, 'host.html', frameWith(`sandbox="allow-scripts" ${srcdoc}`));
  await openFullApp(tab);
  await expect(tab.frameLocator('iframe').locator('.top-bar')).toBeVisible();
});

test('a policy that forbids workers and generated code changes no result', async ({ page, browser, lab }) => {
  await share(lab, { problem: 'van-der-pol', runs: [{ scheme: 'adaptive' }], panels: ['steps'] });
  const { url, text } = await save(page);
  await page.goto(url);
  await lab.settled();
  const expected = await steps(page).innerText();
  expect(expected).toMatch(/\d\.\d{3}/);

  const policy =
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; img-src data:";
  const watch = `<script>refused = []; addEventListener('securitypolicyviolation', (e) => refused.push(e.blockedURI))</script>`;
  const strict = await browser.newPage({ viewport: page.viewportSize() });
  const errors = [];
  strict.on('pageerror', (error) => errors.push(error.message));
  const head = `<head><meta http-equiv="Content-Security-Policy" content="${policy}">${watch}`;
  await visit(strict, 'strict.html', text.replace('<head>', head));
  await expect.poll(() => steps(strict).innerText()).toBe(expected);
  expect(new Set(await strict.evaluate('refused'))).toEqual(new Set(['blob', 'eval']));
  expect(errors).toEqual([]);
  await strict.close();
});

test('the file saves itself again without growing, and a link wins over its scene', async ({ page, lab }) => {
  await share(lab);
  await press(page, 'In the full app');
  const first = await save(page);
  await page.goto(first.url);
  await lab.press('Share and embed');
  await dialog(page).getByLabel('Title', { exact: true }).fill('Second');
  await press(page, 'In the full app');
  const second = await save(page);
  expect(second.text.replaceAll(/(?<=<title>|"title":")Second/g, 'Growth') === first.text).toBe(true);

  await page.goto(`${second.url}?h=1`);
  await expect(page.locator('.headline')).toContainText('Second');
  await expect(steps(page)).toContainText('2.70833');
  await page.goto(first.url + new URL(linkTo({ title: 'Linked' })).hash);
  await expect(page.locator('.headline')).toContainText('Linked');
});

test('markup stays text in the page, the file and every snippet', async ({ page, lab }) => {
  const method = { tableau: '0 |\n--+--\n  | 1', name: MARKUP };
  await share(lab, { ...SCENE, title: MARKUP, caption: MARKUP, runs: [{ method, scheme: 'fixed', h: 0.5 }] });
  await expect(page.frameLocator('dialog iframe').getByText(MARKUP).first()).toBeVisible();
  const { url } = await save(page);
  await press(page, 'Snippet for slides');
  const snippets = {};
  for (const tool of ['reveal.js', 'Quarto', 'Slidev', 'HTML']) {
    await press(page, tool);
    snippets[tool] = await dialog(page).getByLabel('The snippet').inputValue();
  }
  expect(snippets['Quarto']).toContain('data-external="1"');
  for (const snippet of Object.values(snippets)) {
    await visit(page, 'host.html', `<meta charset="utf-8">${snippet.replace('src="/', 'src="')}`);
    await expect(page.locator('iframe')).toHaveAttribute('title', MARKUP);
    await expect(page.locator('img')).toHaveCount(0);
  }
  await expect(steps(page.frameLocator('iframe'))).toContainText('2.25');
  await page.keyboard.press('PageDown');
  await expect(page.frameLocator('iframe').locator('.transport output')).toContainText('weighted sum');

  await page.goto(url);
  await expect(steps(page)).toContainText('2.25');
  await expect(page).toHaveTitle(MARKUP);
  await expect(page.locator('img')).toHaveCount(0);
});

test('a link is copied even where the clipboard is refused, and opens the embed', async ({ page, lab }) => {
  await share(lab);
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'))));
  await press(page, 'Link');
  await press(page, 'Copy the link');
  await expect(dialog(page)).toContainText('Copied.');
  const caption = dialog(page).getByLabel('Caption', { exact: true });
  await caption.press('ControlOrMeta+v');
  const link = await caption.inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(steps(page)).toContainText(RESULT);
  await expect(page.locator('.top-bar')).toHaveCount(0);
});

test('a QR code is an SVG, or a message if the link is too long', async ({ page, lab }) => {
  await share(lab);
  await press(page, 'QR code');
  expect((await save(page, 'Download the QR code')).text).toMatch(/^<svg xmlns=/);
  const digits = Array.from({ length: 500 }, (_, i) => Math.sin(i)).join(' ');
  await dialog(page).getByLabel('Caption', { exact: true }).fill(digits);
  await expect(dialog(page)).toContainText('too long for a QR code');
});
