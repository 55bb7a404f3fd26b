import { expect, test } from './lab.ts';

test('the trust panel offers three grids, and then counts the regions', async ({ lab }) => {
  await lab.open({
    problem: 'chirp',
    runs: [{ method: 'fehlberg-4-5', scheme: 'adaptive', rtol: 0, atol: 1e-4 }],
    panels: ['trust'],
  });
  await lab.press('Run it on three grids');
  await expect(lab.panel('trust').getByRole('listitem')).toHaveText([
    'I rightly trusted 85%',
    'II false alarm 13%',
    'III caught 2%',
    'IV missed 0%',
    'V badly missed 0%',
  ]);
});

test('a click on the map leads to that step and its verdict', async ({ lab }) => {
  await lab.open({
    problem: 'stiff-approach',
    runs: [{ scheme: 'three-grids', rtol: 0, atol: 1e-3 }],
    panels: ['trust', 'stages'],
  });
  const map = lab.panel('trust').getByRole('group', { name: 'The map of the five regions' });
  await map.locator('.backdrop').click({ position: { x: 5, y: (await map.boundingBox()).height - 70 } });
  await expect(lab.panel('stages')).toContainText(
    'The ratio of the two estimates is not between 0.6 and 1.3',
  );
});
