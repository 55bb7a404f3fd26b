import { expect, test } from './lab.ts';

test('a method that is no block leads to one that is', async ({ lab, page }) => {
  await lab.open({
    problem: 'cosine-growth',
    runs: [{ scheme: 'block', method: 'rk4' }],
    panels: ['solution'],
  });
  await expect(page.getByText('is no block formula').first()).toBeVisible();
  await lab.press('Use the block 5(4)');
  await expect(lab.panel('solution')).toContainText('midpoints');
});

test('estimating the error of a block run keeps its abandoned blocks', async ({ lab }) => {
  await lab.open({
    problem: 'detest-d4',
    runs: [{ scheme: 'block', method: 'vieira-block-6-5-s12', rtol: 1e-12, atol: 1e-3 }],
    panels: ['error-estimate', 'stages'],
    cursor: { attempt: 13, frame: 9 },
  });
  await expect(lab.panel('stages')).toContainText('saves its other 4 stages');
  await lab.press('Estimate it');
  await expect(lab.panel('error-estimate').getByRole('button', { name: 'Estimate it' })).toBeHidden();
  await lab.settled();
  await expect(lab.panel('stages')).toContainText('saves its other 4 stages');
});
