import { expect, linkTo, test } from './lab.ts';

const GROWTH = "y' = y, y(0) = 1, t = 0..1";
const numberField = (within, label) => within.getByRole('textbox', { name: `${label}, as a number` });
const methodOf = (card) => card.getByRole('button', { name: 'Choose a method' }).first();
const chooseScheme = (card, label) => card.getByRole('combobox', { name: 'Scheme' }).selectOption({ label });

test('a step typed with the problem sets the fixed runs, and a run that differs says so', async ({
  page,
  lab,
}) => {
  await lab.open();
  await lab.equations.press('Control+End');
  await page.keyboard.type('\nh = 0.2');
  await expect(lab.run(1)).toContainText('40 steps');
  await expect(numberField(lab.run(1), 'Step size')).toHaveValue('0.2');
  await expect(page.getByRole('slider', { name: 'Parameter h' })).toHaveCount(0);
  await expect(lab.run(2).getByRole('combobox', { name: 'Scheme' })).toHaveValue('adaptive');

  await numberField(lab.run(1), 'Step size').fill('0.5');
  await expect(lab.run(1)).toContainText('This run has its own step');
  await lab.press('Use h = 0.2');
  await expect(lab.run(1)).toContainText('40 steps');
  await expect(lab.run(1)).not.toContainText('its own step');
});

test('what is typed and does nothing gets a warning, and no slider', async ({ page, lab }) => {
  await lab.open({ problem: { equations: `${GROWTH}, k = 3, dt = 0.1` } });
  await expect(page.getByRole('complementary')).toContainText('Nothing in the problem uses k.');
  await expect(page.getByRole('complementary')).toContainText('dt = 0.1 is not used');
  await expect(page.getByRole('slider', { name: /^Parameter/ })).toHaveCount(0);
});

test('a negative step is read on a backward interval only', async ({ lab }) => {
  await lab.open({ problem: { equations: "y' = y, y(1) = 1, t = 1..0" }, runs: [{ h: -0.25 }] });
  await expect(lab.run(1)).toContainText('4 steps');
  await lab.equations.fill(GROWTH);
  await expect(lab.run(1)).toContainText('the interval runs forwards');
});

test('a DETEST row opens with the slider of the tolerance that governs it', async ({ page, lab }) => {
  await lab.open({
    panels: ['detest'],
    settings: { detest: { view: 'problems', classes: ['A'], depth: 3 } },
  });
  await page.getByRole('button', { name: /^Open A3 with/ }).click();
  await expect(lab.run(1).getByRole('slider', { name: 'Absolute tolerance' })).toBeVisible();
  await expect(numberField(lab.run(1), 'Absolute tolerance')).toHaveValue('0.001');
  await expect(lab.run(1).getByRole('button', { name: /^Remove rtol/ })).toBeVisible();
});

test('options that are set show on the card, and come off with a click', async ({ lab }) => {
  await lab.open();
  const listed = (run) => lab.run(run).getByRole('group', { name: 'Other options that are set' });
  await expect(listed(1).or(listed(2))).toHaveCount(0);

  await lab.open({ runs: [{ rtol: 0.01, atol: 0.001, maxStep: 0.01, safety: 0.9, rules: 'scipy' }] });
  await expect(listed(1).getByRole('button')).toHaveText([
    'atol 0.001',
    /^Rules: scipy/,
    'Largest step: 0.01',
  ]);
  await expect(lab.run(1)).toContainText(/80\d steps/);
  await lab.press('Remove Largest step: 0.01');
  await expect(lab.run(1).locator('.cost')).toHaveText(/^\d\d? steps/);
});

test('a tolerance keeps its field while it is typed through 0', async ({ page, lab }) => {
  await lab.open();
  await numberField(lab.run(2), 'Relative tolerance').click();
  await page.keyboard.type('0.01\n');
  await expect(numberField(lab.run(2), 'Relative tolerance')).toHaveValue('0.01');
});

