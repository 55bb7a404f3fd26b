import { expect, test } from './lab.ts';

/** How far the parts that match `selector` reach out of their panel, in pixels. */
const overhang = (panel, selector) =>
  panel.evaluate((section, parts) => {
    const { bottom, right } = section.getBoundingClientRect();
    const boxes = [...section.querySelectorAll(parts)].map((part) => part.getBoundingClientRect());
    return Math.max(...boxes.flatMap((box) => [box.bottom - bottom, box.right - right]));
  }, selector);

for (const other of ['convergence', 'tableau']) {
  test(`on a slide beside ${other}, the stability plot and its limits stay in their panel`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await lab.open({
      runs: [{ method: 'rk4' }, { method: 'euler' }, { method: 'heun' }],
      panels: [other, 'stability'],
      settings: { stability: { limits: true } },
      display: { embed: true },
    });
    expect(await overhang(lab.panel('stability'), '.plot, .run-notes, .caption')).toBeLessThan(0);
  });
}

test('on a phone, a long legend wraps, and the frame makes room for it', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open({
    problem: 'chirp',
    runs: [{ scheme: 'three-grids', rtol: 0, atol: 1e-4 }, { scheme: 'quench' }],
    panels: ['error-estimate'],
  });
  const panel = lab.panel('error-estimate');
  expect(await overhang(panel, '.legend .key')).toBeLessThan(0);
  const lastKey = await panel.locator('.legend .key').last().boundingBox();
  expect(lastKey.y + lastKey.height).toBeLessThan((await panel.locator('.backdrop').boundingBox()).y);
});

test('the style of a thumbnail leaves the picture, and hides what is read or operated', async ({ lab }) => {
  await lab.open({ panels: ['stages', 'stability', 'test-equation'] });
  for (const [id, parts] of [
    ['stages', ['[data-large-only]']],
    ['stability', ['.handle', '.run-notes']],
    ['test-equation', ['.slider']],
  ]) {
    const panel = lab.panel(id);
    await expect(panel).toHaveAttribute('data-size', 'large');
    for (const part of parts) await expect(panel.locator(part).first()).toBeVisible();
    await panel.evaluate((section) => (section.dataset.size = 'thumbnail'));
    for (const part of parts) await expect(panel.locator(part).first()).toBeHidden();
    await expect(panel.locator('.backdrop').first()).toBeVisible();
  }
});
