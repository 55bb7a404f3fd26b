import { group, HAIRER_I } from './entry.ts';

export const OSCILLATIONS = group('Oscillations', [
  {
    id: 'oscillator',
    name: 'Harmonic oscillator',
    teaches: 'The true orbit closes. Euler’s method spirals outwards, however small the step.',
    lines: [
      "x'' = -ω^2 x",
      "x(0) = 1, x'(0) = 0",
      'ω = 1 in 0.2..5',
      't = 0..20',
      "invariant E = (x'^2 + ω^2 x^2)/2",
      "exact x = x(0) cos(ω t) + x'(0) sin(ω t)/ω",
    ],
    phasePlane: [0, 1],
  },
  {
    id: 'pendulum',
    name: 'Pendulum',
    teaches:
      'The energy should stay constant. With long steps it drifts, and the pendulum may swing over the top.',
    lines: [
      "θ'' = -g sin θ",
      "θ(0) = 2, θ'(0) = 0",
      'g = 1 in 0.1..10',
      't = 0..10',
      "invariant E = θ'^2/2 - g cos θ",
      'event θ = 0',
    ],
    phasePlane: [0, 1],
  },
  {
    id: 'van-der-pol',
    name: 'Van der Pol oscillator',
    teaches: 'Slow drifts alternate with quick jumps, and the step size follows. Raise μ to make it stiff.',
    lines: ["y'' = μ (1 - y^2) y' - y", "y(0) = 2, y'(0) = 0", 'μ = 2 in 0..20', 't = 0..10'],
    source: 'Van der Pol 1926',
    phasePlane: [0, 1],
  },
  {
    id: 'lotka-volterra',
    name: 'Lotka–Volterra predators and prey',
    teaches: 'The populations return to where they began. A gap in the loop is the method’s error.',
    lines: [
      "x' = a x - x y   # prey",
      "y' = x y - b y   # predators",
      'a = 1 in 0.2..3, b = 2 in 0.2..3',
      'x(0) = 1, y(0) = 2',
      't = 0..20',
      'invariant V = x - b ln x + y - a ln y',
    ],
    source: 'Lotka 1925; Volterra 1926',
    phasePlane: [0, 1],
  },
  {
    id: 'brusselator',
    name: 'Brusselator',
    teaches: 'A chemical clock that ticks when B > 1 + A². Steps are rejected as each burst begins.',
    lines: [
      "x' = A + x^2 y - (B + 1) x",
      "y' = B x - x^2 y",
      'A = 1 in 0.5..2, B = 3 in 0..6',
      'x(0) = 1.5, y(0) = 3',
      't = 0..20',
    ],
    source: HAIRER_I,
    phasePlane: [0, 1],
  },
]);
