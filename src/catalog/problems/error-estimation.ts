import { group } from './entry.ts';

// The other seven of Vieira's nine problems are DETEST's: docs/methods/correction.md says which.
export const ERROR_ESTIMATION = group('Estimating the global error', [
  {
    id: 'unstable-sine',
    name: 'A sine on a knife edge',
    teaches:
      'Every neighbour of sin t leaves it like exp(t), so errors that each pass the test end up ruining the answer.',
    lines: ["y' = y - sin(t) + cos(t)", 'y(0) = 0', 't = 0..20', 'exact y = sin(t) + y(0) exp(t)'],
    source: 'Vieira 1994, chapter 6, Problem 5',
  },
  {
    id: 'drifting-oscillator',
    name: 'Oscillator with a drift',
    teaches: 'Errors neither grow nor fade here: they turn with the oscillation and slowly add up.',
    lines: [
      "u' = v - t^2/5",
      "v' = -u + 2t/5",
      'u(0) = 0, v(0) = 1',
      't = 0..10',
      'exact u = u(0) cos(t) + v(0) sin(t)',
      'exact v = v(0) cos(t) - u(0) sin(t) + t^2/5',
    ],
    source: 'Vieira 1994, chapter 6, Problem 8',
  },
]);
