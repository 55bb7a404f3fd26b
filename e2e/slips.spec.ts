import { PAGE } from '../scripts/built-page.js';
import { expect, test } from './lab.ts';

const drop = (target, name, text) =>
  target.evaluate(
    (element, [name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );

test('a table of data leaves the tableau alone', async ({ lab, page }) => {
  await lab.open({ runs: [{ method: 'rk4' }], panels: ['tableau'] });
  await drop(lab.panel('tableau'), 'decay.csv', 't,y\n0,1\n0.1,0.9\n0.2,0.82\n');
  await expect(page.getByText('It seems to be a table of data')).toBeVisible();
  await expect(lab.run(1)).not.toContainText('Your tableau');
});

test('equations in JSON open as the problem, and a scene opens without its version', async ({
  lab,
  page,
}) => {
  await lab.open();
  await drop(page.locator('body'), 'decay.json', `{"equations":"y'=-y,y(0)=1,t=0..1"}`);
  await expect(lab.equations).toHaveValue("y'=-y,y(0)=1,t=0..1");
  await drop(page.locator('body'), 'scene.json', '{"runs":[{"method":"euler","steps":7}]}');
  await expect(lab.run(1)).toContainText('7 steps');
  await expect(page.getByText('The scene has no “version”')).toBeVisible();
});

test('a refused step shows no other number, and can be typed over', async ({ lab, page }) => {
  await page.goto(`${PAGE}?problem=logistic&method=euler&h=1,000`);
  await expect(lab.run(1)).toContainText('not "1,000"');
  const field = lab.run(1).getByRole('textbox', { name: 'Step size' });
  await expect(field).toHaveValue('');
  await field.pressSequentially('0.25');
  await field.blur();
  await expect(field).toHaveValue('0.25');
  await expect(lab.run(1).getByRole('slider', { name: 'Step size' })).toBeVisible();
});

test('a slide keeps the warnings of its problem and its runs behind one button', async ({ page, lab }) => {
  const equations = "y' = -y + 10 [4 < t < 5], y(0) = 0, t = 0..10, invariant E = y";
  await lab.open({ version: 1, problem: { equations }, panels: ['solution'], display: { embed: true } });
  await lab.press('2 warnings');
  await expect(page.getByText('The invariant E is not used')).toBeVisible();
  await expect(page.getByText(/^Dormand–Prince 5\(4\): One step passes over the whole pulse/)).toBeVisible();
});
