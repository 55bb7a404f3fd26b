import { outerPlanetLines } from './detest-planets.ts';
import { group } from './entry.ts';

const HULL = 'Hull, Enright, Fellen & Sedgwick 1972';
const ENRIGHT = 'Enright & Pryce 1987';

type Member = [name: string, teaches: string, ...lines: string[]];

/** The problems of a class are numbered from 1, and all run from t = 0 to 20. */
const detestClass = (letter: string, title: string, members: Member[], source = HULL) =>
  group(
    `DETEST ${letter}: ${title}`,
    members.map(([name, teaches, ...lines], i) => ({
      id: `detest-${letter.toLowerCase()}${i + 1}`,
      name: `${letter}${i + 1}: ${name}`,
      teaches,
      lines: [...lines, 't = 0..20'],
      source,
    })),
  );

const upTo = (n: number) => Array.from({ length: n }, (_, i) => i + 1);
const times = (factor: number) => (factor === 1 ? '' : `${factor} `);
const allInFirst = (n: number) =>
  upTo(n)
    .map((i) => `y${i}(0) = ${i === 1 ? 1 : 0}`)
    .join(', ');

/** Ten substances, of which the ith decays into the next at `rate(i)`. */
const decayChain = (rate: (i: number) => number) => [
  "y1' = -y1",
  ...upTo(8).map((i) => `y${i + 1}' = ${times(rate(i))}y${i} - ${times(rate(i + 1))}y${i + 1}`),
  `y10' = ${times(rate(9))}y9`,
  allInFirst(10),
];

/** The last substance holds whatever the other nine have lost. */
function poissonSolution(): string[] {
  const factorial = (n: number) => upTo(n).reduce((product, k) => product * k, 1);
  const terms = ['1', 't', ...upTo(7).map((k) => `t^${k + 1}/${factorial(k + 1)}`)];
  return [
    'exact y1 = y1(0) exp(-t)',
    ...terms.slice(1).map((term, k) => `exact y${k + 2} = y1(0) exp(-t) ${term}`),
    `exact y10 = y1(0) (1 - exp(-t) (${terms.join(' + ')}))`,
  ];
}

const heatedRod = (n: number) => [
  ...upTo(n).map((i) => `y${i}' = ${i > 1 ? `y${i - 1} - ` : '-'}2 y${i}${i < n ? ` + y${i + 1}` : ''}`),
  allInFirst(n),
];

const orbit = (eccentricity: number, teaches: string): Member => [
  `orbit of eccentricity ${eccentricity}`,
  teaches,
  "x' = u, y' = v",
  "u' = -x/r^3, v' = -y/r^3",
  'r = sqrt(x^2 + y^2)',
  `ε = ${eccentricity} in 0..0.95`,
  'x(0) = 1 - ε, y(0) = 0',
  'u(0) = 0, v(0) = sqrt((1 + ε)/(1 - ε))',
  'invariant E = (u^2 + v^2)/2 - 1/r',
  'invariant L = x v - y u',
];

const overCusps = (name: string, time = 't') =>
  upTo(19)
    .map((i) => `${name}(${time} - ${i})`)
    .join(' + ');

