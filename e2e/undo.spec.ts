import { expect, PAGE, test } from './lab.ts';

const numberField = (page, label) => page.getByRole('textbox', { name: `${label}, as a number` });
/** Longer than the pause that ends a typed word. */
const REST_MS = 1000;

/** Drags from the middle of `target` through these offsets in pixels, with a rest after each. */
async function drag(page, target, offsets, rest = 0) {
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  for (const [dx, dy] of offsets) {
    await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
    await page.waitForTimeout(rest);
  }
  await page.mouse.up();
}

test('a slow drag is one undo step, and two quick ones are two', async ({ page, lab }) => {
  await lab.open();
  const [slider, field] = [page.getByRole('slider', { name: 'Step size' }), numberField(page, 'Step size')];
  await drag(
    page,
    slider,
    [
      [10, 0],
      [-30, 0],
    ],
    REST_MS,
  );
  const first = await field.inputValue();
  await drag(page, slider, [[20, 0]]);
  const second = await field.inputValue();
  await drag(page, slider, [[-50, 0]]);
  expect(new Set([first, second, await field.inputValue(), '1.6']).size).toBe(4);
  for (const value of [second, first, '1.6']) {
    await page.keyboard.press('Control+z');
    await expect(field).toHaveValue(value);
  }
});

test('a handle that rests on its way is one undo step', async ({ page, lab }) => {
  await lab.open({ panels: ['solution'] });
  const text = await lab.equations.inputValue();
  await drag(
    page,
    lab.panel('solution').locator('.handle'),
    [
      [0, -20],
      [0, -50],
    ],
    REST_MS,
  );
  await expect(lab.equations).not.toHaveValue(text);
  await page.keyboard.press('Control+z');
  await expect(lab.equations).toHaveValue(text);
});

test('Escape brings back the text from before, and leaves no undo step', async ({ page, lab }) => {
  const equations = "y' = -k y, y(0) = 1, k = 8/3, t = 0..1";
  await lab.open({ problem: { equations }, runs: [{ method: 'euler', steps: 3 }] });
  await numberField(page, 'Parameter k').click();
  await page.keyboard.type('0,5');
  await expect(lab.equations).toHaveValue(/k = 0.5,/);
  await page.keyboard.press('Escape');
  await expect(lab.equations).toHaveValue(equations);

  await numberField(page, 'Step size').fill('0.1');
  await expect(lab.run(1)).toContainText('10 steps');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+z');
  await expect(lab.run(1)).toContainText('3 steps');
  await expect(lab.equations).toHaveValue(equations);
});

test('text that is no number keeps no part of itself, and says what runs', async ({ page, lab }) => {
  await lab.open();
  await numberField(page, 'Step size').click();
  await page.keyboard.type('1,000');
  await page.keyboard.press('Tab');
  await expect(lab.run(1).getByRole('status')).toHaveText(/without the comma.* It is still 1.6\./);
  await expect(lab.run(1)).toContainText('5 steps');
});

test('a value on the way to a good one does not take the field away', async ({ page, lab }) => {
  await lab.open({ problem: { equations: "y' = -y, y(0) = 1/c, c = 2, t = 0..1" } });
  await numberField(page, 'Parameter c').click();
  await page.keyboard.type('0.5');
  await expect(lab.equations).toHaveValue(/c = 0.5,/);
});

test('after undo and redo a field shows the value that runs', async ({ page, lab }) => {
  await lab.open();
  const field = numberField(page, 'Step size');
  await field.click();
  await page.keyboard.type('0.2');
  await page.waitForTimeout(REST_MS);
  await page.keyboard.type('5');
  await page.keyboard.press('Control+z');
  await expect(field).toHaveValue('1.6');
  await expect(lab.run(1)).toContainText('5 steps');
  await page.keyboard.press('Control+Shift+z');
  await expect(field).toHaveValue('0.25');
  await expect(lab.run(1)).toContainText('32 steps');

  await field.fill('x');
  await page.keyboard.press('Control+z');
  await expect(field).toHaveValue('0.25');
});

test('a click and then a drag carries no text to another field', async ({ page, lab }) => {
  await lab.open();
  const [from, to] = [numberField(page, 'Step size'), numberField(page, 'Parameter a')];
  await from.click();
  const [start, end] = [await from.boundingBox(), await to.boundingBox()];
  await page.mouse.move(start.x + start.width - 14, start.y + start.height / 2);
  await page.mouse.down();
  await page.waitForTimeout(300);
  await page.mouse.move(end.x + end.width - 14, end.y + end.height / 2, { steps: 8 });
  await page.mouse.up();
  await expect(from).toHaveValue('1.6');
  await expect(to).toHaveValue('1');
});

test('undo in a lesson’s answer box takes back the answer, and not the page', async ({ page, lab }) => {
  await page.goto(`${PAGE}?lesson=gauss-legendre&step=2`);
  await lab.settled();
  await lab.press('Next');
  const answer = page.getByRole('textbox', { name: 'Your answer' });
  await answer.pressSequentially('7');
  for (let i = 0; i < 3; i++) await page.keyboard.press('Control+z');
  await expect(answer).toHaveValue('');
  await expect(answer).toBeFocused();
});

test('undo in Practise’s answer box leaves the scene alone', async ({ page, lab }) => {
  await lab.open({
    runs: [{ method: 'rk4', h: 1 }],
    cursor: { frame: 1 },
    settings: { stages: { practice: true } },
  });
  await lab.equations.press('Control+End');
  await page.keyboard.type(' # mine');
  const answer = page.getByRole('textbox', { name: 'Your answer' });
  await answer.pressSequentially('7');
  for (let i = 0; i < 3; i++) await page.keyboard.press('Control+z');
  await expect(answer).toHaveValue('');
  await expect(lab.equations).toHaveValue(/# mine/);
});
