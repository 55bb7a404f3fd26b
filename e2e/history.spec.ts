import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { EXAMPLES } from '../src/content/examples/index.ts';
import { expect, PAGE, test } from './lab.ts';

const TYPED = "y' = -k y\nk = 2\ny(0) = 1\nt = 0..5";
const [EXAMPLE] = EXAMPLES;

const entries = (page) => page.evaluate(() => history.length);

async function openExample(page) {
  await page.getByRole('button', { name: /Examples/ }).click();
  await page.getByRole('combobox', { name: 'Search for a scene' }).fill(EXAMPLE.title);
  await page.keyboard.press('Enter');
  await expect(page.locator('.headline')).toContainText(EXAMPLE.title);
}

/** Types two texts and acts in the same instant, before the address can follow. */
const typeAndThen = (lab, text, action) =>
  lab.equations.evaluate(
    (field, [typed, then]) => {
      for (const value of [`${typed} `, typed]) {
        Reflect.set(HTMLTextAreaElement.prototype, 'value', value, field);
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
      window.requestAnimationFrame = () => 0;
      if (then === 'back') history.back();
      else location.reload();
    },
    [text, action],
  );

test('Back and Forward retrace views, examples and pages, with all that was typed', async ({ page, lab }) => {
  await lab.open();
  const first = await entries(page);
  await lab.equations.fill(TYPED);
  await page.getByRole('slider', { name: 'Parameter k' }).press('End');
  const typed = await lab.equations.inputValue();
  await lab.press('Stability');
  await lab.press('Stability');
  await openExample(page);
  await lab.press('Lessons');
  expect(await entries(page)).toBe(first + 3);

  await page.goBack();
  await expect(page.locator('.headline')).toContainText(EXAMPLE.title);
  await page.goBack();
  await expect(lab.equations).toHaveValue(typed);
  await expect(lab.panel('test-equation')).toBeVisible();
  await page.goBack();
  await expect(lab.panel('stages')).toBeVisible();
  await expect(lab.equations).toHaveValue(typed);

  await page.goForward();
  await page.goForward();
  await expect(page.locator('.headline')).toContainText(EXAMPLE.title);
  await page.reload();
  await page.goBack();
  await expect(lab.equations).toHaveValue(typed);
  expect(await entries(page)).toBe(first + 3);
});

test('what was typed an instant before Back or a reload is kept', async ({ page, lab }) => {
  await lab.open();
  await lab.press('Stability');
  await typeAndThen(lab, TYPED, 'back');
  await expect(lab.panel('stages')).toBeVisible();
  await expect(lab.equations).not.toHaveValue(TYPED);
  await page.goForward();
  await expect(lab.equations).toHaveValue(TYPED);

  await Promise.all([page.waitForEvent('load'), typeAndThen(lab, `${TYPED}0`, 'reload')]);
  await expect(lab.equations).toHaveValue(`${TYPED}0`);
});

test('Back brings back a typed problem that one from the catalogue replaced', async ({ page, lab }) => {
  await page.goto(`${PAGE}?method=euler`);
  await lab.equations.fill(TYPED);
  await lab.pick(page, 'problem', 'logistic');
  await expect(lab.equations).not.toHaveValue(TYPED);
  await page.goBack();
  await expect(lab.equations).toHaveValue(TYPED);
  await page.goForward();
  await expect(page.getByRole('button', { name: 'Choose a problem: Logistic' })).toBeVisible();
  await page.goBack();
  await expect(lab.equations).toHaveValue(TYPED);
});

test('an oversized paste does not cost the last good address', async ({ page, lab }) => {
  await lab.open();
  await lab.equations.fill(TYPED);
  await lab.press('Stability');
  const good = page.url();
  for (const length of [150_000, 1_100_000]) {
    await lab.equations.fill(`${TYPED}\n# ${'a '.repeat(length / 2)}`);
    await expect(page.getByRole('alert')).toContainText('limit');
  }
  // A new view writes the address at once.
  await lab.press('Tableau');
  expect(page.url()).toBe(good);
  await page.reload();
  await expect(lab.equations).toHaveValue(TYPED);
});

test('a frame adds nothing to the history of the page around it', async ({ page, lab }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/deck.html`, `<iframe src="${PAGE}" width="1200" height="650"></iframe>`);
  await page.goto(pathToFileURL(`${outputDir}/deck.html`).href);
  const frame = page.frameLocator('iframe');
  const before = await entries(page);
  for (const name of ['Stability', 'Lessons', 'Papers'])
    await frame.getByRole('button', { name, exact: true }).click();
  await frame.getByTitle('Open this run in the laboratory').first().click();
  await expect(frame.locator('.headline')).toContainText('As published');
  expect(await entries(page)).toBe(before);
  await expect(lab.equations).toHaveCount(0);
});
