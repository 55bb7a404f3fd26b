import type { Example } from './example.ts';

export const euler = (rtol: number, options = {}) => ({
  scheme: 'taylor-lagrange',
  method: 'euler',
  rtol,
  ...options,
});

const at = (attempt: number, frame = 0) => ({ run: 0, attempt, frame });

export const TAYLOR_LAGRANGE_EXAMPLES: Example[] = [
  {
    id: 'euler-sawtooth',
    title: 'The sawtooth',
    caption:
      'Euler’s error climbs to the tolerance and is quenched, 16 times in 71 nodes. Without quenching, the same steps end 20% short.',
    problem: 'doubled-exponential',
    runs: [euler(1e-2), euler(1e-2, { quench: false })],
    cursor: at(25, 3),
    settings: { 'error-estimate': { zoom: { of: 'size 0', x: [-0.15, 5.15], y: [1e-13, 30] } } },
    panels: ['error-estimate'],
  },
  {
    id: 'moving-mean-value',
    title: 'The mean value theorem, moving',
    caption:
      'Point along the curve. Whoever knows the height μ of the parallel tangent can reach the solution from the start in one straight step.',
    problem: 'doubled-exponential',
    runs: [euler(1e-2)],
    cursor: at(66),
    panels: ['mean-value'],
  },
  {
    id: 'who-does-the-work',
    title: 'Who does the work?',
    caption:
      'At 10⁻⁶ all but three nodes are quenched, for over 18,000 evaluations. The accuracy comes from DOP853, which ends within the same tolerance after about 100 when it is given y itself.',
    problem: 'doubled-exponential',
    runs: [euler(1e-6), { scheme: 'adaptive', method: 'dop853', rtol: 1e-7 }],
    panels: ['error-estimate'],
  },
  {
    id: 'reboots-at-inflection',
    title: 'Reboots at the inflection',
    caption:
      'With a reboot tolerance of 10⁻¹⁰ there are 12 reboots, crowded around x = 11.8, where the slope stops changing with y. At 10⁻⁷ there are none.',
    problem: {
      equations: "y' = y/4 (1 - y/20)\ny(0) = 1\nx = 0..50\nexact y = 20 y(0)/(y(0) + (20 - y(0)) exp(-x/4))",
      from: 'slow-logistic',
    },
    runs: [1e-10, 1e-7].map((rebootTolerance) => euler(1e-4, { rebootTolerance })),
    cursor: at(620),
    panels: ['mean-value'],
  },
  {
    id: 'mu-folds',
    title: 'Where μ folds',
    caption:
      'The solution is smooth, yet μ turns vertical at the height 2π/3, and without reboots the run stops at x = 1.80. Three reboots carry the second run to the end.',
    problem: 'folding-mean-value',
    runs: [euler(1e-4, { reboots: false }), euler(1e-4)],
    cursor: at(600),
    panels: ['mean-value'],
  },
];
