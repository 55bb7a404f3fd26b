import { growth } from '../ingredients.ts';
import type { Example } from './example.ts';

const scheme = 'three-grids';
export const STIFF_RUN = { scheme, rtol: 0, atol: 1e-3 };

export const THREE_GRIDS_EXAMPLES: Example[] = [
  {
    id: 'local-is-not-global',
    title: 'A local tolerance is not a global error',
    caption:
      'Every step kept meets a tolerance of 10⁻⁴, yet the run ends 4.37 below the true 4.42. Three grids estimate that error to 0.2%, without knowing the answer.',
    problem: 'unstable-parabola',
    runs: [{ scheme, rtol: 1e-4, atol: 0 }],
    panels: ['solution', 'error-estimate', 'error-ratio'],
    cursor: { attempt: 30 },
  },
  {
    id: 'three-grids-step',
    title: 'One step on three grids',
    caption:
      'Euler’s method crosses each step whole, in halves and in thirds. Step forward to see the gaps become two estimates of the error, and a verdict.',
    problem: growth(3),
    runs: [{ scheme, method: 'euler', steps: 3 }],
    panels: ['stages', 'solution', 'error-estimate'],
    cursor: { attempt: 1, frame: 3 },
  },
  {
    id: 'error-shrinks-again',
    title: 'A global error can shrink again',
    caption:
      'The error on three grids (first run) grows to 1.5×10⁻⁴ at the peak and falls to 4×10⁻⁹, with est₂ always within 2.5% of it. With two grids (second run) the estimate is up to 30% low.',
    problem: 'bell-curve',
    runs: ['three', 'two'].map((grids) => ({ scheme, grids, rtol: 1e-4, atol: 0 })),
    panels: ['solution', 'error-estimate'],
    cursor: { attempt: 23 },
  },
  {
    id: 'estimate-alarm',
    title: 'The estimate raises its own alarm',
    caption:
      'At the limit of stability the coarse grid zigzags and spoils est₂, and the ratio of the two estimates gives that away. Choose the second run: with steps of at most 0.02, trust returns.',
    problem: 'stiff-approach',
    runs: [STIFF_RUN, { ...STIFF_RUN, maxStep: 0.02 }],
    panels: ['trust', 'error-estimate', 'stability'],
    cursor: { attempt: 56 },
  },
  {
    id: 'map-of-trust',
    title: 'How often is the estimate right?',
    caption:
      'Of 278 estimates, 85% are good and trusted, and no bad one is trusted. The alarms come where a component of the error is close to zero.',
    problem: 'chirp',
    runs: [{ scheme, rtol: 0, atol: 1e-4 }],
    panels: ['trust', 'solution', 'error-estimate'],
    cursor: { attempt: 100 },
  },
];
