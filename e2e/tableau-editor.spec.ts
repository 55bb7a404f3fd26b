import { expect, PAGE, test } from './lab.ts';

const cell = (page, name) => page.getByRole('textbox', { name, exact: true });
const order = (page) => page.getByRole('status', { name: 'Order', exact: true });
const openRk4 = (lab, tableau = {}) =>
  lab.open({ runs: [{ method: 'rk4' }], panels: ['tableau'], settings: { tableau } });

test('the typo in Fehlberg’s pair is repaired with one click', async ({ page, lab }) => {
  await page.goto(`${PAGE}?example=find-the-typo`);
  await expect(order(page)).toHaveText('Order 1(4)');
  await lab.press('Set a₆₃ to −3544/2565');
  await expect(order(page)).toHaveText('Order 5(4)');
});

test('the grid follows typing and arrows, and keeps text that it cannot read', async ({ page, lab }) => {
  await openRk4(lab);
  await cell(page, 'a₂₁').click();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('1/3');
  await expect(cell(page, 'a₃₂')).toHaveValue('1/3');
  await expect(order(page)).toHaveText('Order 1');
  await expect(lab.panel('tableau')).toContainText(', edited');
  await expect(lab.panel('tableau')).toContainText('sum ≠');

  await cell(page, 'b₁').fill('1/0');
  await page.keyboard.press('ArrowUp');
  await expect(cell(page, 'b₁')).toHaveValue('1/0');
  await expect(lab.panel('tableau').getByRole('alert')).toHaveText('b₁: this is a division by zero.');
  await lab.press('Add a stage');
  await expect(cell(page, 'b₅')).toHaveValue('0');
});

test('a paste opens a tableau, and text with a fault is shown as text', async ({ page, lab }) => {
  await openRk4(lab);
  await cell(page, 'a₂₁').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '0 |\n1 | 1\n| 1/2 1/2\n| -1/2 1/');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(lab.panel('tableau').getByRole('alert')).toContainText('Line 4');
  await cell(page, 'Tableau text').fill('0 |\n1 | 1\n| 1/2 1/2\n| -1/2 1/2');
  await lab.press('Read as error weights');
  await expect(order(page)).toHaveText('Order 2(1)');
});

test('a drag holds the order, and is one undo step', async ({ page, lab }) => {
  await openRk4(lab, { hold: true });
  await expect(lab.panel('tableau')).toContainText('2 degrees of freedom');
  const box = await cell(page, 'c₂').boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 40, y, { steps: 5 });
  await page.mouse.up();
  await expect(cell(page, 'c₂')).toHaveValue('0.4');
  await expect(cell(page, 'a₄₁')).not.toHaveValue('0');
  await expect(order(page)).toHaveText('Order 4');
  await page.keyboard.press('Control+z');
  await expect(cell(page, 'c₂')).toHaveValue('1/2');

  await page.getByRole('slider', { name: 'Scrub c₂' }).press('ArrowLeft');
  await expect(cell(page, 'c₂')).toHaveValue('0.49');
  await page.getByRole('checkbox', { name: 'Lock' }).check();
  await expect(lab.panel('tableau')).toContainText('1 degree of freedom');
  await cell(page, 'c₄').click();
  await expect(lab.panel('tableau')).toContainText('c₄ cannot move');
});
