import { cosineGrowth, decay } from '../ingredients.ts';
import type { Example } from './example.ts';

export const pseudo = (options: Record<string, number | string>) => ({ scheme: 'pseudo-rk', ...options });

const decayTo = (end: number) => ({ ...decay(end), from: 'unit-decay' });
const cosineGrowthTo = (end: number) => ({ ...cosineGrowth(end), from: 'cosine-growth' });

export const PSEUDO_RK_EXAMPLES: Example[] = [
  {
    id: 'free-retries',
    title: 'A rejected step for free',
    caption:
      'After a step of h = 0.5, the run finds σ = 1 too long and settles for 0.6, without evaluating f again. Slide σ: the stages stay put, while both results and their difference move.',
    problem: cosineGrowthTo(8),
    runs: [pseudo({ atol: 2e-3, firstStep: 0.5 })],
    cursor: { run: 0, attempt: 3, frame: 0 },
    panels: ['sigma'],
  },
  {
    id: 'order-without-convergence',
    title: 'Order is not convergence',
    caption:
      'Y₄ has order 4, but multiplies old errors by 5 or more in each step. Advancing with it gives y(1) = 597 for h = 1/16, and 3.1 × 10¹² for h = 1/32. With Y₅ the same stages converge.',
    problem: decayTo(1),
    runs: [pseudo({ steps: 16, formula: 'Y4' }), pseudo({ steps: 32, formula: 'Y4' }), pseudo({ steps: 16 })],
    settings: { 'error-ratio': { view: 'error' } },
    panels: ['solution', 'error-ratio'],
  },
  {
    id: 'parasitic-root',
    title: 'The parasitic root',
    caption:
      'A two-step method has a second root, which belongs to no solution. At hλ = −0.83 it leaves the unit circle: h = 0.75 decays, and h = 1 zigzags to −1.4 × 10⁷. Drag z across the edge.',
    problem: decayTo(60),
    runs: [pseudo({ h: 1 }), pseudo({ h: 0.75 })],
    settings: {
      'test-equation': { z: [-1, 0] },
      stability: { limits: false },
      solution: { interpolant: false, field: false },
    },
    panels: ['solution', 'stability', 'test-equation'],
  },
  {
    id: 'order-five-from-four',
    title: 'Order 5 from four evaluations',
    caption:
      'Both methods spend four evaluations on a step. By reusing the previous point and slope, the pseudo Runge–Kutta method reaches order 5, for which an explicit Runge–Kutta method needs six.',
    problem: cosineGrowthTo(2),
    runs: [pseudo({ h: 0.125 }), { scheme: 'fixed', method: 'rk4', h: 0.125 }],
    panels: ['convergence'],
  },
];
