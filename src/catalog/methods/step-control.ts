import { BLOCK_2_1_S4, BLOCK_3_2_S6 } from './block-formulae.ts';
import type { MethodEntry } from './entry.ts';

export const STEP_CONTROL: MethodEntry[] = [
  {
    id: 'vieira-conventional-2-1',
    name: 'Conventional 2(1) pair',
    source: 'After Vieira 1994, (7.8), (3.16)',
    provenance: 'rederived',
    note: 'The first half of the three-stage 2(1) block, as a pair of its own. All 2(1) pairs with two stages behave alike under step control.',
    orders: [2, 1],
    tableau: `
      0    |
      1/10 | 1/10
           | -4 5
           | 1/2 1/2`,
  },
  {
    id: 'vieira-sc-2-1-s3',
    name: 'Vieira SC 2(1), 3 stages',
    source: 'Vieira 1994, (7.7)',
    provenance: 'repaired',
    note: 'Some digits were restored from the row sums, the order conditions and the published stability polynomials.',
    orders: [2, 1],
    tableau: `
      0 |
      7/200 | 7/200
      493/700 | -1387/700 94/35
      | 1/10 1/5 7/10
      | -503/188 307/94 77/188`,
  },
  {
    ...BLOCK_2_1_S4,
    id: 'vieira-sc-2-1-s4',
    name: 'SC 2(1), 4 stages',
    source: 'After Vieira 1994, (7.10)',
    provenance: 'rederived',
    note: 'The four-stage 2(1) block again. It has the stability polynomials of Vieira’s pair, but nodes and weights chosen for Stagecraft.',
    aliasOf: 'vieira-block-2-1-s4',
  },
  {
    id: 'vieira-sc-3-2-s5',
    name: 'Vieira SC 3(2), 5 stages',
    source: 'Vieira 1994, (7.12)',
    orders: [3, 2],
    tableau: `
      0   |
      1/4 | 1/4
      3/8 | 425/4704 1339/4704
      4/5 | -40664/209375 1276/3125 122672/209375
      1   | 347/120 -989/330 -194/255 8375/4488
          | 17/120 -1/165 196/425 1675/4488 3/100
          | -19/1800 248/825 1288/3825 1675/4488 0`,
  },
  {
    ...BLOCK_3_2_S6,
    id: 'vieira-sc-3-2-s6',
    name: 'Vieira SC 3(2), 6 stages',
    source: 'Vieira 1994, (7.14)',
    provenance: 'repaired',
    note: 'The six-stage 3(2) block again. Two signs were restored from the sums of their rows.',
    aliasOf: 'vieira-block-3-2-s6',
  },
];
