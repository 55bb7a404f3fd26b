import { readdirSync } from 'node:fs';
import { expect, test } from './lab.ts';

/** Every panel has a folder, named by its id. That of DETEST ignores the scene's problem. */
const PANELS = readdirSync('src/panels', { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'detest')
  .map(({ name }) => name);

const SCHEMES = [
  'adaptive',
  'block',
  'correction',
  'three-grids',
  'quench',
  'taylor-lagrange',
  'rk-gauss-legendre',
  'pseudo-rk',
];
const EACH_SCHEME = SCHEMES.map((scheme) => ({ scheme, maxSteps: 300 }));
const fixed = (method, steps) => ({ method, steps, maxSteps: 300 });

const AWKWARD = {
  'no change': ["y' = 0, y(0) = 0, t = 0..1\ninvariant C = y", EACH_SCHEME],
  'no error': ["y' = 1, y(0) = 0, t = 0..1\nexact y = t", [fixed('euler', 4), ...EACH_SCHEME.slice(1)]],
  'a blow-up': ["y' = y^2, y(0) = 1, t = 0..2\ninvariant C = 1/y + t", EACH_SCHEME],
  'a root of a negative number': ["y' = -sqrt(y), y(0) = 1, t = 0..5", EACH_SCHEME],
  'a failure at the start': ["y' = 1/y, y(0) = 0, t = 0..1\ninvariant C = y^2/2 - t", EACH_SCHEME],
  'an overflow': [
    "x' = -1e40 x, y' = x, x(0) = 1, y(0) = 0, t = 0..1",
    [fixed('rk4', 9), ...['correction', 'three-grids', 'pseudo-rk'].map((scheme) => ({ scheme, steps: 9 }))],
  ],
  'a failure of Newton’s method': [
    "y' = y^2, y(0) = 1, t = 0..0.9",
    [fixed('backward-euler', 2), fixed('trapezoidal', 3), { method: 'gauss-4', firstStep: 0.9, rtol: 0.1 }],
  ],
} as const;

/** The texts and attributes on the page that hold what only a programmer should read. */
function leaks(): string[] {
  const elements = [...document.querySelectorAll('body *:not(script, style)')];
  return elements.flatMap((element) => {
    const texts = [...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data);
    const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`);
    const place = element.closest('[data-panel]')?.getAttribute('data-panel') ?? element.tagName;
    return [...texts, ...attributes]
      .filter((text) => /NaN|undefined|Infinity/.test(text))
      .map((text) => `${place}: ${text.slice(0, 200)}`);
  });
}

for (const [name, [equations, runs]] of Object.entries(AWKWARD))
  test(`no panel prints NaN after ${name}`, async ({ page, lab }) => {
    await lab.open({ problem: { equations }, runs, panels: PANELS });
    await expect(page.locator('[data-panel]')).toHaveCount(PANELS.length);
    const found = await page.evaluate(leaks);
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) {
      await page.keyboard.press(key);
      found.push(...(await page.evaluate(leaks)));
    }
    expect([...new Set(found)]).toEqual([]);
  });

test('nor does DETEST, with a scheme that refuses most of its problems', async ({ page, lab }) => {
  await lab.open({ runs: [{ scheme: 'taylor-lagrange' }], panels: ['detest'] });
  expect(await page.evaluate(leaks)).toEqual([]);
});

test('an attempt without a finite estimate says so', async ({ lab }) => {
  const cursor = { attempt: 1, frame: 8 };
  await lab.open({ problem: 'four-chirp', runs: [{ scheme: 'block' }], panels: ['stages'], cursor });
  await expect(lab.panel('stages')).toContainText('No usable estimate');
});

test('an error too small to measure ends at 0', async ({ page, lab }) => {
  await lab.open({ problem: 'cubic', runs: [{}], panels: ['error-estimate'] });
  await expect(page.getByLabel(/true error ends at 0\./)).toBeVisible();
});
