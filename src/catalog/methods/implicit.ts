import type { MethodEntry } from './entry.ts';

export const IMPLICIT: MethodEntry[] = [
  {
    id: 'backward-euler',
    name: 'Backward Euler',
    source: 'Hairer & Wanner 1996, section IV.3',
    note: 'Follows the slope at the end of the step, which it must solve for.',
    orders: [1],
    tableau: `
      1 | 1
        | 1`,
  },
  {
    id: 'implicit-midpoint',
    name: 'Implicit midpoint',
    source: 'Hairer & Wanner 1996, section IV.5',
    note: 'The Gauss–Legendre method with one stage.',
    orders: [2],
    tableau: `
      1/2 | 1/2
          | 1`,
  },
  {
    id: 'trapezoidal',
    name: 'Trapezoidal rule',
    source: 'Hairer & Wanner 1996, section IV.5',
    note: 'The Lobatto IIIA method with two stages.',
    orders: [2],
    tableau: `
      0 | 0 0
      1 | 1/2 1/2
        | 1/2 1/2`,
  },
  {
    id: 'gauss-4',
    name: 'Gauss–Legendre 4',
    source: 'Hammer & Hollingsworth 1955; Hairer & Wanner 1996, section IV.5',
    orders: [4],
    tableau: `
      1/2-sqrt(3)/6 | 1/4 1/4-sqrt(3)/6
      1/2+sqrt(3)/6 | 1/4+sqrt(3)/6 1/4
      | 1/2 1/2`,
  },
  {
    id: 'gauss-6',
    name: 'Gauss–Legendre 6',
    source: 'Butcher 1964; Hairer & Wanner 1996, section IV.5',
    orders: [6],
    tableau: `
      1/2-sqrt(15)/10 | 5/36 2/9-sqrt(15)/15 5/36-sqrt(15)/30
      1/2 | 5/36+sqrt(15)/24 2/9 5/36-sqrt(15)/24
      1/2+sqrt(15)/10 | 5/36+sqrt(15)/30 2/9+sqrt(15)/15 5/36
      | 5/18 4/9 5/18`,
  },
  {
    id: 'radau-ia-3',
    name: 'Radau IA 3',
    source: 'Ehle 1969; Hairer & Wanner 1996, section IV.5',
    orders: [3],
    tableau: `
      0   | 1/4 -1/4
      2/3 | 1/4 5/12
          | 1/4 3/4`,
  },
  {
    id: 'radau-iia-3',
    name: 'Radau IIA 3',
    source: 'Ehle 1969; Hairer & Wanner 1996, section IV.5',
    orders: [3],
    tableau: `
      1/3 | 5/12 -1/12
      1   | 3/4 1/4
          | 3/4 1/4`,
  },
  {
    id: 'radau-iia-5',
    name: 'Radau IIA 5',
    source: 'Ehle 1969; Hairer & Wanner 1996, section IV.5',
    orders: [5],
    tableau: `
      (4-sqrt(6))/10 | (88-7*sqrt(6))/360 (296-169*sqrt(6))/1800 (-2+3*sqrt(6))/225
      (4+sqrt(6))/10 | (296+169*sqrt(6))/1800 (88+7*sqrt(6))/360 (-2-3*sqrt(6))/225
      1 | (16-sqrt(6))/36 (16+sqrt(6))/36 1/9
      | (16-sqrt(6))/36 (16+sqrt(6))/36 1/9`,
  },
  {
    id: 'lobatto-iiia-4',
    name: 'Lobatto IIIA 4',
    source: 'Ehle 1969; Hairer & Wanner 1996, section IV.5',
    orders: [4],
    tableau: `
      0   | 0 0 0
      1/2 | 5/24 1/3 -1/24
      1   | 1/6 2/3 1/6
          | 1/6 2/3 1/6`,
  },
  {
    id: 'lobatto-iiic-2',
    name: 'Lobatto IIIC 2',
    source: 'Chipman 1971; Hairer & Wanner 1996, section IV.5',
    orders: [2],
    tableau: `
      0 | 1/2 -1/2
      1 | 1/2 1/2
        | 1/2 1/2`,
  },
  {
    id: 'lobatto-iiic-4',
    name: 'Lobatto IIIC 4',
    source: 'Chipman 1971; Hairer & Wanner 1996, section IV.5',
    orders: [4],
    tableau: `
      0   | 1/6 -1/3 1/6
      1/2 | 1/6 5/12 -1/12
      1   | 1/6 2/3 1/6
          | 1/6 2/3 1/6`,
  },
  {
    id: 'sdirk-2',
    name: 'Alexander SDIRK 2',
    source: 'Alexander 1977',
    note: 'L-stable, and on y′ = λy the same as TR-BDF2.',
    orders: [2],
    tableau: `
      1-sqrt(2)/2 | 1-sqrt(2)/2 0
      1 | sqrt(2)/2 1-sqrt(2)/2
      | sqrt(2)/2 1-sqrt(2)/2`,
  },
  {
    id: 'crouzeix-3',
    name: 'Crouzeix SDIRK 3',
    source: 'Crouzeix 1975; Nørsett 1974',
    note: 'Two diagonals give order 3 with two stages. This is the A-stable one.',
    orders: [3],
    tableau: `
      1/2+sqrt(3)/6 | 1/2+sqrt(3)/6 0
      1/2-sqrt(3)/6 | -sqrt(3)/3 1/2+sqrt(3)/6
      | 1/2 1/2`,
  },
  {
    id: 'sdirk-4-3',
    name: 'Hairer–Wanner SDIRK 4(3)',
    source: 'Hairer & Wanner 1996, section IV.6',
    note: 'Use the second row only to estimate the error: it is not A-stable.',
    orders: [4, 3],
    tableau: `
      1/4   | 1/4 0 0 0 0
      3/4   | 1/2 1/4 0 0 0
      11/20 | 17/50 -1/25 1/4 0 0
      1/2   | 371/1360 -137/2720 15/544 1/4 0
      1     | 25/24 -49/48 125/16 -85/12 1/4
            | 25/24 -49/48 125/16 -85/12 1/4
            | 59/48 -17/96 225/32 -85/12 0`,
  },
  {
    id: 'tr-bdf2',
    name: 'TR-BDF2',
    source: 'Bank et al. 1985; as a pair: Hosea & Shampine 1996',
    note: 'The row of order 2 advances, because the row of order 3 is not A-stable.',
    orders: [2, 3],
    tableau: `
      0 | 0 0 0
      2-sqrt(2) | 1-sqrt(2)/2 1-sqrt(2)/2 0
      1 | sqrt(2)/4 sqrt(2)/4 1-sqrt(2)/2
      | sqrt(2)/4 sqrt(2)/4 1-sqrt(2)/2
      | (4-sqrt(2))/12 (4+3*sqrt(2))/12 (2-sqrt(2))/6`,
  },
];
