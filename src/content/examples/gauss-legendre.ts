import type { Example } from './example.ts';

const scheme = 'rk-gauss-legendre';
const RK5 = 'fehlberg-4-5';

const GROWTH = { equations: "y' = y\ny(0) = 1\nx = 0..2\nexact y = y(0) exp(x)" };
const LOGISTIC = {
  equations: "y' = y/4 (1 - y/20)\ny(0) = 1\nx = 0..30\nexact y = 20 y(0)/(y(0) + (20 - y(0)) exp(-x/4))",
  from: 'slow-logistic',
};
const CIRCLE = {
  equations: "u' = v, v' = -u\nu(0) = 0, v(0) = 1\nx = 0..10\nexact u = sin(x)\nexact v = cos(x)",
};

export const GAUSS_LEGENDRE_EXAMPLES: Example[] = [
  {
    id: 'quadrature-jump',
    title: 'A quadrature leaves the error behind',
    caption:
      'Three steps let the error grow to 1.3×10⁻⁷. The quadrature jumps from where they began, and it falls to 3.5×10⁻⁸. On other problems it does not always fall.',
    problem: GROWTH,
    runs: [{ scheme, steps: 4 }],
    cursor: { run: 0, attempt: 4, frame: 2 },
    settings: { 'error-estimate': { view: 'signed' } },
    panels: ['stages', 'error-estimate'],
  },
  {
    id: 'quadrature-order',
    title: 'One more evaluation, one more order',
    caption:
      'The same fifth-order formula, with and without a quadrature after every third step. The quadrature makes it order 6: it loses at 114 evaluations, and has won by 228.',
    problem: LOGISTIC,
    runs: [
      { scheme, method: RK5, steps: 6 },
      { scheme: 'fixed', method: RK5, steps: 19 },
    ],
    panels: ['work-precision'],
  },
  {
    id: 'quadrature-weaker-part',
    title: 'The weaker part decides',
    caption:
      'A method of order r with m Gauss points has order min(r + 1, 2m). Two points drag this fifth-order formula down to 4, and three lift it to 6. Change m or the method.',
    problem: CIRCLE,
    runs: [2, 3].map((m) => ({ scheme, method: RK5, m, steps: 16 })),
    panels: ['convergence'],
  },
  {
    id: 'quadratures-discarded',
    title: 'Error control throws the quadratures away',
    caption:
      'In 19 of 25 subintervals the quadrature fails its test. What is left is mostly ordinary steps, so this run is no evidence of order 6.',
    problem: 'rational-hump',
    runs: [{ scheme, mode: 'paper', rtol: 1e-10, atol: 1e-12 }],
    panels: ['solution', 'step-size'],
  },
  {
    id: 'tandem-carries',
    title: 'The tandem method does the carrying',
    caption:
      'The values shown are off by up to 1.9×10⁻⁵. But every step starts from the order-8 tandem value, which is off by only 3.8×10⁻⁹: the run is really that method, with shorter steps.',
    problem: LOGISTIC,
    runs: [{ scheme, rtol: 1e-6, atol: 1e-10 }],
    settings: { 'error-estimate': { view: 'size' } },
    panels: ['error-estimate', 'stability'],
  },
];
