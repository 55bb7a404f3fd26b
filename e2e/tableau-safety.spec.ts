import { expect, test } from './lab.ts';

const HEUN = '0 |\n1 | 1\n| 1/2 1/2';
const MIDPOINT = '0 |\n1/2 | 1/2\n| 0 1';

const cell = (page, name) => page.getByRole('textbox', { name, exact: true });
const order = (page) => page.getByRole('status', { name: 'Order', exact: true });
const openMethod = (lab, method, tableau = {}) =>
  lab.open({ runs: [{ method }], panels: ['tableau'], settings: { tableau } });
const savedText = (page, name) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key))?.tableau, `stagecraft.method.${name}`);

/** Drags from the middle of an element, and rests on the way for longer than a typed word may. */
async function dragSlowly(page, locator, pixels) {
  const box = await locator.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + pixels / 2, y, { steps: 5 });
  await page.waitForTimeout(1000);
  await page.mouse.move(x + pixels, y, { steps: 5 });
  await page.mouse.up();
}

const drop = (lab, name, bytes) =>
  lab
    .panel('tableau')
    .locator('.butcher')
    .evaluate(
      (element, file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, bytes: [...Buffer.from(bytes, 'latin1')] },
    );

test('a cell that is clicked and then dragged changes its own value, in one undo step', async ({
  page,
  lab,
}) => {
  await openMethod(lab, 'rk4');
  await cell(page, 'a₃₂').click();
  await dragSlowly(page, cell(page, 'a₃₂'), 120);
  await expect(cell(page, 'a₃₂')).toHaveValue('0.8');
  await expect(cell(page, 'a₃₃')).toHaveValue('0');
  await page.keyboard.press('Control+z');
  await expect(cell(page, 'a₃₂')).toHaveValue('1/2');
  await expect(order(page)).toHaveText('Order 4');

  await dragSlowly(page, page.getByRole('slider', { name: 'Scrub a₃₂' }), 40);
  await expect(order(page)).toHaveText('Order 1');
  await page.keyboard.press('Control+z');
  await expect(order(page)).toHaveText('Order 4');
});

test('Escape brings back the method from before the edit', async ({ page, lab }) => {
  await openMethod(lab, 'rk4');
  await cell(page, 'a₂₁').click();
  for (const typed of ['0,5', '0.75']) {
    await page.keyboard.type(typed);
    await expect(cell(page, 'a₂₁')).toHaveValue(typed);
    await page.keyboard.press('Escape');
    await expect(cell(page, 'a₂₁')).toHaveValue('1/2');
    await expect(order(page)).toHaveText('Order 4');
    await expect(lab.run(1)).not.toContainText('edited');
  }
});

test('after Ctrl+Z a cell shows the value that runs', async ({ page, lab }) => {
  await openMethod(lab, 'rk4');
  await cell(page, 'b₁').fill('1/5');
  for (const typed of ['x', '2/4', '3']) {
    await cell(page, 'a₂₁').fill(typed);
    await page.keyboard.press('Control+z');
    await expect(cell(page, 'a₂₁')).toHaveValue('1/2');
    await expect(cell(page, 'b₁')).toHaveValue('1/5');
    await expect(lab.panel('tableau')).not.toContainText('sum ≠');
  }
});

test('an edit that costs the dense output says so', async ({ page, lab }) => {
  await openMethod(lab, 'dormand-prince-5-4');
  await cell(page, 'a₂₁').fill('1/4');
  await expect(lab.panel('tableau')).toContainText('its dense output is lost');
  await page.keyboard.press('Escape');
  await expect(lab.panel('tableau')).not.toContainText('dense output');
});

test('a saved method is not replaced in silence, and can be brought back', async ({ page, lab }) => {
  await openMethod(lab, { tableau: HEUN, name: 'Mine' }, { mode: 'text' });
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await lab.press('Save');
  await name.press('Enter');

  await cell(page, 'Tableau text').fill(`${HEUN}\n| 1 0`);
  await lab.press('Save');
  await expect(name).toHaveValue('Mine 2');
  await lab.press('Close');

  await cell(page, 'Tableau text').fill(MIDPOINT);
  await lab.press('Save');
  await expect(name).toHaveValue('Your tableau');
  await name.fill('Mine');
  await expect(page.getByRole('dialog')).toContainText('A different method is saved as “Mine”');
  await lab.press('Replace');

  await lab.press('Save');
  await lab.press('Bring back Mine');
  await lab.press('Delete Mine');
  expect(await savedText(page, 'Mine')).toBeUndefined();
  await lab.press('Bring back Mine');
  expect([await savedText(page, 'Mine'), await savedText(page, 'Mine 2')]).toEqual([MIDPOINT, HEUN]);
});

test('a file dropped on the panel opens as what it is, or not at all', async ({ page, lab }) => {
  await openMethod(lab, 'rk4');
  await drop(lab, 'notes.txt', 'Remember the milk.');
  await expect(page.getByRole('alert')).toContainText('“notes.txt” was not opened');
  await drop(lab, 'decay.txt', "y' = -7y\ny(0) = 1\nt = 0..1");
  await expect(lab.equations).toHaveValue(/-7y/);
  await expect(order(page)).toHaveText('Order 4');

  await drop(lab, 'heun.json', '{"name": "\xcc\xee\xe9", "A": [[null, 0], [1, 0]], "b": [0.5, 0.5]}');
  await expect(order(page)).toHaveText('Order 2');
  await expect(page.getByRole('alert')).toContainText('encoding was guessed');
});
