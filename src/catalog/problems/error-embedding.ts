import { group } from './entry.ts';

const PAPER = 'Bu, Jung & Kim 2016';

export const EMBEDDING_PROBLEMS = group('Error embedding (Bu, Jung & Kim)', [
  {
    id: 'growth',
    name: 'Exponential growth',
    teaches: 'Neighbouring solutions spread apart, so every error grows after it is made.',
    lines: ["y' = y", 'y(0) = 1', 't = 0..4', 'exact y = y(0) exp(t)'],
  },
  {
    id: 'four-chirp',
    name: 'Four chirps',
    teaches: 'The solution swings ever faster. A long step can leave the domain of the logarithm.',
    lines: [
      "y1' = 2t y2^(1/5) y4",
      "y2' = 10t exp(5(y3 - 1)) y4",
      "y3' = 2t y4",
      "y4' = -2t ln(y1)",
      'y1(0) = 1, y2(0) = 1, y3(0) = 1, y4(0) = 1',
      't = 0..20',
    ],
    source: `${PAPER}, (3.1)`,
  },
  {
    id: 'van-der-pol-5',
    name: 'Van der Pol, μ = 5',
    teaches: 'Here it pays to advance with the higher order of a pair.',
    lines: ["y'' = μ (1 - y^2) y' - y", "y(0) = 2, y'(0) = 0", 'μ = 5 in 0..20', 't = 0..20'],
    source: `${PAPER}, (3.3), with a misprint corrected`,
    phasePlane: [0, 1],
  },
  {
    id: 'kepler-50-orbits',
    name: 'Kepler, fifty orbits',
    teaches: 'A slow drift in energy changes the period, and the planet ends far from where it began.',
    lines: [
      "x' = u, y' = v",
      "u' = -x/r^3, v' = -y/r^3",
      'r = sqrt(x^2 + y^2)',
      'x(0) = 0.4, y(0) = 0',
      'u(0) = 0, v(0) = 2',
      't = 0..100π',
      'invariant E = (u^2 + v^2)/2 - 1/r',
    ],
    source: `${PAPER}, (3.6)`,
    phasePlane: [0, 1],
  },
]);
