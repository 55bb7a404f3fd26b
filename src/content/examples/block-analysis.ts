import type { Example } from './example.ts';

const blocks = (...methods: string[]) => methods.map((method) => ({ scheme: 'fixed', method }));

export const BLOCK_ANALYSIS_EXAMPLES: Example[] = [
  {
    id: 'block-stability',
    title: 'Further along the real axis, for each evaluation',
    caption:
      'Five evaluations take this block as far as six take two Bogacki–Shampine steps. For each evaluation it is stable to 1.21 on the real axis, against 0.84. Neither region contains the other.',
    problem: 'cosine-growth',
    runs: blocks('vieira-block-3-2-s5'),
    panels: ['block'],
  },
  {
    id: 'block-equal-cost',
    title: 'A smaller region can be the better one',
    caption:
      'This block is stable to 11.08 on the real axis, and two half steps to 11.79. But it costs 8 evaluations, not 10. Choose “Per evaluation”, and it leads by 1.39 to 1.18.',
    problem: 'cosine-growth',
    runs: blocks('vieira-block-4-3-s8'),
    settings: { block: { scale: 'block' } },
    panels: ['block'],
  },
  {
    id: 'block-poor-interpolant',
    title: 'A poor interpolant',
    caption:
      'Between its nodes, the 7(6) interpolant has up to 377 times the leading error of the formula that controls the step: its extra condition, at θ = 4/5, is nearly singular. For the 6(5) block the ratio is 2.8.',
    problem: 'unit-decay',
    runs: blocks('vieira-block-7-6-s16', 'vieira-block-6-5-s12'),
    panels: ['block'],
  },
];
