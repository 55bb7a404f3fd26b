import { upTo } from '../ingredients.ts';
import type { Example } from './example.ts';

const DOPRI = 'dormand-prince-5-4';
const estimator = (name: string) => `vieira-estimator-${name}`;
export const corrected = (method: string, integrator: string, options: object) => ({
  method,
  scheme: 'correction',
  technique: 'correction',
  integrator,
  ...options,
});

const view = (name: string) => ({ 'error-estimate': { view: name } });

export const CORRECTION_EXAMPLES: Example[] = [
  {
    id: 'tolerance-is-not-error',
    title: 'A tolerance is not an error',
    caption:
      'Every step kept meets a tolerance of 10⁻⁶, yet the run ends at −0.989 and the truth at 0.913. The estimate sees it unaided: −1.877 for an error of −1.902.',
    problem: 'unstable-sine',
    runs: [corrected('vieira-block-4-3-s8', estimator('4-s7'), { control: 'chapter-6', rtol: 1e-6 })],
    settings: view('size'),
    panels: ['error-estimate', 'solution'],
  },
  {
    id: 'inside-the-correction',
    title: 'Solving for the correction',
    caption:
      'After each step of RK4, five more stages solve an equation for the error itself. Step on to see them, and where they put the true solution.',
    problem: 'cosine-growth',
    runs: [corrected('rk4', estimator('3-s5'), { steps: 10 })],
    cursor: { run: 0, attempt: 3, frame: 5 },
    panels: ['stages', 'error-estimate'],
  },
  {
    id: 'one-term-or-two',
    title: 'One term of the error, or two',
    caption:
      'At 80 steps, estimate over error ends at 1.008 in run 1 and 1.002 in run 2. Halving h halves the first miss and quarters the second: the slopes are near 1 and 2.',
    // Vieira stops some of the DETEST problems half-way.
    problem: upTo('detest-a2', 10),
    runs: [
      corrected('vieira-block-4-3-s8', estimator('4-s7'), { steps: 80 }),
      corrected('vieira-block-5-3-s9', estimator('5-s8'), { steps: 80 }),
    ],
    settings: {
      'error-estimate': { view: 'ratio', zoom: { of: 'ratio 0', x: [0, 10], y: [0.998, 1.012] } },
      convergence: { measure: 'ratio' },
    },
    panels: ['error-estimate', 'convergence'],
  },
  {
    id: 'a-special-integrator',
    title: 'Why the error needs its own integrator',
    caption:
      'Dormand–Prince, set to solve for its own error, finds 1% of it. Five stages that were designed for the job find 106%.',
    problem: upTo('detest-e5', 10),
    runs: [corrected(DOPRI, DOPRI, { steps: 20 }), corrected(DOPRI, estimator('3-s5'), { steps: 20 })],
    panels: ['error-estimate'],
  },
  {
    id: 'price-and-trust',
    title: 'Three estimates: price and trust',
    caption:
      'The same 62 steps each time. At the end Richardson finds 101% of the error for 1,250 evaluations, the correction 124% for 1,001, and Zadunaisky 16% for 1,187.',
    problem: 'detest-a3',
    runs: ['zadunaisky', 'correction', 'richardson'].map((technique) => ({
      method: DOPRI,
      scheme: 'correction',
      technique,
      control: 'chapter-6',
      rtol: 1e-6,
      firstStep: 0.1,
    })),
    panels: ['error-estimate'],
  },
];
