import { AxeBuilder } from '@axe-core/playwright';
import { expect, linkTo, test } from './lab.ts';

const GROWTH = {
  problem: { equations: "y' = y\ny(0) = 1\nt = 0..2" },
  runs: [{ method: 'rk4', h: 0.5 }],
};

/** All of axe's default rules in the light theme, and in the dark theme the one rule that colours can break. */
async function audit(page, name, within?) {
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode spares a blank page for each audit.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (within) axe.include(within);
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    const { violations } = await axe.analyze();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, `${name}, ${colorScheme}`).toEqual([]);
  }
}

test.describe('axe finds nothing', () => {
  test.slow();

  test('in any panel', async ({ lab, page }) => {
    await lab.open();
    await lab.press('Choose panels');
    for (const box of await page.locator('.panel-menu input').all()) await box.dispatchEvent('click');
    // That has swapped the opening panels, which the next test audits, for all the others.
    await page.keyboard.press('Escape');
    await expect(lab.panel('detest')).toBeVisible();
    await audit(page, 'the other panels', 'main');
    const runs = [{ scheme: 'three-grids' }, { scheme: 'pseudo-rk' }];
    await lab.open({ runs, panels: ['trust', 'sigma'] });
    await audit(page, 'panels for one scheme', 'main');
  });

  test('in the laboratory, its menus and its dialogs', async ({ lab, page }) => {
    await lab.open();
    await lab.press('More options of run 1');
    await page.getByText('What the options mean').first().click();
    await audit(page, 'the first screen');
    for (const name of [/^Choose panels/, /^Choose a method/, /^Keys and terms/, /^Share/]) {
      await page.keyboard.press('Escape');
      await page.getByRole('button', { name }).first().click();
      await audit(page, name, 'dialog, :popover-open');
    }
  });

  test('on pages and slides, in a lesson, or among errors', async ({ lab, page }) => {
    await lab.open(GROWTH);
    const scenes = {
      '.course': { page: 'lessons' },
      '.lesson': { lesson: { id: 'euler', step: 1 }, panels: ['solution'] },
      '.message.error': { problem: { equations: "y' = (" }, panels: ['nothing'] },
      '.slider-strip': { display: { present: true }, panels: ['solution'] },
      '.slide-bar': { display: { embed: true }, panels: ['stages'] },
      '.papers': { page: 'papers' },
    };
    for (const [sign, scene] of Object.entries(scenes)) {
      await page.goto(linkTo(scene));
      await expect(page.locator(sign).first()).toBeVisible();
      await audit(page, sign);
    }
  });
});

test('the keyboard reads a plot, picks a step and a row, and keeps its place', async ({ lab, page }) => {
  await lab.open({ ...GROWTH, runs: [...GROWTH.runs, { method: 'euler' }], panels: ['stages', 'solution'] });
  await page.keyboard.press('Tab');
  await page.getByRole('button', { name: 'Remove run 2' }).press('Enter');
  await expect(lab.run(1).locator(':focus')).toHaveCount(1);

  const plot = lab.panel('solution').locator('.plot-body');
  await plot.press('Enter');
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press('ArrowRight');
  await expect(plot.getByRole('status')).toContainText('1.5');
  await expect(lab.panel('stages')).toHaveAccessibleName('Inside step 1');
  await page.keyboard.press('Enter');
  await expect(lab.panel('stages')).toHaveAccessibleName('Inside step 3');

  await page.locator('.tableau tr[tabindex="0"]').press('ArrowDown');
  await expect(lab.panel('stages').locator('h3')).toHaveText('Stage 2 of 4');

  const picker = page.getByRole('button', { name: 'Choose a method' });
  await picker.press('Enter');
  await page.keyboard.press('Escape');
  await expect(picker).toBeFocused();
});

test('a stage is announced without its panel, but not in fast play', async ({ lab, page }) => {
  await lab.open({ ...GROWTH, panels: ['solution'] });
  const announcer = page.locator('.announcer');
  await expect(announcer).toBeEmpty();
  await page.keyboard.press('ArrowRight');
  // k₂ = 1 + h/2.
  await expect(announcer).toHaveText(/^Step 1: Stage 2 of 4\. \w.+ k 2 = 1\.25\.$/);
  await lab.press('Speed of playing: 1×');
  await lab.press('Play');
  await expect(page.locator('.transport output')).toContainText('stage 4');
  await expect(announcer).toContainText('Stage 2');
  await lab.press('Pause');
  await expect(announcer).not.toContainText('Step 1: Stage 2');
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  /** Each finger is [x, y, dx, dy]. */
  async function swipe(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, share) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: fingers.map(([x, y, dx, dy], id) => ({ id, x: x + share * dx, y: y + share * dy })),
      });
    await touch('touchStart', 0);
    for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', share);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  async function middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  test('fingers drag, read, zoom and scroll', async ({ lab, page }) => {
    await lab.open({ ...GROWTH, panels: ['solution'] });
    const scrolled = () => page.evaluate(() => scrollY);
    await swipe(page, [...(await middleOf(page.locator('.handle'))), 0, -60]);
    await expect(lab.equations).not.toHaveValue(/y\(0\) = 1\n/);
    expect(await scrolled()).toBe(0);

    const [x, y] = await middleOf(page.locator('.backdrop'));
    await page.touchscreen.tap(x - 20, y);
    await expect(page.locator('.readout')).toBeVisible();
    await expect(page.locator('.transport output')).toContainText('step 2');

    await swipe(page, [x - 20, y, -50, -30], [x + 20, y, 50, 30]);
    await expect(page.getByRole('button', { name: 'Reset zoom' })).toBeVisible();
    expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);

    await swipe(page, [x, y, 0, -100]);
    await expect.poll(scrolled).toBeGreaterThan(0);
    await expect(lab.equations).toHaveCSS('font-size', '16px');
  });

  test('a finger scrubs an entry of the tableau', async ({ lab, page }) => {
    await lab.open({ ...GROWTH, panels: ['tableau'] });
    const entry = page.getByRole('textbox', { name: 'a₂₁' });
    await entry.tap();
    await swipe(page, [...(await middleOf(entry)), 60, 0]);
    await expect(entry).toHaveValue(/^0\.[5-9]/);
  });
});
