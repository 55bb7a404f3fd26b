import { cosineGrowth, decay } from '../ingredients.ts';
import type { Example } from './example.ts';

const scheme = 'block';
const SIXTH = 'vieira-block-6-5-s12';
const SEVENTH = 'vieira-block-7-6-s16';

export const BLOCK_EXAMPLES: Example[] = [
  {
    id: 'one-block',
    title: 'Two steps in one block',
    caption:
      'Six stages reach the midpoint, and only three more reach the end. Step forward to see both tests, and the quintic through the three points.',
    problem: cosineGrowth(2),
    runs: [{ scheme, method: 'vieira-block-5-4-s9', rtol: 0.02, firstStep: 2 }],
    panels: ['stages', 'solution'],
    cursor: { attempt: 1, frame: 6 },
  },
  {
    id: 'blocks-gain-an-order',
    title: 'A block gains an order at its end',
    caption:
      'The block 4(3) has order 4 at its midpoint, yet converges at order 5. Cash’s block begins with a step of order 5, and converges at order 6.',
    problem: cosineGrowth(4),
    runs: ['vieira-block-4-3-s8', 'cash-block-6-4'].map((method) => ({ scheme, method, steps: 8 })),
    panels: ['convergence', 'solution'],
    settings: { convergence: { measure: 'end' } },
  },
  {
    id: 'blind-block',
    title: 'A block that is blind to its second half',
    caption:
      'The slope jumps at t = 0.45, but this formula’s estimate uses no slope beyond 3/8 of the block. It is exactly 0, so the block is accepted with an error of −0.137.',
    problem: { equations: "y' = if(t < 0.45, 0, 1)\ny(0) = 0\nt = 0..1\nexact y = y(0) + max(0, t - 0.45)" },
    runs: [{ scheme, method: 'vieira-block-3-2-s5', rtol: 1e-3 }],
    panels: ['stages', 'solution'],
    cursor: { attempt: 1, frame: 7 },
  },
  {
    id: 'two-tests-a-block',
    title: 'Two tests in every block',
    caption:
      'Of 55 attempts, 38 are accepted and 11 are rejected at the end. The other 6 are abandoned at the midpoint, for 7 evaluations instead of 11, and are drawn at half length.',
    problem: 'detest-d4',
    runs: [{ scheme, method: SIXTH, rtol: 1e-12, atol: 1e-3 }],
    panels: ['step-size', 'solution'],
    cursor: { attempt: 13, frame: 9 },
    settings: { solution: { view: 'phase' } },
  },
  {
    id: 'wrong-between-nodes',
    title: 'Right at the nodes, wrong between them',
    caption:
      'At the ends of their blocks both runs stay within 2×10⁻¹¹. In between, the interpolant of 6(5) errs by up to 5.5×10⁻¹¹, but that of 7(6) by 4.9×10⁻⁹: nearly 50 times the tolerance.',
    problem: decay(20),
    runs: [SIXTH, SEVENTH].map((method) => ({ scheme, method, rtol: 1e-11, atol: 1e-10, firstOutput: 1 })),
    panels: ['interpolants'],
    settings: { interpolants: { view: 'error', allRuns: true, zoom: { of: '', x: [0, 4] } } },
  },
  {
    id: 'caution-is-cheaper',
    title: 'Caution can be cheaper',
    caption:
      'The first run takes 154 blocks, fails 44 times and spends 3,139 evaluations. With a smaller safety factor the second takes 171, fails 12 times and spends 2,911.',
    problem: 'detest-d5',
    runs: ['7(6)', '7(6) cautious'].map((code) => ({
      scheme,
      method: SEVENTH,
      code,
      rtol: 1e-12,
      atol: 1e-8,
    })),
    panels: ['step-size'],
  },
];