test('a scheme keeps the method if it can, and otherwise says so and gives it back', async ({ lab }) => {
  await lab.open({ problem: 'logistic', runs: [{ method: 'rk4', h: 1 }, { method: 'dop853' }] });
  const names = [await methodOf(lab.run(1)).innerText(), await methodOf(lab.run(2)).innerText()];
  await chooseScheme(lab.run(1), 'Quenching');
  await expect(methodOf(lab.run(1))).toHaveText(names[0]);
  await expect(lab.run(1)).toContainText('Carried method: Cash–Karp');

  await chooseScheme(lab.run(2), 'Quenching');
  await expect(lab.run(2)).toContainText(/stands in for DOP853.*The orders must rise/);
  await chooseScheme(lab.run(2), 'Taylor–Lagrange');
  await expect(lab.run(2)).toContainText(/Euler stands in for DOP853/);
  await chooseScheme(lab.run(2), 'Adaptive');
  await expect(methodOf(lab.run(2))).toHaveText(names[1]);
  await expect(lab.run(2)).not.toContainText('stands in');
});

test('"Estimate it" says so when it leaves a two-step method behind', async ({ lab }) => {
  await lab.open({ runs: [{ scheme: 'pseudo-rk' }], panels: ['error-estimate'] });
  await lab.press('Estimate it');
  await expect(lab.run(1)).toContainText('This is now plain Dormand–Prince');
});

test.describe('a scene with a title and a zoom', () => {
  const equations = "y' = a y cos(t)\ny(0) = 1, a = 1\nt = 0..8";
  const zoom = { of: 'false 0', x: [1, 2], y: [2.2, 2.9] };
  const reset = (page) => page.getByRole('button', { name: 'Reset zoom' });
  test.beforeEach(({ lab }) =>
    lab.open({
      title: 'My lecture',
      problem: { equations },
      panels: ['solution'],
      settings: { solution: { zoom } },
    }),
  );

  test('keeps them through small edits, and the zoom until it would be empty', async ({ page, lab }) => {
    await numberField(page, 'Parameter a').fill('1.02');
    const damped = equations.replace('cos(t)', 'cos(t) - y/100');
    await lab.equations.fill(damped);
    await lab.settled();
    await expect(reset(page)).toBeVisible();
    await lab.equations.fill(damped.replace('y(0) = 1', 'y(0) = 2'));
    await expect(reset(page)).toBeHidden();
    await expect(page.getByText('My lecture')).toBeVisible();
  });

  test('drops them for a pasted problem, and undo brings them back', async ({ page, lab }) => {
    await lab.equations.fill("x' = -x, x(20) = 100, t = 20..30");
    await expect(page.getByText('My lecture')).toBeHidden();
    await expect(reset(page)).toBeHidden();
    await page.keyboard.press('Control+z');
    await expect(page.getByText('My lecture')).toBeVisible();
    await expect(reset(page)).toBeVisible();
  });

  test('drops them for a problem that is pasted into the emptied box', async ({ page, lab }) => {
    await lab.equations.fill('');
    await expect(page.getByText('My lecture')).toBeVisible();
    await lab.equations.fill(GROWTH);
    await expect(page.getByText('My lecture')).toBeHidden();
  });

  test('is no reason for the next scene to lose its title when its slip is mended', async ({ page, lab }) => {
    await page.goto(linkTo({ title: 'The next', problem: { equations: `${GROWTH}))` } }));
    await expect(page.getByText('The next')).toBeVisible();
    await lab.equations.fill(`${GROWTH})`);
    await lab.equations.fill(GROWTH);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page.getByText('The next')).toBeVisible();
  });
});

for (const [where, display] of [
  ['the laboratory', {}],
  ['a slide', { embed: true, controls: ['runs'] }],
] as const) {
  test(`a run that looks stiff switches to Radau with a click, in ${where}`, async ({ lab }) => {
    await lab.open({
      problem: { equations: "y' = -10000 (y - cos t), y(0) = 1, t = 0..2" },
      runs: [{ rtol: 1e-4 }],
      panels: ['solution'],
      display,
    });
    await expect(lab.run(1)).toContainText('stiff');
    await lab.press('Switch to Radau IIA');
    await expect(methodOf(lab.run(1))).toContainText('Radau IIA');
    await expect(lab.run(1).locator('.cost')).toHaveText(/^\d\d? steps/);
    await expect(lab.run(1)).not.toContainText(/stiff|Switch to/);
  });
}

test('a run that steps across a jump lands on it with a click', async ({ lab }) => {
  await lab.open({ problem: { equations: "y' = [4 < t < 5], y(0) = 0, t = 0..10" }, panels: ['solution'] });
  await lab.press('Land on the jumps');
  await expect(lab.panel('solution').getByRole('group', { name: /ends at y = 1\.$/ })).toBeVisible();
  await expect(lab.run(1).getByRole('button', { name: 'Remove Jumps of f: Land on jumps' })).toBeVisible();
});
