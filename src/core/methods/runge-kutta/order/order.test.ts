import { expect, test } from 'vitest';
import { methodById, METHODS } from '../../../../catalog/methods.ts';
import { relativeError, respelt, typedMethod } from '../../../../testing/tableaux.ts';
import { describeOrder, errorCoefficients, orderOf, principalErrorNorm } from './order.ts';

const RK4_STAGES = '0 |; 1/2 | 1/2; 1/2 | 0 1/2; 1 | 0 0 1;';

function orderOfText(text: string) {
  const { tableau } = typedMethod(text);
  return orderOf(tableau, tableau.b);
}

test.each([
  ['1/6 1/3 1/3 1/6', 'order 4'],
  ['0.1667 0.3333 0.3333 0.1667', 'order 4, to about 1e-4'],
  ['0.1666 0.3333 0.3333 0.1667', 'order 4, to about 1e-4'],
  ['0.1666667 0.3333333 0.3333333 0.1666667', 'order 4, to about 1e-7'],
  ['0.16666667 0.33333333 0.33333333 0.16666667', 'order 4, to about 1e-8'],
  ['0.17 0.33 0.33 0.17', 'order 2'],
  ['0.167 0.333 0.333 0.167', 'order 2'],
  ['0.1676 0.3324 0.3324 0.1676', 'order 2'],
  ['1/6+1/10^40 1/3 1/3 1/6', 'order 0'],
])('the weights %s give %s', (weights, claim) => {
  expect(describeOrder(orderOfText(`${RK4_STAGES} | ${weights}`))).toBe(claim);
});

test('typed fractions that are approximations get their order, and a wrong last digit does not', () => {
  const text = respelt('prince-dormand-8-7');
  expect(describeOrder(orderOfText(text))).toBe('order 8, to about 1e-17');
  expect(orderOfText(text.replace('403863854/', '403863855/')).order).toBe(1);
});

test('a short decimal among long ones is not taken as cut', () => {
  expect(orderOfText(respelt('dop853').replace('0.037109375', '0.0371093751')).order).toBeLessThan(8);
});

test.each([
  { digits: 4, mostStages: 11 },
  { digits: 7, mostStages: 17 },
])(
  'printed to $digits digits, methods of up to $mostStages stages keep their orders',
  ({ digits, mostStages }) => {
    for (const { id, order, embeddedOrder } of METHODS.filter(({ stages }) => stages <= mostStages)) {
      const toPlaces = typedMethod(respelt(id, ({ value }) => value.toFixed(digits)));
      const toDigits = typedMethod(respelt(id, ({ value }) => value.toPrecision(digits)));
      for (const found of [toPlaces, toDigits])
        expect([found.order, found.embeddedOrder], id).toEqual([order, embeddedOrder]);
    }
  },
);

test('a node that is not its row sum lowers the order where f depends on t', () => {
  expect(orderOfText('0 |; 1/3 | 1/2; | 0 1')).toMatchObject({ order: 1, autonomousOrder: 2 });
  // The two errors cancel in Σ b c = 1/2, but not in Σ b c² = 1/3.
  const text = '0 |; 0.4 | 1/2; 0.6 | 0 1/2; 1 | 0 0 1; | 1/6 1/3 1/3 1/6';
  expect(orderOfText(text)).toMatchObject({ order: 2, autonomousOrder: 4 });
  expect(orderOfText('0 |; 1 | 1; 7 | 1 1; | 1/2 1/2 0').order).toBe(2);
});

test('three midpoint steps with cube roots make a method of order 4 (Yoshida 1990)', () => {
  const text = 'x = 1/(2 - cbrt(2)); y = 1 - 2*x; x/2 | x/2; 1/2 | x y/2; 1 - x/2 | x y x/2; | x y x';
  expect(typedMethod(text)).toMatchObject({ order: 4, explicit: false, fsal: false });
});

test('Euler’s method, extrapolated from 1, 2, …, 9 substeps, has order 9 with 37 stages', () => {
  const substeps = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const weightOf = (n: number) => substeps.map((m) => (m === n ? `1/${n}` : `${n}/(${n - m})`)).join('*');
  const stages = ['0 |'];
  const weights = [substeps.map(weightOf).join('+')];
  for (const n of substeps) {
    const skipped = '0 '.repeat(stages.length - 1);
    for (let k = 1; k < n; k++) {
      stages.push(`${k}/${n} | 1/${n} ${skipped}${`1/${n} `.repeat(k - 1)}`);
      weights.push(weightOf(n));
    }
  }
  expect(describeOrder(orderOfText(`${stages.join(';')}; | ${weights.join(' ')}`))).toBe('order 9');
});

test.each([
  ['rk4', 0.014504582343198208],
  ['ssprk-10-4', 0.002211223747053554],
  ['bogacki-shampine-5-4', 2.216932778474023e-5],
])('%s has the principal error norm that NodePy gives', (id, norm) => {
  expect(relativeError(principalErrorNorm(methodById(id).tableau), norm)).toBeLessThan(1e-8);
});

test('RK5(4)6M has the measures A, B and C in Vieira 1994, below (2.29)', () => {
  const { tableau } = methodById('dormand-prince-5-4-6m');
  const { b, bHat = [] } = tableau;
  const [T6, hatT6] = [b, bHat].map((row) => errorCoefficients(tableau, row, 6));
  const hatNorm = principalErrorNorm(tableau, bHat);
  expect(Math.hypot(...T6)).toBeCloseTo(0.001227, 6);
  expect(Math.hypot(...hatT6) / hatNorm).toBeCloseTo(1.2808, 4);
  expect(Math.hypot(...hatT6.map((x, i) => x - T6[i])) / hatNorm).toBeCloseTo(1.3436, 4);
});
