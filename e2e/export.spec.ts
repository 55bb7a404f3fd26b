import { readFileSync } from 'node:fs';
import { expect, test } from './lab.ts';

async function saved(page, menu, choice) {
  await menu.click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: choice }).click();
  return readFileSync(await (await download).path());
}

const exported = (page, panel, choice) => saved(page, panel.getByRole('button', { name: 'Export' }), choice);

/** Where each word and outline of an SVG file lies, once a browser has read it as XML. */
const contentsOf = (page, file) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const holder = document.body.appendChild(document.createElement('div'));
    holder.attachShadow({ mode: 'open' }).append(svg);
    const origin = svg.getBoundingClientRect();
    const parts = Array.from(svg.querySelectorAll('text, path'), (part) => {
      const { x, y } = part.getBoundingClientRect();
      return { text: part.textContent, x: x - origin.x, y: y - origin.y };
    });
    holder.remove();
    return { parts, tags: [...new Set(Array.from(svg.querySelectorAll('*'), (part) => part.localName))] };
  }, String(file));

test('an SVG has plain shapes, outlines for its maths, and a name that stays text', async ({ page, lab }) => {
  const name = '<b>Mine</b> & \u0001';
  await lab.open({ panels: ['stages'], runs: [{ method: { name, tableau: '0 |\n1 | 1\n| 1/2 1/2' } }] });
  const file = await exported(page, lab.panel('stages'), 'Picture as SVG');
  const { parts, tags } = await contentsOf(page, file);
  expect(['title', 'g', 'rect', 'line', 'circle', 'path', 'text', 'clipPath']).toEqual(
    expect.arrayContaining(tags),
  );
  expect(String(file)).not.toMatch(/var\(|light-dark|color-mix|KaTeX|class=|NaN|Times/);
  const words = parts.map(({ text }) => text);
  expect(words).toContain('<b>Mine</b> & \ufffd');
  expect(words).toContain('Stage 1 of 2');
  expect(words).not.toContain('Magnified');
  const { fonts } = JSON.parse(readFileSync('src/plot/export/glyphs.data.json', 'utf8'));
  expect(String(file)).toContain(fonts['Math-Italic'].k);
});

test('a panel that the page has scaled gives the same picture, and a PNG is 4K wide', async ({
  page,
  lab,
}) => {
  await lab.open({ panels: ['solution'] });
  const panel = lab.panel('solution');
  const plain = await contentsOf(page, await exported(page, panel, 'Picture as SVG'));
  await panel.evaluate((element) => (element.style.transform = 'scale(0.6)'));
  const scaled = await contentsOf(page, await exported(page, panel, 'Picture as SVG'));
  expect(scaled.parts.map(({ text }) => text)).toEqual(plain.parts.map(({ text }) => text));
  const gaps = scaled.parts.map(({ x, y }, i) => Math.hypot(x - plain.parts[i].x, y - plain.parts[i].y));
  expect(Math.max(...gaps)).toBeLessThan(1);

  const png = await exported(page, panel, 'Picture as PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 3840]);
});

test('steps and stages come as CSV', async ({ page, lab }) => {
  const problem = { equations: "y' = -y\ny(0) = 1\nt = 0..1" };
  await lab.open({ problem, panels: ['steps'], runs: [{ method: 'heun', h: 0.5 }] });
  expect(String(await exported(page, lab.panel('steps'), 'Steps as CSV'))).toContain(
    '2,1,1,0.5,,0.390625\r\n',
  );
  expect(String(await exported(page, lab.panel('steps'), 'Stages as CSV'))).toContain(
    '2,1,,2,1,0.3125,-0.3125\r\n',
  );
});

test('a saved scene opens as one undo step, and a damaged one changes nothing', async ({ page, lab }) => {
  await lab.open({ title: 'Saved', panels: ['steps'] });
  const buffer = await saved(
    page,
    page.getByRole('button', { name: 'Scene file' }),
    'Save the scene as JSON',
  );
  await lab.open({ title: 'Present', panels: ['solution'] });

  async function choose(content) {
    await lab.press('Scene file');
    const chooser = page.waitForEvent('filechooser');
    await lab.press('Open a scene…');
    await (await chooser).setFiles({ name: 'a.json', mimeType: 'application/json', buffer: content });
  }
  await choose(Buffer.from('{\n"version": 1\n]'));
  await expect(page.getByRole('alert')).toContainText('“a.json” was not opened. Line 3, column 1');
  await expect(lab.panel('solution')).toBeVisible();
  await choose(buffer);
  await expect(lab.panel('steps')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await lab.press('Undo');
  await expect(lab.panel('solution')).toBeVisible();
});

test('a dropped file is a tableau on the tableau panel, and a scene elsewhere', async ({ page, lab }) => {
  async function drop(target, content) {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.json'));
      return transfer;
    }, JSON.stringify(content));
    await target.dispatchEvent('drop', { dataTransfer });
  }
  await lab.open({ panels: ['tableau'], runs: [{ method: 'rk4' }] });
  await drop(lab.panel('tableau'), { A: [[0]], b: [1], c: [0] });
  await expect(lab.panel('tableau')).toContainText('Order 1');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await drop(lab.equations, { version: 1, panels: ['steps'] });
  await expect(lab.panel('steps')).toBeVisible();
});
