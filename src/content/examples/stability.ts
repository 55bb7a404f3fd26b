import type { Example } from './example.ts';

const fixedRuns = (methods: string[], h: number) => methods.map((method) => ({ method, scheme: 'fixed', h }));

export const STABILITY_EXAMPLES: Example[] = [
  {
    id: 'stability-regions',
    title: 'Stability regions, from Euler to RK4',
    caption:
      'On an oscillation the methods of order 1 and 2 grow however short the step; those of order 3 and 4 take in part of the imaginary axis. Drag the ringed point.',
    problem: 'oscillator',
    runs: fixedRuns(['euler', 'heun', 'kutta-3', 'rk4'], 0.5),
    panels: ['stability', 'test-equation'],
    settings: { 'test-equation': { z: [0, 1] } },
  },
  {
    id: 'stability-islands',
    title: 'The islands of Dormand–Prince',
    caption:
      'Each piece of a stability region surrounds a zero of R. Two of the six lie apart, on islands where the method damps a solution that should grow.',
    problem: 'mildly-stiff',
    runs: [{ method: 'dormand-prince-5-4', scheme: 'adaptive', rtol: 1e-3 }],
    panels: ['stability', 'test-equation'],
    cursor: { attempt: 100 },
    settings: {
      stability: { picture: 'modulus', roots: true },
      'test-equation': { z: [0.85, 3.55], view: 'size' },
    },
  },
  {
    id: 'order-star',
    title: 'An order star',
    caption:
      'Radau IIA has order 5, so six shaded sectors meet at the origin. Three close around its poles, and none crosses the imaginary axis: it is A-stable.',
    problem: 'test-equation',
    runs: fixedRuns(['radau-iia-5', 'rk4', 'gauss-6'], 0.5),
    panels: ['stability'],
    settings: { stability: { picture: 'star' } },
  },
  {
    id: 'l-stability',
    title: 'A-stable, or L-stable?',
    caption:
      'Both are stable at hλ = −50. But the trapezoidal rule multiplies the fast part by −0.92 a step, and rings; Radau IIA multiplies it by 0.04.',
    problem: 'stiff-relaxation',
    runs: fixedRuns(['trapezoidal', 'radau-iia-5'], 0.1),
    panels: ['stability', 'test-equation', 'solution'],
    settings: { 'test-equation': { z: [-50, 0] } },
  },
];
