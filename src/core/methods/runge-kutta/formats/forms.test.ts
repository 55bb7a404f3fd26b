import fc from 'fast-check';
import { expect, test } from 'vitest';
import { methodById, METHODS } from '../../../../catalog/methods.ts';
import { tryReading } from '../../../base/input-error.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { readTableau } from './read-tableau.ts';
import { mapTableau } from '../tableau.ts';
import { WRITERS } from './writers.ts';

const tex = String.raw;
const fractions = ({ c, A, b, bHat, bHat3 }) =>
  mapTableau({ c, A, b, bHat, bHat3 }, ({ exact }) => exact.toFraction());

/** Ralston's method with Euler's embedded: c = (0, 2/3), b = (1/4, 3/4), bHat = (1, 0). */
const RALSTON = {
  c: ['0', '2/3'],
  A: [
    ['0', '0'],
    ['2/3', '0'],
  ],
  b: ['1/4', '3/4'],
  bHat: ['1', '0'],
};

const SAMPLES = Object.entries({
  'LaTeX array': tex`$$\begin{array}{c|cc} 0 \\ \tfrac23 & \dfrac{2}{3} \\[2pt] \hline & \frac14 & \frac34 \\ & 1 & 0 \end{array}$$`,
  'LaTeX tabular': tex`With $\gamma = \frac{1}{3}$: \begin{tabular}{r|ll} $0$ & & \\ $2\gamma$ & $1-\gamma$ & \\ \midrule $\hat{b}_i$ & 1 & \\ $b_i$ & 0.25 & 0.75 \end{tabular}`,
  'LaTeX matrices': tex`A = \begin{pmatrix} 0 & 0 \\ \frac23 & 0 \end{pmatrix}, \quad b = \begin{bmatrix} \frac14 \\ \frac34 \end{bmatrix}, \hat{b} = \begin{pmatrix} 1 & 0 \end{pmatrix}^T`,
  MATLAB:
    "% it's Ralston's\nclear; A = [0 0\n 2/3 ...\n 0]; b = [1 3]'/4;\nbstar = [1; 0]; c = sum(A, 2); s = length(b);",
  'two rows in b': 'A = 1/3*[0, 0; 2, 0]\nb = [1/4 3/4; 1 0]',
  NumPy:
    'import numpy as np\nA = np.array([[0, 0],\n [2/3, 0]], dtype=float)\nb = np.array([1., 3.]) / 4\nb_hat = np.array([1, 0])',
  Python: "g = Fraction(2, 3)\nA = [[], [g]]  # rows\nb = [F(1, 4), Fraction('3/4')]\nb2 = [1, 0]",
  'a dictionary': "ralston = {'A': [[2/3]], 'b': [.25, .75], 'bhat': [1, 0]}",
  Julia: 'const γ = 1//3\nA = Rational{Int}[0 0; 2γ 0]\nb = [1//4, 3//4]\nb̂ = [1, 0]',
  JSON: '{"order": 2, "note": "b = [#]", "c": [0, "2/3"], "A": [[], ["2/3"]], "b": [0.25, 75e-2], "bHat": ["1", "0"], "checks": {"R": [1]}}',
  'error weights': 'A = [0 0; 2/3 0]; b = [1/4 3/4]; e = [-3/4 3/4]',
  'ruled error weights': '0 |\n2/3 | 2/3\nb | 1/4, 3/4\ne | –3/4, 3/4',
  CSV: 'Ralston, 1962\n\nc,a1,a2\n0,0,0\n"2/3","2/3",0\n,,\nb,"0,25","0,75"\nbhat,1,0\n',
  'weights in columns': 'stage,c,a1,a2,b,bhat\n1,0,0,0,0.25,1\n2,2/3,2/3,0,0.75,0',
  'columns out of order': 'a2,note,a1,c\n0,x,0,0\n0,y,2/3,2/3\n3/4,,1/4,b\n0,,1,bhat',
  semicolons: 'Ralston;;\r\n0;;\r\n2/3;2/3;\r\n;0,25;0,75\r\n;1;0',
  'a web page': '\t0\n\t2/3\t2/3\n\t\t1/4\t3/4\n\t\t1\t0',
  'a web page, without its blank cells': '0\n2/3\t2/3\n1/4\t3/4\n1\t0',
  'spaces, without c': '0 0\n2/3 0\n1/4 3/4\n1 0',
  Markdown: '| c | | |\n|:-:|---|---|\n| 0 | | |\n| $2/3$ | 2/3 | |\n| **b** | 1/4 | 3/4 |\n| b* | 1 | 0 |',
  Unicode: '0 ┃\n⅔ ┃ 2⁄3\n━━╋━━━━\n  ┃ ¼  ¾\n  ┃ 1  0',
});

