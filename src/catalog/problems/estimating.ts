import { group } from './entry.ts';

const source = (equation: string) => `Dekker & Verwer 1982, (${equation})`;

export const ESTIMATING = group('Trusting an error estimate', [
  {
    id: 'unstable-parabola',
    name: 'Unstable parabola',
    teaches: 'Every neighbour of this parabola leaves it like exp(10t), so tiny local errors end up huge.',
    lines: [
      "y' = 10 (y - t^2)",
      'y(0) = 0.02',
      't = 0..2',
      'exact y = 0.02 + 0.2t + t^2 + (y(0) - 0.02) exp(10t)',
    ],
    source: source('4.1'),
  },
  {
    id: 'three-body',
    name: 'Three-body orbit',
    teaches:
      'A closed orbit that twice skims the Earth. At a loose tolerance even the estimate of the error is lost.',
    lines: [
      "x' = u, y' = v",
      "u' = x + 2v - (1 - μ)(x + μ)/r1^3 - μ (x - 1 + μ)/r2^3",
      "v' = y - 2u - (1 - μ) y/r1^3 - μ y/r2^3",
      'r1 = sqrt((x + μ)^2 + y^2)       # to the Earth',
      'r2 = sqrt((x - 1 + μ)^2 + y^2)   # to the Moon',
      'μ = 1/82.45 in 0.01..0.015',
      'x(0) = 1.2, y(0) = 0',
      'u(0) = 0, v(0) = -1.04935750983032',
      't = 0..6.19216933131964',
    ],
    source: source('4.2'),
    phasePlane: [0, 1],
  },
  {
    id: 'bell-curve',
    name: 'Tall bell curve',
    teaches: 'The solution grows 65,536-fold and falls back, and the global error rises and falls with it.',
    lines: ["y' = -32 ln(2) t y", 'y(-1) = 1/1024', 't = -1..1', 'exact y = y(-1) 2^(16 - 16t^2)'],
    source: source('4.3'),
  },
  {
    id: 'stiff-approach',
    name: 'Stiff approach to 1',
    teaches: 'Stability sets the step here, and estimates that count on a smooth error go wrong.',
    lines: [
      "y' = -100 (y - t/(t + 1)) + 1/(t + 1)^2",
      'y(0) = 0',
      't = 0..2',
      'exact y = t/(t + 1) + y(0) exp(-100t)',
    ],
    source: source('4.4'),
  },
  {
    id: 'chirp',
    name: 'Chirp',
    teaches: 'A spiral that turns ever faster. Each component of the error crosses zero again and again.',
    lines: [
      "x' = x/(2(t + 1)) - 2t y",
      "y' = y/(2(t + 1)) + 2t x",
      'x(0) = 1, y(0) = 0',
      't = 0..8',
      'exact x = sqrt(t + 1) (x(0) cos(t^2) - y(0) sin(t^2))',
      'exact y = sqrt(t + 1) (x(0) sin(t^2) + y(0) cos(t^2))',
    ],
    source: source('4.5'),
    phasePlane: [0, 1],
  },
]);
