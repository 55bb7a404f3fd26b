import type { MethodEntry } from './entry.ts';

export const ERROR_INTEGRATORS: MethodEntry[] = [
  {
    id: 'vieira-estimator-3-s5',
    name: 'Estimator 3, 5 stages',
    source: 'After Vieira 1994, (5.16)',
    provenance: 'rederived',
    note: 'Built to Vieira’s conditions and stability polynomial. Its error norm is 0.00387 and the published one 0.00703, so it is a different member of the family.',
    orders: [3],
    tableau: `
      0   |
      1/4 | 1/4
      1/2 | 0 1/2
      3/4 | -41401/137088 99697/137088 265/816
      1   | 37117/29988 -22585/29988 -32/51 8/7
          | 7/90 16/45 2/15 16/45 7/90`,
  },
  {
    id: 'vieira-estimator-3-s6',
    name: 'Estimator 3, 6 stages',
    source: 'After Vieira 1994, (5.22)',
    provenance: 'rederived',
    note: 'Built to Vieira’s conditions and stability polynomial. Its squared error norm is 0.0005556, against a published 0.000555.',
    orders: [3],
    tableau: `
      0    |
      1/5  | 1/5
      2/5  | 3/10 1/10
      3/5  | 3/10 3/20 3/20
      4/5  | 299167/1466400 -86987/244400 4295/4512 0
      9/10 | -522435/1251328 26699967/59438080 758919/1828864 315/1216 945/4864
           | 19/324 155/504 1/24 85/216 -5/72 152/567`,
  },
  {
    id: 'vieira-estimator-4-s7',
    name: 'Vieira estimator 4, 7 stages',
    source: 'Vieira 1994, (5.29)',
    provenance: 'reconstructed',
    note: 'Its eleven free parameters were fitted to the results in section 6.1 of the thesis, which it reproduces.',
    orders: [4],
    tableau: `
      0    |
      1/10 | 1/10
      1/5  | 0 1/5
      2/5  | -3/10 3/5 1/10
      3/5  | -11/25 23/25 -1/5 8/25
      4/5  | 67/250 -78/125 7/10 39/250 3/10
      1    | 359/190 -221/95 25/38 23/190 -5/38 15/19
           | 19/288 0 25/96 25/144 25/144 25/96 19/288`,
  },
  {
    id: 'vieira-estimator-4-s8',
    name: 'Vieira estimator 4, 8 stages',
    source: 'Vieira 1994, (5.37)',
    orders: [4],
    tableau: `
      0    |
      1/10 | 1/10
      1/5  | 0 1/5
      2/5  | -47/200 47/100 33/200
      3/5  | -3/5 4/5 3/10 1/10
      4/5  | -9/10 7/5 0 0 3/10
      9/10 | -33/4 201/20 0 0 -3/5 -3/10
      1    | -93697/133650 -12686/22275 3877/2475 6056/4455 -3449/2970 2617/4455 -1088/13365
           | 2197/32400 0 179/720 31/150 16/135 247/720 -136/2025 33/400`,
  },
  {
    id: 'vieira-estimator-5-s8',
    name: 'Vieira estimator 5, 8 stages',
    source: 'Vieira 1994, (5.45)',
    provenance: 'repaired',
    note: 'Six entries were restored from the row sums and the order conditions. It then gives the published stability polynomial and estimates.',
    orders: [5],
    tableau: `
      0    |
      1/20 | 1/20
      1/10 | 0 1/10
      1/5  | 0 0 1/5
      2/5  | -2/5 0 4/5 0
      3/5  | -3/5 0 1 0 1/5
      4/5  | 31441/25350 -1408/4225 -26232/21125 7/10 -3/10 93127/126750
      1    | -45477/15218 1408/1087 142833/38045 -7965/2174 73719/15218 -246621/76090 7605/7609
           | 23/2016 0 880/3969 -25/2016 1075/3024 65/1008 4225/14112 1087/18144`,
  },
];