test.each(SAMPLES)('%s is read exactly', (_, text) => {
  expect(fractions(readTableau(text).tableau)).toEqual(RALSTON);
});

test.each([
  [tex`\frac12-\frac{\sqrt3}{6}`, 1 / 2 - Math.sqrt(3) / 6],
  [tex`\frac{88-7\sqrt{6}}{360}`, (88 - 7 * Math.sqrt(6)) / 360],
  [tex`\frac{1}{2\left(2-\sqrt[3]{2}\right)}`, 1 / (2 * (2 - Math.cbrt(2)))],
  [tex`1/\frac{2}{3}`, 1.5],
  [tex`\frac23^2`, 4 / 9],
  [tex`2^{1+2}`, 8],
  [tex`1.5\times10^{-3}`, 0.0015],
  ['1/½', 2],
  ['2√3·10⁻²', 0.02 * Math.sqrt(3)],
  ['1/Fraction(2, 3)', 1.5],
  ['np.sqrt(2)**3', Math.sqrt(8)],
  ['nthroot(1+1, 3)', Math.cbrt(2)],
])('%s is %d', (text, value) => {
  expect(readCoefficient(text).value).toBeCloseTo(value, 14);
});

test.each([
  ['A = [0 0; 1 0]', 'b is missing'],
  ['b = [1]', 'A is missing'],
  ['A = [0 0; 1 0]\nb = [1 1]\nb /= 2', 'Line 3, column 1: no program is run'],
  ['A = [0 0; 1 0]\nb = [1 1]\nb = b/2', 'Line 3, column 5: no program is run'],
  ['A = [0 0; 0 0]\nA(2,1) = 1\nb = [0 1]', 'Line 2, column 1: no program is run'],
  ["A = [0 1; 0 0]'\nb = [0 1]", 'A is transposed'],
  ['A = [0 0; 1 0]\nb = [0 1]\nc = [0 1 1]', 'Line 3, column 5: c has 3 entries, but A has 2 rows'],
  ['A = [0 0; 1 0\nb = [0 1]', 'Line 1, column 5: this bracket is never closed'],
  ['A = np.array([[0]])\nb = np.array([1//2])', 'Line 2, column 16: in Python, // rounds down'],
  ['A = [[0, 0], [1, 0]]\nb = [1/2]*2', 'repeats a list'],
  ['0 |\n| 1/2√3', 'above or below the division'],
  ['0 |\n| 1½', 'mixed number'],
  [tex`0 & \\ & 1\frac12`, 'mixed number'],
  ['0,0\nb,(1)', 'Line 2, column 3: in a spreadsheet, brackets can mean a negative'],
  ['0;0\n;1,000', 'Line 2, column 2: this comma could mark decimals or thousands'],
  ['0,0,0\n2-Jan,2-Jan,0\n,0,1', 'Line 2, column 1: a spreadsheet has turned this into a date'],
  ['0\n1/2\t1/2\n1\t-1\t2', 'Line 3, column 1: the weights b are missing'],
])('%j is refused with “%s”', (text, message) => {
  expect(() => readTableau(text)).toThrow(message);
});

test.each([
  ['0\n1\t1\n1/2\t1/2', 'Nothing marks the weights'],
  ['0 0\n1 0\n1/2 1/2', 'no column for c'],
  ['A = [0]; b = [1]; d = [2]', '“d” is not one of'],
  ['A = [0]; b = [1]; e = [1]', 'read as b − b̂'],
])('%j is read with the remark “%s”', (text, remark) => {
  expect(readTableau(text).warnings.join()).toContain(remark);
});

