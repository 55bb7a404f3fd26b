import { group, HAIRER_I } from './entry.ts';

/** Each star's x, y, x' and y' at the start. Star i has mass i. */
const STARS = [
  [3, 3, 0, 0],
  [3, -3, 0, 0],
  [-1, 2, 0, 0],
  [-3, 0, 0, -1.25],
  [2, 0, 0, 1],
  [-2, -4, 1.75, 0],
  [2, 4, -1.5, 0],
];

function pleiadesLines(): string[] {
  const stars = STARS.map((_, index) => index + 1);
  const pairs = stars.flatMap((i) => stars.slice(i).map((j) => [i, j]));
  const times = (mass: number) => (mass === 1 ? '' : `${mass} `);
  // Both stars of a pair use the same difference, so it is computed once.
  const pull = (q: string, i: number, j: number) =>
    j > i ? `+ ${times(j)}w${i}${j} (${q}${j} - ${q}${i})` : `- ${times(j)}w${j}${i} (${q}${i} - ${q}${j})`;
  const acceleration = (q: string, i: number) =>
    stars
      .filter((j) => j !== i)
      .map((j) => pull(q, i, j))
      .join(' ')
      .replace(/^\+ /, '')
      .replace(/^- /, '-');
  const kinetic = stars.map((i) => `${times(i)}(x${i}'^2 + y${i}'^2)`).join(' + ');
  const potential = pairs.map(([i, j]) => `${i * j}/r${i}${j}`).join(' - ');
  return [
    '# Star i has mass i, and rij is its distance from star j.',
    '# Each pair needs 1/rij³ four times, so that has a name too.',
    ...stars.flatMap((i) => ['x', 'y'].map((q) => `${q}${i}'' = ${acceleration(q, i)}`)),
    ...pairs.map(
      ([i, j]) => `r${i}${j} = sqrt((x${j} - x${i})^2 + (y${j} - y${i})^2), w${i}${j} = 1/r${i}${j}^3`,
    ),
    ...STARS.map(
      ([x, y, u, v], k) =>
        `x${k + 1}(0) = ${x}, y${k + 1}(0) = ${y}, x${k + 1}'(0) = ${u}, y${k + 1}'(0) = ${v}`,
    ),
    't = 0..3',
    `invariant E = (${kinetic})/2 - ${potential}`,
  ];
}

export const ORBITS = group('Orbits and chaos', [
  {
    id: 'kepler',
    name: 'Kepler orbit',
    teaches:
      'One year of a planet with eccentricity ε. It needs short steps near the sun and long ones far from it.',
    lines: [
      "x' = u, y' = v",
      "u' = -x/r^3, v' = -y/r^3",
      'r = sqrt(x^2 + y^2)',
      'ε = 0.6 in 0..0.95',
      'x(0) = 1 - ε, y(0) = 0',
      'u(0) = 0, v(0) = sqrt((1 + ε)/(1 - ε))',
      't = 0..2π',
      'invariant E = (u^2 + v^2)/2 - 1/r',
      'invariant L = x v - y u',
    ],
    phasePlane: [0, 1],
  },
  {
    id: 'arenstorf',
    name: 'Arenstorf orbit',
    teaches:
      'A craft loops between Earth and Moon. The orbit closes only if the passes by the Moon are taken with care.',
    lines: [
      "x' = u, y' = v",
      "u' = x + 2v - (1 - μ)(x + μ)/r1^3 - μ (x - 1 + μ)/r2^3",
      "v' = y - 2u - (1 - μ) y/r1^3 - μ y/r2^3",
      'r1 = sqrt((x + μ)^2 + y^2)       # to the Earth',
      'r2 = sqrt((x - 1 + μ)^2 + y^2)   # to the Moon',
      'μ = 0.012277471 in 0.01..0.015',
      'x(0) = 0.994, y(0) = 0',
      'u(0) = 0, v(0) = -2.0015851063790824',
      't = 0..17.065216560157964',
      'invariant C = x^2 + y^2 + 2(1 - μ)/r1 + 2μ/r2 - u^2 - v^2',
    ],
    source: `Arenstorf 1963; ${HAIRER_I}`,
    phasePlane: [0, 1],
  },
  {
    id: 'lorenz',
    name: 'Lorenz system',
    teaches: 'Chaos magnifies every error. A tighter tolerance only puts off the moment when two runs part.',
    lines: [
      "x' = σ (y - x)",
      "y' = x (ρ - z) - y",
      "z' = x y - β z",
      'σ = 10 in 1..20, ρ = 28 in 0..50, β = 8/3 in 0.5..5',
      'x(0) = 1, y(0) = 1, z(0) = 1',
      't = 0..25',
    ],
    source: 'Lorenz 1963',
    phasePlane: [0, 2],
  },
  {
    id: 'pleiades',
    name: 'Pleiades',
    teaches:
      'Seven stars and 28 equations. Whenever two stars nearly collide, the step shrinks for them all.',
    lines: pleiadesLines(),
    source: HAIRER_I,
    phasePlane: [0, 2],
  },
]);
