import { group } from './entry.ts';

const QUENCHING = 'Prentice 2011';
const TAYLOR = 'Prentice 2023, Table 1';

export const GLOBAL_CONTROL = group('Global error control', [
  {
    id: 'wide-swing',
    name: 'A wide swing',
    teaches:
      'Where a component crosses zero, the error that a mixed tolerance allows shrinks a thousandfold.',
    lines: [
      "u' = v, v' = -u",
      'u(0) = 0, v(0) = 1000',
      'x = 0..20',
      'exact u = u(0) cos(x) + v(0) sin(x)',
      'exact v = v(0) cos(x) - u(0) sin(x)',
    ],
    source: QUENCHING,
    phasePlane: [0, 1],
  },
  {
    id: 'doubled-exponential',
    name: 'Growth from 2',
    teaches: 'Every Euler step falls short, so the relative error climbs steadily.',
    lines: ["y' = y", 'y(0) = 2', 'x = 0..5', 'exact y = y(0) exp(x)'],
    source: TAYLOR,
  },
  {
    id: 'hyperbola',
    name: 'Towards a pole',
    teaches: 'The solution steepens on its way to a pole at x = 0, and its errors grow with it.',
    lines: ["y' = y^2", 'y(-10) = 0.1', 'x = -10..-3', 'exact y = 1/(1/y(-10) - 10 - x)'],
    source: TAYLOR,
  },
  {
    id: 'slow-logistic',
    name: 'Slow logistic growth',
    teaches:
      'At the inflection, y = 10, the slope stops changing with y, and Euler’s local error changes sign.',
    lines: [
      "y' = y/4 (1 - y/20)",
      'y(0) = 1',
      'x = 0..20',
      'exact y = 20 y(0)/(y(0) + (20 - y(0)) exp(-x/4))',
    ],
    source: TAYLOR,
  },
  {
    id: 'square-root-growth',
    name: 'Square-root growth',
    teaches: 'Most of the error is made in the first steps, where the solution bends most.',
    lines: ["y' = 1/y", 'y(5) = 1', 'x = 5..25', 'exact y = sqrt(2x - 10 + y(5)^2)'],
    source: TAYLOR,
  },
  {
    id: 'gudermannian',
    name: 'Gudermannian',
    teaches: 'The solution bends one way and then the other, so later errors undo some of the earlier ones.',
    lines: ["y' = cos(y)", 'y(-1.2261911708835171) = -1', 'x = -1.2261911708835171..1.2261911708835171'],
    source: TAYLOR,
  },
  {
    id: 'unit-decay',
    name: 'Decay from 1',
    teaches: 'Neighbouring solutions gather, so old errors fade without any help.',
    lines: ["y' = -y", 'y(0) = 1', 'x = 0..10', 'exact y = y(0) exp(-x)'],
    source: TAYLOR,
  },
  {
    id: 'folding-mean-value',
    name: 'A folding mean value',
    teaches:
      'The solution is smooth, but the point at which it has its mean slope cannot be followed past y = 2π/3.',
    lines: ["y' = y + 2 sin(y)", 'y(0) = 1', 'x = 0..3'],
  },
]);
