import { test as base, expect } from '@playwright/test';
import { linkTo, PAGE } from '../scripts/built-page.js';

/** The app as a user meets it, opened from disk. */
function labOn(page) {
  const lab = {
    panel: (id) => page.locator(`[data-panel="${id}"]`),
    run: (number) => page.getByRole('region', { name: `Run ${number}` }),
    equations: page.getByRole('textbox', { name: 'Equations' }),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),

    async settled() {
      await expect(page.locator('[data-panel]').first()).toBeVisible();
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    },

    async open(scene?) {
      await page.goto(scene ? linkTo(scene) : PAGE);
      await lab.settled();
    },

    async pick(within, noun, search) {
      await within.getByRole('button', { name: `Choose a ${noun}` }).click();
      await page.getByRole('combobox', { name: `Search for a ${noun}` }).fill(search);
      await page.keyboard.press('Enter');
    },

    /** The formulae in an element as they read on screen, without spaces and with plain minus signs. */
    formulae: async (locator) =>
      (await locator.locator('.katex-html').allTextContents())
        .join('')
        .replace(/[\s\u200b]/g, '')
        .replaceAll('−', '-'),
  };
  return lab;
}

/** Every test also fails if the page throws, logs an error, or asks the network for anything. */
export const test = base.extend<{ lab: ReturnType<typeof labOn> }>({
  lab: async ({ page }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => /^https?:/.test(request.url()) && faults.push(request.url()));
    await provide(labOn(page));
    expect(faults).toEqual([]);
    await expect(page.locator('.katex-error')).toHaveCount(0);
  },
});

export { expect, linkTo, PAGE };
