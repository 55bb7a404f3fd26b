import { group } from './entry.ts';

const PAPER = 'Nakashima, Some algorithm of step-size control for explicit pseudo Runge-Kutta method';

export const PSEUDO_RK_PROBLEMS = group('Two-step methods', [
  {
    id: 'nakashima-1',
    name: 'A growing and a fading mode',
    teaches:
      'The error of the first steps fades with one mode, and that of the later ones grows with the other.',
    lines: [
      "y' = -z",
      "z' = -3 y - 2 z",
      'y(0) = 2, z(0) = 2',
      'x = 0..4.5',
      'exact y = (3 y(0) - z(0))/4 exp(x) + (y(0) + z(0))/4 exp(-3 x)',
      'exact z = (z(0) - 3 y(0))/4 exp(x) + 3 (y(0) + z(0))/4 exp(-3 x)',
    ],
    source: `${PAPER}, problem 1, with its misprints repaired`,
  },
  {
    id: 'nakashima-2',
    name: 'Eigenvalues −2 and −96',
    teaches:
      'The fast mode is soon gone, but it holds the pseudo Runge–Kutta method to steps of about 0.83/96.',
    lines: [
      "y' = -y + 95 z",
      "z' = -y - 97 z",
      'y(0) = 1, z(0) = 1',
      'x = 0..1',
      'exact y = (95 (y(0) + z(0)) exp(-2 x) - (y(0) + 95 z(0)) exp(-96 x))/94',
      'exact z = ((y(0) + 95 z(0)) exp(-96 x) - (y(0) + z(0)) exp(-2 x))/94',
    ],
    source: `${PAPER}, problem 2, with its misprint repaired`,
  },
]);
