import type { Example } from './example.ts';

const BY_ORDER = ['euler', 'heun', 'kutta-3', 'rk4', 'nystrom-5', 'butcher-6', 'verner-sharp-7-6', 'dop853'];
const PAIRS = ['bogacki-shampine-3-2', 'dormand-prince-5-4', 'dop853'];

export const COMPARE_EXAMPLES: Example[] = [
  {
    id: 'orders-one-to-eight',
    title: 'Orders 1 to 8',
    caption:
      'Halving the step halves Euler’s error, and divides that of order 8 by about 256, until rounding takes over.',
    problem: 'cosine-growth',
    runs: BY_ORDER.map((method) => ({ method, scheme: 'fixed', steps: 32 })),
    panels: ['convergence'],
  },
  {
    id: 'work-precision-race',
    title: 'A race for accuracy',
    caption:
      'On an eccentric orbit, the more digits you want, the more a high order pays. Click a point to see that run’s orbit.',
    problem: 'kepler',
    runs: [
      { method: 'rk4', scheme: 'fixed', steps: 256 },
      ...PAIRS.map((method) => ({ method, scheme: 'adaptive', rtol: 1e-4 })),
    ],
    panels: ['work-precision', 'solution'],
  },
  {
    id: 'energy-drift',
    title: 'Energy that leaks',
    caption:
      'Both methods have order 4 and take the same steps. RK4 loses energy on every swing, while Gauss’s error only wobbles.',
    problem: 'pendulum',
    runs: ['rk4', 'gauss-4'].map((method) => ({ method, scheme: 'fixed', steps: 25 })),
    settings: { drift: { times: '100' } },
    panels: ['drift', 'convergence'],
  },
];
