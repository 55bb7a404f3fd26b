import { expect, linkTo, test } from './lab.ts';

const RK4 = { method: 'rk4', scheme: 'fixed', steps: 5 };

test('four workers find the order, and a point opens its run by key and by click', async ({ page, lab }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 16 }));
  await lab.open({ runs: [RK4], panels: ['convergence', 'work-precision'] });
  await expect(lab.panel('convergence')).toContainText(/slope (3\.9|4\.0)\d · order 4/);
  await expect(lab.panel('convergence')).toContainText('rounding floor');
  // The fifth is the runs' own.
  expect(page.workers()).toHaveLength(5);

  const points = page.getByRole('slider', { name: 'Points of run 1' });
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await points.press(key);
  await expect(lab.run(1)).toContainText('4 steps · 16 evaluations');
  for (let i = 0; i < 6; i++) await points.press('ArrowRight');
  const { x, y, width, height } = await points.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(lab.run(1)).toContainText('32 steps · 128 evaluations');
});

test('runs that overflow leave gaps, and the rest of the sweep still gives a slope', async ({
  page,
  lab,
}) => {
  const equations = "y' = -1000 (y - cos t) - sin t, y(0) = 1, t = 0..4\nexact y = cos t";
  await lab.open({
    problem: { equations },
    runs: [{ method: 'euler', steps: 4000 }],
    panels: ['convergence'],
  });
  await expect(lab.panel('convergence')).toContainText('slope 1.00');
  await page.getByRole('button', { name: /gaps: why/ }).click();
  await expect(page.locator('.sweep-gaps')).toContainText(/512 steps: .*overflow/);
});

test('drift offers a problem with an invariant, and a long study can be cancelled', async ({ page, lab }) => {
  await lab.open({ runs: [RK4], panels: ['drift'] });
  await lab.press('Try the pendulum');
  await expect(lab.panel('drift').getByRole('group', { name: /The change in E/ })).toBeVisible();

  const runs = ['gauss-6', 'radau-iia-5', 'gauss-4'].map((method) => ({ method, steps: 4000 }));
  await page.goto(
    linkTo({ problem: 'kepler', runs, panels: ['drift'], settings: { drift: { times: '1000' } } }),
  );
  await expect(lab.panel('drift').locator('[data-run]')).toHaveCount(3);
  await lab.press('Cancel');
  await lab.settled();
  await lab.press('Cancelled. Carry on');
  await expect(lab.panel('drift')).toHaveAttribute('aria-busy', 'true');
});
