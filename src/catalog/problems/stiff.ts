import { group } from './entry.ts';

const relaxation = (rate: string) => [
  "y' = -k (y - cos t)",
  `y(0) = 0, k = ${rate}`,
  't = 0..1.5',
  'c = k/(k^2 + 1)',
  'exact y = c (k cos t + sin t) + (y(0) - c k) exp(-k t)',
];

export const STIFF = group('Stiff problems', [
  {
    id: 'curtiss-hirschfelder',
    name: 'Curtiss–Hirschfelder',
    teaches: 'The solution soon follows cos t, yet Euler’s method zigzags ever wider once h passes 2/k.',
    lines: relaxation('50 in 1..200'),
    source: 'Curtiss & Hirschfelder 1952',
  },
  {
    id: 'mildly-stiff',
    name: 'Mildly stiff system',
    teaches:
      'The eigenvalues are −1 and −k. Long after the fast part has died, it holds hλ on the stability boundary.',
    lines: [
      "x' = v",
      "v' = -k x - (k + 1) v",
      'k = 100 in 2..1000',
      'x(0) = 1, v(0) = 0',
      't = 0..10',
      'c = (x(0) + v(0))/(k - 1)',
      'exact x = (x(0) + c) exp(-t) - c exp(-k t)',
    ],
    phasePlane: [0, 1],
  },
  {
    id: 'stiff-relaxation',
    name: 'Stiff relaxation',
    teaches:
      'An explicit pair takes about as many steps at a loose tolerance as at a tighter one: stability sets the pace.',
    lines: relaxation('500 in 10..5000'),
  },
  {
    id: 'fast-decay',
    name: 'Fast decay',
    teaches:
      'The solution is gone in an instant. From then on, all that is left to watch is the step-size controller.',
    lines: ["y' = -k y", 'y(0) = 1', 'k = 1000 in 100..2000', 't = 0..3', 'exact y = y(0) exp(-k t)'],
  },
  {
    id: 'turning-eigenvalues',
    name: 'Turning eigenvalues',
    teaches:
      'The eigenvalues −k exp(±it) swing from the real axis to the imaginary one, so hλ tours the stability boundary.',
    lines: [
      "x' = -k (x cos t + y sin t + 1)",
      "y' = -k (-x sin t + y cos t + 1)",
      'k = 2000 in 200..4000',
      'x(0) = 1, y(0) = 0',
      't = 0..1.57',
    ],
    source: 'Vieira 1994, (7.5)',
  },
  {
    id: 'robertson',
    name: 'Robertson’s reactions',
    teaches: 'Rate constants nine powers of ten apart cost an explicit method tens of thousands of steps.',
    lines: [
      "x' = -k1 x + k3 y z",
      "y' = k1 x - k2 y^2 - k3 y z",
      "z' = k2 y^2",
      'k1 = 0.04 in 0.01..0.1, k2 = 3e7 in 1e6..1e8, k3 = 1e4 in 1e3..1e5',
      'x(0) = 1, y(0) = 0, z(0) = 0',
      't = 0..40',
      'invariant M = x + y + z',
    ],
    source: 'Robertson 1966',
  },
  {
    id: 'van-der-pol-stiff',
    name: 'Van der Pol, very stiff',
    teaches: 'Long stiff drifts end in sudden jumps. An explicit method would need over a million steps.',
    lines: ["y'' = μ (1 - y^2) y' - y", "y(0) = 2, y'(0) = 0", 'μ = 1000 in 100..2000', 't = 0..3000'],
    source: 'Van der Pol 1926',
    phasePlane: [0, 1],
  },
]);
