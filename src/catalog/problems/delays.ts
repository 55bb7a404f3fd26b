import { group } from './entry.ts';

export const DELAYS = group('Delays', [
  {
    id: 'delayed-logistic',
    name: 'Delayed logistic growth',
    teaches: 'Crowding acts one delay late. Past τ = 2π the population swings for ever.',
    lines: ["y' = 0.25y (1 - y(t - tau)/20)", 'y(t) = 1 for t <= 0', 'tau = 1 in 0.25..8', 't = 0..40'],
    source: 'Higham 1993',
  },
  {
    id: 'disease',
    name: 'A disease that comes back',
    teaches: 'Infection takes 1 unit of time and immunity lasts 10, so the outbreak returns in waves.',
    lines: [
      "y1' = y2(t-10) - y1 y2(t-1)",
      "y2' = y1 y2(t-1) - y2",
      "y3' = y2 - y2(t-10)",
      'y1(t) = 5 for t <= 0',
      'y2(t) = 0.1 for t <= 0',
      'y3(t) = 1 for t <= 0',
      't = 0..40',
      'invariant N = y1 + y2 + y3',
    ],
    source: 'The Kermack–McKendrick model in its usual form, as used by Higham 1993',
    phasePlane: [0, 1],
  },
]);
