import { expect, test } from 'vitest';
import { readTableau } from './read-tableau.ts';
import { mapTableau } from '../tableau.ts';

const HEUN = {
  c: [0, 1],
  A: [
    [0, 0],
    [1, 0],
  ],
  b: [0.5, 0.5],
};

function read(text: string) {
  const { tableau, warnings } = readTableau(text);
  return { ...mapTableau(tableau, ({ value }) => value), warnings };
}

test.each([
  '{"name": "Heun", "A": [[null, 0], [1, null]], "b": ["1/2", "1/2"], "c": [0, 1]}',
  '{"A": [["", ""], ["1", ""]], "b": [0.5, 0.5]}',
  'A = [[None, None], [1, None]]\nb = [0.5, 0.5]',
  'A = np.array([[np.nan, np.nan], [1, np.nan]])\nb = [0.5, 0.5]',
  'A = [missing nothing; 1 missing]\nb = [1//2, 1//2]',
  'A = [NaN NaN; 1 NaN]; b = [1 1]/2',
  '0,NaN,NaN\n1,1,NaN\n,0.5,0.5',
  '0\tNA\tNA\n1\t1\tNA\nNA\t0.5\t0.5',
  '0 | null null\n1 | 1 null\n| 1/2 1/2',
])('the empty cells of %j are zeros', (text) => {
  expect(read(text)).toEqual({ ...HEUN, warnings: [] });
});

test('an empty cell where a number belongs is pointed out', () => {
  expect(read('{"A": [[0, 0], [1, 0]],\n"b": [0.5, 0.5], "c": [0, null]}')).toEqual({
    ...HEUN,
    warnings: [expect.stringContaining('“null” in line 2 is read as an empty cell')],
  });
});

test('NaN where a number belongs is refused', () => {
  expect(() => read('A = [0 0; NaN 0]; b = [1 1]/2')).toThrow('“NaN” has no value. Write the number, or 0.');
});

test('a constant keeps its value, whatever it is called', () => {
  expect(read('na = 1\n0 |\n1 | na\n| 1/2 1/2')).toMatchObject(HEUN);
});
