import { expect, test } from './lab.ts';

const HEUN_3 = String.raw`\begin{array}{c|ccc}
0 & 0 & 0 & 0 \\ \frac{1}{3} & \frac{1}{3} & 0 & 0 \\ \tfrac23 & 0 & \dfrac{2}{3} & 0 \\ \hline
& \frac14 & 0 & \frac34 \end{array}`;
const RALSTON = 'Ralston’s rule\r\n0\r\n⅔\t⅔\r\n\t¼\t¾\r\n';

const SCENE = {
  problem: { equations: "y' = y\ny(0) = 1\nt = 0..3" },
  runs: [{ method: 'rk4', h: 0.3 }],
  panels: ['tableau', 'properties', 'stages'],
};

const paste = (locator, text) =>
  locator.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

const openFile = (lab, buffer) =>
  lab
    .panel('tableau')
    .locator('.transfer input')
    .setInputFiles({ name: 'method.txt', mimeType: 'text/plain', buffer });

test('a pasted LaTeX tableau tells its order and can be stepped through', async ({ lab }) => {
  await lab.open(SCENE);
  await paste(lab.panel('tableau').getByRole('textbox').first(), HEUN_3);
  await expect(lab.panel('properties')).toContainText('Order 3');
  await expect(lab.run(1)).toContainText('10 steps · 30 evaluations');
  await lab.press('Back to the start');

  // Y2 = 1 + 0.1·1; Y3 = 1 + 0.2·1.1; y1 = 1 + 0.3·(1 + 3·1.22)/4.
  const stages = lab.panel('stages');
  for (const [title, numbers] of [
    ['Stage 1 of 3', 'f(0,1)=1'],
    ['Stage 2 of 3', 'f(0.1,1.1)=1.1'],
    ['Stage 3 of 3', 'f(0.2,1.22)=1.22'],
    ['Weighted sum', '=1.3495'],
  ]) {
    await expect(stages.getByRole('heading', { name: title })).toBeVisible();
    expect(await lab.formulae(stages.locator('.derivation'))).toContain(numbers);
    await lab.press('Next stage');
  }
});

test('a UTF-16 file is opened and copied as Julia, and one that is too long is refused', async ({
  page,
  lab,
}) => {
  await lab.open(SCENE);
  await openFile(lab, Buffer.from(`\uFEFF${RALSTON}`, 'utf16le'));
  await expect(lab.panel('properties')).toContainText('Order 2');
  await lab.press('Copy as');
  await lab.press('Julia');
  await expect(page.getByRole('textbox', { name: 'Preview' })).toHaveValue(/b = \[1\/\/4, 3\/\/4\]/);
  await lab.press('Close');

  await openFile(lab, Buffer.alloc(300_000, '0'));
  await expect(page.getByRole('dialog')).toContainText('limit of 100 kB');
  await lab.press('Close');
  await expect(lab.run(1)).toContainText('Ralston’s rule');
});

test('a saved method outlasts a reload, travels in the link, and can be deleted', async ({ page, lab }) => {
  await lab.open({ ...SCENE, runs: [{ method: { tableau: RALSTON }, h: 0.3 }] });
  await page.evaluate(() => localStorage.setItem('stagecraft.method.Later', '{"version":2}'));
  await lab.press('Save');
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await name.fill('Later');
  await name.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('cannot read');
  await name.fill('Quokka');
  await name.press('Enter');

  await page.goto('about:blank');
  await lab.open({ ...SCENE, panels: ['solution'] });
  await lab.pick(lab.run(1), 'method', 'quokka');
  await expect(lab.run(1)).toContainText('10 steps · 20 evaluations');
  const before = page.url();
  await lab.pick(lab.run(1), 'method', 'type your own');
  await expect(lab.panel('properties')).toContainText('Order 2');
  await lab.press('Save');
  await lab.press('Delete Quokka');
  expect(await page.evaluate(() => localStorage.getItem('stagecraft.method.Quokka'))).toBeNull();
  expect(await page.evaluate(() => localStorage.getItem('stagecraft.method.Later'))).toBe('{"version":2}');

  await expect.poll(() => page.url()).not.toBe(before);
  await page.reload();
  await expect(lab.run(1)).toContainText('Quokka');
  await expect(lab.run(1)).toContainText('10 steps · 20 evaluations');
});

test('full storage is reported, and the method stays', async ({ page, lab }) => {
  await lab.open({ ...SCENE, runs: [{ method: { tableau: RALSTON }, h: 0.3 }] });
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await lab.press('Save');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('storage is full');
  await lab.press('Close');
  await expect(lab.run(1)).toContainText('Ralston’s rule');
});
