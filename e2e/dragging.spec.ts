import { expect, test } from './lab.ts';

/** Takes hold of the parameter's slider, and returns a way to move it by so many pixels. */
async function grabSlider(page) {
  const { x, y, width, height } = await page.getByRole('slider', { name: 'Parameter a' }).boundingBox();
  const moveBy = (pixels) => page.mouse.move(x + width / 3 + pixels, y + height / 2);
  await moveBy(0);
  await page.mouse.down();
  return moveBy;
}

const pictureOf = (page) =>
  page.locator('main').evaluate((main) => ({
    paths: [...main.querySelectorAll('.plot path')].map((path) => path.getAttribute('d')),
    formulae: [...main.querySelectorAll('.katex')].map((formula) => formula.outerHTML),
  }));

test('a move is drawn by its own event, on axes that keep still', async ({ page, lab }) => {
  await lab.open();
  const moveBy = await grabSlider(page);
  await moveBy(20);
  const ticks = lab.panel('solution').locator('.axes');
  const before = await ticks.innerHTML();
  await page.evaluate(() => {
    const curve = () => document.querySelector('[data-panel="solution"] [data-run] .curve').getAttribute('d');
    const old = curve();
    window.drawn = new Promise((resolve) => addEventListener('input', () => resolve(curve() !== old)));
  });
  await moveBy(16);
  expect(await page.evaluate('drawn')).toBe(true);
  expect(await ticks.innerHTML()).toBe(before);
});

test('a drag ends on the very picture that its link opens', async ({ page, lab }) => {
  await lab.open({
    runs: [
      { method: 'rk4', h: 1.6 },
      { method: 'bogacki-shampine-3-2', rtol: 1e-3 },
    ],
    cursor: { frame: 2 },
  });
  const moveBy = await grabSlider(page);
  for (const pixels of [10, 30, 55, 70, 62, 58]) await moveBy(pixels);
  await page.mouse.up();
  await lab.settled();
  const dragged = await pictureOf(page);
  const fresh = await page.context().newPage();
  // The address follows a drag with a short delay.
  await expect(async () => {
    await fresh.goto(page.url());
    await expect(fresh.locator('[data-panel="error-ratio"][aria-busy="false"] .plot')).toBeVisible();
    await expect(fresh.locator('[aria-busy="true"]')).toHaveCount(0);
    expect(await pictureOf(fresh)).toEqual(dragged);
  }).toPass({ timeout: 20_000 });
});

test('the errors follow a hand that never rests', async ({ page, lab }) => {
  await lab.open();
  await grabSlider(page);
  // A new value in every frame, until the error's curve has changed three times.
  const values = await page.getByRole('slider', { name: 'Parameter a' }).evaluate(async (slider) => {
    const shapes = new Set();
    let count = 0;
    for (; shapes.size < 4 && count < 600; count++) {
      slider.valueAsNumber = 20 + (count % 120);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise(requestAnimationFrame);
      shapes.add(document.querySelector('[data-panel="error-ratio"] [data-run] .curve').getAttribute('d'));
    }
    return count;
  });
  expect(values).toBeLessThan(600);
});
