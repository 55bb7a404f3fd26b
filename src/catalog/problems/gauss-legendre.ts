import { group } from './entry.ts';

export const QUADRATURE_PROBLEMS = group('Gauss–Legendre quadrature', [
  {
    id: 'rational-hump',
    name: 'A rational hump',
    teaches: 'A quick rise and a long, slow fall, so the steps can keep growing.',
    lines: [
      "y' = 1/(1 + x^2) - 2y^2",
      'y(0) = 0',
      'x = 0..5',
      // Rederived for any y(0): this is a Riccati equation, and x/(1 + x²) is one solution.
      'exact y = x/(1 + x^2) + y(0)/((1 + x^2)^2 (1 + y(0) (atan(x) + x/(1 + x^2))))',
    ],
    source: 'Prentice 2008, IVP1',
  },
]);