test('error weights with one entry more than b imply a last stage', () => {
  const text =
    'C = [0, 1/2, 3/4]\nA = [[0, 0, 0], [1/2, 0, 0], [0, 3/4, 0]]\nB = [2/9, 1/3, 4/9]\nE = [-5/72, 1/12, 1/9, -1/8]';
  expect(fractions(readTableau(text).tableau)).toEqual(fractions(methodById('bogacki-shampine-3-2').tableau));
});

function expectToReadBack(tableau, name) {
  for (const [form, write] of Object.entries(WRITERS)) {
    const reading = readTableau(write(tableau, name));
    expect(fractions(reading.tableau), `${name} in ${form}`).toEqual(fractions(tableau));
    expect(reading.title, form).toBe(name.replace(/\s+/g, ' ').trim());
  }
}

test.each(METHODS.map(({ id }) => id))('%s reads back from every written form', (id) => {
  const { tableau, name } = methodById(id);
  expectToReadBack(tableau, name);
});

test('any tableau reads back from every written form, under any name', () => {
  const entry = fc
    .oneof(
      fc.constantFrom(
        '0',
        '007',
        '1.',
        '1--2',
        '2^3^2',
        '(-8)^(1/3)',
        '1/(2-cbrt(2))',
        '2^(-1/3)',
        '1/2*sqrt(3)',
      ),
      fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([n, d]) => `${n}/${d}`),
      fc.double({ noNaN: true, min: -1e6, max: 1e6 }).map(String),
      fc.tuple(fc.integer(), fc.nat(99)).map(([a, b]) => `(${a} - sqrt(${b})) / 7`),
    )
    .map(readCoefficient);
  const tableaux = fc.integer({ min: 1, max: 3 }).chain((s) => {
    const length = { minLength: s, maxLength: s };
    const row = fc.array(entry, length);
    return fc.record({ c: row, A: fc.array(row, length), b: row, bHat: fc.option(row, { nil: undefined }) });
  });
  const pieces = [
    ...'\n\r%#"\'\\$|&=;[{é '.split(''),
    '"""',
    '\\end{array}',
    '\\begin{',
    'b = [1]',
    'np.',
    '...',
    'name',
  ];
  const names = fc
    .string({ unit: fc.constantFrom(...pieces), maxLength: 5 })
    .filter((name) => name.trim() !== '');
  fc.assert(fc.property(tableaux, names, expectToReadBack), { seed: 5, numRuns: 60 });
});

test('code keeps its fractions and surds', () => {
  const { tableau } = readTableau('1/2 | 1/2\n| 2-cbrt(1+7)^2');
  expect(WRITERS.Python(tableau, 'x')).toContain('A = [\n    [Fraction(1, 2)],\n]\nb = [2 - cbrt(1 + 7)**2]');
  expect(WRITERS.MATLAB(tableau, "x's")).toContain(
    "name = 'x''s';\nA = [1/2];\nb = [2 - nthroot(1 + 7, 3)^2];",
  );
  expect(WRITERS.Julia(tableau, '$x')).toContain('name = "\\$x"\nA = [1//2;;]');
});

test('a damaged text of any form is read, or refused with an InputError', () => {
  const damage = fc.string({
    unit: fc.constantFrom(...'|\n\t -*/^()[]{}=.,;:#%&\\"\'be09½√'.split('')),
    maxLength: 3,
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...SAMPLES),
      fc.nat(),
      fc.nat(6),
      damage,
      ([, text], place, cut, inserted) => {
        const at = place % text.length;
        const damaged = text.slice(0, at) + inserted + text.slice(at + cut);
        const { value, error } = tryReading(() => readTableau(damaged).tableau);
        return error ? (error.place?.to ?? 0) <= damaged.length : value.b.length === value.A.length;
      },
    ),
    { seed: 6, numRuns: 1000 },
  );
});

test.each(['#DIV/0!', '#N/A', 'NaN'])('a row that begins with %s is no comment or title', (cell) => {
  expect(() => readTableau(`${cell},0,0\n1,1,0\n,0.5,0.5`)).toThrow(
    `Line 1, column 1: “${cell}” stands where`,
  );
});
