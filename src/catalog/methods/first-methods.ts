import type { MethodEntry } from './entry.ts';

export const FIRST_METHODS: MethodEntry[] = [
  {
    id: 'euler',
    name: 'Euler',
    source: 'Euler 1768',
    note: 'Follows the slope at the start of the step, all the way.',
    orders: [1],
    tableau: `
      0 |
        | 1`,
  },
  {
    id: 'midpoint',
    name: 'Explicit midpoint',
    source: 'Runge 1895',
    note: 'Goes half a step to find a better slope, then takes the whole step with it.',
    orders: [2],
    tableau: `
      0   |
      1/2 | 1/2
          | 0 1`,
  },
  {
    id: 'heun',
    name: 'Heun',
    source: 'Heun 1900',
    note: 'Averages the slopes at the two ends of an Euler step. Textbooks also call it improved Euler or the explicit trapezoidal rule.',
    orders: [2],
    tableau: `
      0 |
      1 | 1
        | 1/2 1/2`,
  },
  {
    id: 'ralston-2',
    name: 'Ralston 2',
    source: 'Ralston 1962',
    note: 'Chooses c₂ = 2/3 to make the error bound of a two-stage method smallest. Some books use the name for c₂ = 3/4.',
    orders: [2],
    tableau: `
      0   |
      2/3 | 2/3
          | 1/4 3/4`,
  },
  {
    id: 'kutta-3',
    name: 'Kutta 3',
    source: 'Kutta 1901',
    note: 'Becomes Simpson’s rule when f depends on t alone.',
    orders: [3],
    tableau: `
      0   |
      1/2 | 1/2
      1   | -1 2
          | 1/6 2/3 1/6`,
  },
  {
    id: 'heun-3',
    name: 'Heun 3',
    source: 'Heun 1900',
    orders: [3],
    tableau: `
      0   |
      1/3 | 1/3
      2/3 | 0 2/3
          | 1/4 0 3/4`,
  },
  {
    id: 'ralston-3',
    name: 'Ralston 3',
    source: 'Ralston 1962',
    note: 'Has the smallest error bound of the three-stage methods. Its first two stages are those of RK4.',
    orders: [3],
    tableau: `
      0   |
      1/2 | 1/2
      3/4 | 0 3/4
          | 2/9 1/3 4/9`,
  },
  {
    id: 'rk4',
    name: 'Classical Runge–Kutta',
    source: 'Kutta 1901',
    note: 'Four slopes give order 4. No explicit method of higher order gets by with as few stages as its order.',
    orders: [4],
    tableau: `
      0   |
      1/2 | 1/2
      1/2 | 0 1/2
      1   | 0 0 1
          | 1/6 1/3 1/3 1/6`,
  },
  {
    id: 'rk4-three-eighths',
    name: 'Kutta’s 3/8 rule',
    source: 'Kutta 1901',
    orders: [4],
    tableau: `
      0   |
      1/3 | 1/3
      2/3 | -1/3 1
      1   | 1 -1 1
          | 1/8 3/8 3/8 1/8`,
  },
  {
    id: 'gill-4',
    name: 'Gill 4',
    source: 'Gill 1951',
    note: 'Arranged to need little memory on the first computers.',
    orders: [4],
    tableau: `
      0   |
      1/2 | 1/2
      1/2 | (sqrt(2)-1)/2 (2-sqrt(2))/2
      1   | 0 -sqrt(2)/2 (2+sqrt(2))/2
          | 1/6 (2-sqrt(2))/6 (2+sqrt(2))/6 1/6`,
  },
];
