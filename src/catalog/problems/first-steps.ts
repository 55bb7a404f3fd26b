import { group } from './entry.ts';

export const FIRST_STEPS = group('First steps', [
  {
    id: 'cosine-growth',
    name: 'Growth and decay in turn',
    teaches: 'The slope depends on both t and y, so every stage of a step finds a different one.',
    lines: ["y' = a y cos(t)", 'y(0) = 1, a = 1 in 0..3', 't = 0..8', 'exact y = y(0) exp(a sin t)'],
  },
  {
    id: 'test-equation',
    name: 'Test equation',
    teaches: 'Each step multiplies y by R(hλ). Lower λ until hλ leaves the stability region.',
    lines: ["y' = λ y", 'y(0) = 1, λ = -2 in -20..2', 't = 0..5', 'exact y = y(0) exp(λ t)'],
    source: 'Dahlquist 1963',
  },
  {
    id: 'logistic',
    name: 'Logistic growth',
    teaches: 'Errors grow while neighbouring solutions spread, and fade as they gather at the capacity K.',
    lines: [
      "y' = r y (1 - y/K)",
      'r = 1 in 0..4, K = 1 in 0.5..2',
      'y(0) = 0.1',
      't = 0..10',
      'exact y = K y(0) / (y(0) + (K - y(0)) exp(-r t))',
    ],
    source: 'Verhulst 1838',
  },
  {
    id: 'burden-faires',
    name: 'A textbook example',
    teaches: 'Simple enough to do by hand: take h = 0.2 and check each stage against your own arithmetic.',
    lines: ["y' = y - t^2 + 1", 'y(0) = 0.5', 't = 0..2', 'exact y = (t + 1)^2 + (y(0) - 1) exp(t)'],
    source: 'Burden & Faires, Numerical Analysis, sections 5.2 and 5.4',
  },
  {
    id: 'quadrature',
    name: 'A plain integral',
    teaches: 'When f ignores y, a method is a quadrature rule: the classical RK4 becomes Simpson’s rule.',
    lines: ["y' = cos(t)", 'y(0) = 0', 't = 0..20', 'exact y = y(0) + sin(t)'],
  },
  {
    id: 'fall-with-drag',
    name: 'Fall with air drag',
    teaches: 'The ground is met between two steps, so the interpolant has to find the moment of impact.',
    lines: [
      "y'' = -1 + y'^2",
      "y(0) = 1, y'(0) = 0",
      't = 0..5',
      'stop when y = 0 falling',
      "exact y = y(0) - ln(cosh t - y'(0) sinh t)",
    ],
  },
]);
