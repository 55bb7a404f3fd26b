import { expect, test } from './lab.ts';

/** Takes hold of the parameter's slider, and returns a way to move it by so many pixels. */
async function grabSlider(page) {
  const { x, y, width, height } = await page.getByRole('slider', { name: 'Parameter a' }).boundingBox();
  const moveBy = (pixels) => page.mouse.move(x + width / 3 + pixels, y + height / 2);
  await moveBy(0);
  await page.mouse.down();
  return moveBy;
}

const numberOf = (page) => page.getByRole('textbox', { name: 'Parameter a, as a number' }).inputValue();

const pictureOf = (page) =>
  page.locator('main').evaluate((main) => ({
    paths: [...main.querySelectorAll('.plot path')].map((path) => path.getAttribute('d')),
    formulae: [...main.querySelectorAll('.katex')].map((formula) => formula.outerHTML),
  }));

const rest = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

/** Whether the solution's curve has changed by the time that the move's event of this type has been handled. */
async function isDrawnBy(page, type, move) {
  await rest(page);
  await page.evaluate((name) => {
    const curve = () => document.querySelector('[data-panel="solution"] [data-run] .curve').getAttribute('d');
    const old = curve();
    window.drawn = new Promise((resolve) => addEventListener(name, () => resolve(curve() !== old)));
  }, type);
  await move();
  return page.evaluate('drawn');
}

test('a move is drawn in its own event, on axes that keep still', async ({ page, lab }) => {
  await lab.open();
  const moveBy = await grabSlider(page);
  await moveBy(20);
  const ticks = lab.panel('solution').locator('.axes');
  const before = await ticks.innerHTML();
  expect(await isDrawnBy(page, 'input', () => moveBy(16))).toBe(true);
  expect(await ticks.innerHTML()).toBe(before);
  await page.mouse.up();

  const { x, y, width, height } = await lab.panel('solution').locator('.handle').boundingBox();
  const lift = (pixels) => page.mouse.move(x + width / 2, y + height / 2 - pixels);
  await lift(0);
  await page.mouse.down();
  await lift(5);
  expect(await isDrawnBy(page, 'pointermove', () => lift(10))).toBe(true);
  await page.mouse.up();
  await rest(page);
  const dropped = await lab.equations.inputValue();
  await lift(30);
  await expect(lab.equations).toHaveValue(dropped);
});

test('the text catches up while the slider is still held', async ({ page, lab }) => {
  await lab.open();
  const moveBy = await grabSlider(page);
  await moveBy(40);
  const a = await numberOf(page);
  expect(Number(a)).toBeGreaterThan(1);
  await expect.poll(() => lab.equations.inputValue()).toContain(`a = ${a} `);
  // k₁ = a y(0) cos 0.
  await expect.poll(() => lab.formulae(lab.panel('stages').locator('.plot'))).toContain(`=${a}`);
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