export const DETEST = [
  ...detestClass('A', 'single equations', [
    [
      'exponential decay',
      'The solution falls by nine powers of ten, so rtol and atol ask for very different steps.',
      "y' = -y",
      'y(0) = 1',
      'exact y = y(0) exp(-t)',
    ],
    [
      'cubic decay',
      'The decay slows as it goes, and the steps can grow all the way.',
      "y' = -y^3/2",
      'y(0) = 1',
      'exact y = y(0)/sqrt(1 + y(0)^2 t)',
    ],
    [
      'growth and decay in turn',
      'Errors swell and shrink with the solution, three times over.',
      "y' = y cos(t)",
      'y(0) = 1',
      'exact y = y(0) exp(sin t)',
    ],
    [
      'logistic curve',
      'So smooth that a few long steps are enough.',
      "y' = (y/4)(1 - y/20)",
      'y(0) = 1',
      'exact y = 20/(1 + (20/y(0) - 1) exp(-t/4))',
    ],
    [
      'spiral',
      'The graph is an arc of a logarithmic spiral, and steepens towards the end.',
      "y' = (y - t)/(y + t)",
      'y(0) = 4',
    ],
  ]),
  ...detestClass('B', 'small systems', [
    [
      'predators and prey',
      'Quiet spells alternate with bursts, and an error in timing builds up.',
      "x' = 2(x - x y)",
      "y' = x y - y",
      'x(0) = 1, y(0) = 3',
      'invariant V = x - ln(x) + 2(y - ln(y))',
    ],
    [
      'linear reaction',
      'Once the three amounts have levelled out, only stability limits the step.',
      "x' = y - x",
      "y' = x - 2y + z",
      "z' = y - z",
      'x(0) = 2, y(0) = 0, z(0) = 1',
      'm = (x(0) + y(0) + z(0))/3, a = (x(0) - z(0))/2, b = (m - y(0))/2',
      'exact x = m + a exp(-t) + b exp(-3t)',
      'exact y = m - 2b exp(-3t)',
      'exact z = m - a exp(-t) + b exp(-3t)',
      'invariant M = x + y + z',
    ],
    [
      'nonlinear reaction',
      'Every Runge–Kutta method keeps the total amount, since it is a linear invariant.',
      "x' = -x",
      "y' = x - y^2",
      "z' = y^2",
      'x(0) = 1, y(0) = 0, z(0) = 0',
      'invariant M = x + y + z',
    ],
    [
      'curve on a torus',
      'The true path closes after each turn round the ring.',
      "x' = -y - x z/r",
      "y' = x - y z/r",
      "z' = x/r",
      'r = sqrt(x^2 + y^2)',
      'x(0) = 3, y(0) = 0, z(0) = 0',
      'exact x = (x(0) - 1 + cos t) cos t',
      'exact y = (x(0) - 1 + cos t) sin t',
      'exact z = sin t',
    ],
    [
      'spinning rigid body',
      'The solution is Jacobi’s sn, cn and dn. Two quadratic invariants show the drift.',
      "x' = y z",
      "y' = -x z",
      "z' = -0.51 x y",
      'x(0) = 0, y(0) = 1, z(0) = 1',
      'invariant A = x^2 + y^2',
      'invariant B = 0.51 x^2 + z^2',
    ],
  ]),
  ...detestClass('C', 'larger systems', [
    [
      'decay chain',
      'A wave of material passes down ten substances that all decay at one rate.',
      ...decayChain(() => 1),
      ...poissonSolution(),
    ],
    [
      'quickening decay chain',
      'The rates run from 1 to 9, and the fastest limits the step to the end.',
      ...decayChain((i) => i),
      'exact y1 = y1(0) exp(-t)',
      'exact y2 = y1(0) exp(-t) (1 - exp(-t))',
      ...upTo(7).map((k) => `exact y${k + 2} = y1(0) exp(-t) (1 - exp(-t))^${k + 1}`),
      'exact y10 = y1(0) (1 - exp(-t))^9',
    ],
    [
      'heat in a short rod',
      'Heat spreads over ten points. The eigenvalues reach nearly to −4.',
      ...heatedRod(10),
    ],
    [
      'heat in a long rod',
      'With 51 points the far end stays tiny, which makes relative control expensive.',
      ...heatedRod(51),
    ],
    [
      'the outer planets',
      'Thirty equations follow Jupiter to Pluto for 2,000 days, yet long steps will do.',
      ...outerPlanetLines(),
    ],
  ]),
  ...detestClass('D', 'orbits', [
    orbit(0.1, 'Three turns of a near circle, where equal steps do almost as well as any.'),
    orbit(0.3, 'An error in the energy changes the period, so the planet falls ever more out of step.'),
    orbit(0.5, 'The planet is three times as fast at its nearest as at its furthest.'),
    orbit(0.7, 'The steps crowd together at each pass by the sun.'),
    orbit(0.9, 'Nearly all of the error is made in the brief passes by the sun.'),
  ]),
  ...detestClass('E', 'second-order equations', [
    [
      'Bessel’s equation',
      'An oscillation that fades like one over the root of t.',
      "y'' = -y'/(t + 1) - (1 - 0.25/(t + 1)^2) y",
      "y(0) = sqrt(2/π) sin(1), y'(0) = sqrt(2/π) (cos(1) - sin(1)/2)",
      "a = y(0), b = y'(0) + y(0)/2",
      'exact y = (a cos t + b sin t)/sqrt(t + 1)',
    ],
    [
      'Van der Pol’s equation',
      'Errors across the limit cycle die away, and errors along it stay.',
      "y'' = (1 - y^2) y' - y",
      "y(0) = 2, y'(0) = 0",
    ],
    [
      'Duffing’s equation',
      'A soft spring is shaken faster than it would swing by itself.',
      "y'' = y^3/6 - y + 2 sin(2.78535 t)",
      "y(0) = 0, y'(0) = 0",
    ],
    [
      'fall with drag',
      'The speed creeps up to its limit, and long steps are enough.',
      "y'' = 0.032 - 0.4 y'^2",
      "y(0) = 30, y'(0) = 0",
      "exact y = y(0) + 2.5 ln(cosh(sqrt(0.0128) t) + y'(0) sinh(sqrt(0.0128) t)/sqrt(0.08))",
    ],
    [
      'pursuit curve',
      'The steps shorten as the singularity at t = 25 draws near.',
      "y'' = sqrt(1 + y'^2)/(25 - t)",
      "y(0) = 0, y'(0) = 0",
      "c = y'(0) + sqrt(1 + y'(0)^2)",
      'exact y = y(0) + 12.5 c ln(25/(25 - t)) + t*(t - 50)/(100 c)',
    ],
  ]),
  ...detestClass(
    'F',
    'jumps and kinks',
    [
      [
        'square-wave forcing',
        'The force flips at every whole t, in time with a swing that grows.',
        "y'' = 0.2 y' - (π^2 + 0.01) y + 1 - 2 mod(floor(t), 2)",
        "y(0) = 0, y'(0) = 0",
      ],
      [
        'switched decay',
        'The rate jumps at every whole t, and each jump costs a cluster of rejected steps.',
        "y' = 55 - (1.5 - mod(floor(t), 2)) y",
        'y(0) = 110',
      ],
      [
        'rectified forcing',
        'f is continuous but has a kink at every whole t, which is enough to spoil a high order.',
        "y'' = 0.01 (1 - y^2) y' - y - abs(sin(π t))",
        "y(0) = 0, y'(0) = 0",
      ],
      [
        'a bump and a switch',
        'A long step can miss the narrow bump at t = 5 altogether.',
        "y' = if(t <= 10, -2/21 - 120 (t - 5)/(1 + 4 (t - 5)^2)^16, -2y)",
        'y(0) = 1',
        'exact y = if(t <= 10, y(0) - 2t/21 + 1/(1 + 4 (t - 5)^2)^15 - 1/101^15, (y(0) - 20/21) exp(20 - 2t))',
      ],
      [
        'nineteen cusps',
        'f is continuous, but infinitely steep at every whole t from 1 to 19.',
        `y' = (4/3) (y/c) (${overCusps('cbrt')})`,
        'g(s) = abs(s)^(4/3)',
        'c = 438.4461015267794 in 400..500',
        'y(0) = 1',
        `G(s) = ${overCusps('g', 's')}`,
        'exact y = y(0) exp((G(t) - G(0))/c)',
      ],
    ],
    ENRIGHT,
  ),
];
