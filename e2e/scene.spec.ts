import { expect, linkTo, PAGE, test } from './lab.ts';

const LONG_RUN = { problem: 'pleiades', runs: [{ method: 'dop853', steps: 2_000_000, maxSteps: 5_000_000 }] };

test('an undeclared name is marked, loses nothing, and can be given a slider', async ({ page, lab }) => {
  await lab.open();
  await lab.equations.fill("y' = -k y\ny(0) = 1\nt = 0..1");
  await expect(page.getByRole('alert')).toContainText('Line 1, column 7');
  await expect(page.locator('.code-field mark')).toHaveText('k');
  await expect(lab.run(1)).toContainText('5 steps');
  await lab.press('Add a slider for k');
  await page.getByRole('slider', { name: 'Parameter k' }).press('End');
  await expect(lab.equations).toHaveValue(/k = 3/);
});

test('the address holds the scene, and undo and redo retrace the changes', async ({ page, lab }) => {
  await lab.open();
  await lab.pick(page, 'problem', 'logistic');
  await lab.pick(lab.run(1), 'method', 'gill');
  await lab.press('Undo');
  await expect(lab.run(1)).toContainText('Classical Runge–Kutta');
  await page.keyboard.press('Control+Shift+z');
  await lab.press('Next step');

  await expect(async () => {
    const copy = await page.context().newPage();
    await copy.goto(page.url());
    await expect(copy.locator('.transport output')).toHaveText('step 2 of 20 · stage 3 of 4', {
      timeout: 3000,
    });
  }).toPass();
  await page.reload();
  await expect(lab.run(1)).toContainText('Gill');
  await expect(page.getByRole('button', { name: 'Choose a problem: Logistic' })).toBeVisible();
});

test('a hand-written link opens', async ({ page, lab }) => {
  await page.goto(`${PAGE}?method=rk4,euler&problem=logistic&panel=stability&embed=1`);
  await lab.settled();
  await expect(page.locator('[data-panel]')).toHaveCount(1);
  await expect(lab.panel('stability').locator('.region')).toHaveCount(2);
  await expect(lab.equations).toHaveCount(0);
});

test('a damaged link is explained, and the app still opens', async ({ page, lab }) => {
  await page.goto(`${PAGE}#s=q1Yqy`);
  await lab.settled();
  await expect(page.getByRole('alert')).toContainText('damaged');
});

test('a long run grows on screen, shows progress, and can be cancelled', async ({ page, lab }) => {
  await page.goto(linkTo({ ...LONG_RUN, panels: ['solution'] }));
  await expect(lab.run(1)).toContainText(/\d,\d{3} steps/);
  await expect(lab.panel('solution')).toHaveAttribute('aria-busy', 'true');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await lab.press('Cancel');
  await expect(lab.run(1)).toContainText('Cancelled');
  await lab.settled();
});

test('a newer run replaces one that is still on its way', async ({ page, lab }) => {
  await page.goto(linkTo(LONG_RUN));
  await expect(lab.run(1)).toContainText(/\d,\d{3} steps/);
  await lab.run(1).getByRole('textbox', { name: 'Step size' }).fill('0.01');
  await lab.settled();
  await expect(lab.run(1)).toContainText('300 steps');
});
