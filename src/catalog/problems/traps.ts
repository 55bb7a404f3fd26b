import { group } from './entry.ts';

export const TRAPS = group('Traps', [
  {
    id: 'blow-up',
    name: 'Blow-up',
    teaches:
      'The solution ends at t = 1. Adaptive steps shrink to nothing there; fixed steps stride on past it.',
    lines: ["y' = y^2", 'y(0) = 1', 't = 0..2', 'exact y = y(0)/(1 - y(0) t)'],
  },
  {
    id: 'pulse',
    name: 'A short pulse',
    teaches:
      'A method knows f only at its stages, so a long step can miss the pulse. Set a largest step to catch it.',
    lines: [
      "y' = -y + A [1 < t < 1.05]",
      'y(0) = 1, A = 20 in 0..50',
      't = 0..2',
      'exact y = (y(0) + A (exp(min(t, 1.05)) - exp(min(t, 1)))) exp(-t)',
    ],
  },
  {
    id: 'cubic',
    name: 'Cubic with three zeros',
    teaches: 'From order 3 a method is exact here, so its steps grow until a single one spans several zeros.',
    lines: [
      "y' = 3t^2 + 12t - 4",
      'y(-8) = -120',
      't = -8..4',
      'event y = 0',
      'exact y = (t + 6)(t + 2)(t - 2) + (y(-8) + 120)',
    ],
  },
  {
    id: 'peak',
    name: 'A sharp peak',
    teaches:
      'A small error at the foot is magnified hundreds of times at the top, and shrinks again on the way down.',
    lines: ["y' = -200 t y^2", 'y(-0.5) = 1/26', 't = -0.5..0.5', 'exact y = 1/(100 t^2 + 1/y(-0.5) - 25)'],
  },
]);
