import type { Example } from './example.ts';

const PANELS = ['tableau', 'order-conditions', 'properties', 'stability'];

const MISCOPIED_FEHLBERG = `0     |
1/4   | 1/4
3/8   | 3/32       9/32
12/13 | 1932/2197  -7200/2197  7296/2197
1     | 439/216    -8          3680/513    -845/4104
1/2   | -8/27      2           -3554/2565  1859/4104    -11/40
      | 16/135     0           6656/12825  28561/56430  -9/50   2/55
      | 25/216     0           1408/2565   2197/4104    -1/5    0`;

export const TABLEAU_EXAMPLES: Example[] = [
  {
    id: 'find-the-typo',
    title: 'One wrong digit',
    caption:
      'This copy of Fehlberg’s pair has one wrong digit, and its order has fallen from 5 to 1. The order conditions point to the entry. Repair it, and watch them come right.',
    runs: [{ method: { tableau: MISCOPIED_FEHLBERG, name: 'Fehlberg 4(5), miscopied' } }],
    panels: PANELS,
  },
  {
    id: 'hold-the-order',
    title: 'Design your own fourth-order method',
    caption:
      'Four stages of order 4 leave two degrees of freedom. Slide c₂ and the other entries follow. The error norm changes, but the region of stability cannot: all these methods share it.',
    runs: [{ method: 'rk4-three-eighths' }],
    panels: PANELS,
    settings: { tableau: { hold: true, entry: 'c 1' } },
  },
  {
    id: 'accuracy-or-stability',
    title: 'Accuracy or stability?',
    caption:
      'Dormand and Prince chose their pair for a small error norm. Slide c₃ to the right with the order held, and see what a longer real interval costs.',
    runs: [{ method: 'dormand-prince-5-4' }],
    panels: PANELS,
    settings: { tableau: { hold: true, entry: 'c 2' } },
  },
];
