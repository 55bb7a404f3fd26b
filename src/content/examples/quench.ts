import type { Example } from './example.ts';

export const rk34q8 = (rtol: number, options = {}) => ({
  scheme: 'quench',
  method: 'ralston-3',
  rtol,
  ...options,
});
const withAndWithout = (rtol: number, options = {}) =>
  [true, false].map((quench) => rk34q8(rtol, { quench, referenceEstimate: 'off', ...options }));

const AS_IN_THE_PAPER = { grow: false, recheck: false };

export const ORBIT = [
  "x' = u, y' = v",
  "u' = -x/r^3, v' = -y/r^3",
  'r = sqrt(x^2 + y^2)',
  'x(0) = 0.5, y(0) = 0',
  'u(0) = 0, v(0) = sqrt(3)',
  't = 0..20',
].join('\n');

export const QUENCH_EXAMPLES: Example[] = [
  {
    id: 'quenched-swing',
    title: 'Quenching keeps the error under the line',
    caption:
      'Both runs control the error of each step. Where a component crosses zero, one reaches 113 times the tolerance; six quenches keep the other under it. The paper names no formulae: these are our choice.',
    problem: 'wide-swing',
    runs: withAndWithout(1e-5, AS_IN_THE_PAPER),
    panels: ['error-estimate'],
  },
  {
    id: 'quenched-orbit',
    title: 'Six quenches hold an orbit',
    caption:
      'Both runs take 144 steps. Left alone, the error reaches 69 times the tolerance. With six quenches it stays just under.',
    problem: { equations: ORBIT, from: 'kepler' },
    runs: withAndWithout(1e-4),
    panels: ['error-estimate', 'solution'],
  },
  {
    id: 'uncertain-reference',
    title: 'The reference has errors too',
    caption:
      'Chaos magnifies the error of the order-8 reference, the dotted line. From t = 18.5 the tolerance has to climb ahead of it, and at t = 21.7 the run gives up.',
    problem: 'lorenz',
    runs: [rk34q8(1e-4)],
    settings: { 'error-estimate': { zoom: { of: 'size 0', x: [-0.5, 25], y: [1e-11, 0.03] } } },
    panels: ['error-estimate'],
  },
  {
    id: 'price-of-quenching',
    title: 'The price of quenching',
    caption:
      'A step costs 56 evaluations in place of 5: 13 more for the reference, and 38 to estimate its error, the dotted line. The reference is far better than the value shown: quenching makes the error visible, and saves no work.',
    problem: 'wide-swing',
    runs: [rk34q8(1e-5, AS_IN_THE_PAPER), rk34q8(1e-5, { ...AS_IN_THE_PAPER, quench: false })],
    panels: ['error-estimate'],
  },
];
