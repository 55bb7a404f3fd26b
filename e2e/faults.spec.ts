import { expect, linkTo, PAGE, test } from './lab.ts';

const decay = (end) => `y' = -y\ny(0) = 1\nt = 0..${end}`;
const SCENE = { problem: { equations: decay(2) }, runs: [{ method: 'euler', h: 1 }], panels: ['solution'] };

test('a worker that dies on being given a run is replaced, and the run ends', async ({ page, lab }) => {
  await lab.open(SCENE);
  await expect.poll(() => page.workers().length).toBe(2);
  // Each worker now throws on its next message, outside any job, and answers no more.
  const doomed = page.workers();
  for (const worker of doomed)
    await worker.evaluate(() => {
      self.postMessage = () => {};
      self.addEventListener('message', () => reportError(new Error('A fault for the test')));
    });
  // Too long a run for the page to compute by itself.
  await lab.equations.fill(decay(90_000));
  await expect(lab.run(1)).toContainText('90,000 steps');
  await lab.settled();
  expect(page.workers().filter((worker) => !doomed.includes(worker))).not.toEqual([]);
  await expect.poll(() => page.workers().filter((worker) => doomed.includes(worker))).toEqual([]);
});

/** From now on React cannot make elements of this kind, so whatever part needs a new one throws. */
const forbid = (tag) => {
  for (const maker of ['createElement', 'createElementNS'])
    document[maker] = (...args) => {
      if (args.includes(tag)) throw new Error(`No ${tag}`);
      return Document.prototype[maker].apply(document, args);
    };
};

test('a part that throws leaves the rest of the page, and comes back at the next change', async ({
  page,
}) => {
  const faults = page.getByText('could not be drawn');
  await page.addInitScript(forbid, 'table');
  await page.goto(linkTo({ ...SCENE, panels: ['solution', 'steps'] }));
  await expect(faults).toHaveText(/^This panel.*No table/);
  await expect(page.locator('[data-panel="solution"] svg').first()).toBeVisible();

  await page.evaluate(forbid, 'nothing');
  await page.getByRole('textbox', { name: 'Equations' }).fill(decay(3));
  await expect(page.locator('[data-panel="steps"] table')).toBeVisible();

  for (const [tag, part, link] of [
    ['textarea', 'The sidebar', linkTo(SCENE)],
    ['output', 'The step controls', linkTo(SCENE)],
    ['h3', 'The lesson', `${PAGE}?lesson=euler`],
  ]) {
    const other = await page.context().newPage();
    await other.addInitScript(forbid, tag);
    await other.goto(link);
    await expect(other.getByText(`${part} could not be drawn`)).toBeVisible();
    await expect(other.locator('[data-panel] svg').first()).toBeVisible();
    await expect(other.getByRole('button', { name: 'Undo' })).toBeVisible();
    await other.close();
  }
});

test('with storage forbidden, what was typed stays, and outlasts a reload', async ({ page, lab }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('', 'SecurityError');
      },
    }),
  );
  const tableau = '0 |\n2/3 | 2/3\n---\n| 1/4 3/4';
  await lab.open({ ...SCENE, runs: [{ method: { tableau }, h: 1 }], panels: ['tableau'] });
  await lab.press('Save');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('switched off');
  await lab.press('Close');

  const before = page.url();
  await lab.equations.fill("y' = (half a thought");
  await expect.poll(() => page.url()).not.toBe(before);
  await page.reload();
  await expect(lab.equations).toHaveValue("y' = (half a thought");
  await lab.equations.fill(decay(3));
  await expect(lab.run(1)).toContainText('3 steps · 6 evaluations');
});

test('five hundred rapid edits end on the right picture, and memory does not grow', async ({ page, lab }) => {
  const devtools = await page.context().newCDPSession(page);
  async function memoryAfter(texts) {
    await lab.equations.evaluate(async (field, all) => {
      for (const text of all) {
        Reflect.set(HTMLTextAreaElement.prototype, 'value', text, field);
        field.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve));
      }
    }, texts);
    await lab.equations.fill(decay(2));
    await expect(lab.run(1)).toContainText('2 steps');
    await lab.settled();
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }
  const edits = (from, length) =>
    Array.from({ length }, (_, i) => decay(`${3 + (i % 7)}.${from + i}${i % 5 === 0 ? ' +' : ''}`));
  const curves = () =>
    lab
      .panel('solution')
      .locator('path')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));

  await lab.open(SCENE);
  const picture = await curves();
  // The first edits fill the caches, and have the engine compile its code.
  const warm = await memoryAfter(edits(0, 60));
  const grown = (await memoryAfter(edits(100, 500))) - warm;
  expect(await curves()).toEqual(picture);
  // Compiling adds about 1 MB more before it levels off. Keeping each edit's trace would add 16 MB.
  expect(grown).toBeLessThan(3_000_000);
});
