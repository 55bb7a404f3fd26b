/** DETEST C5. The units are the sun's mass, the astronomical unit and 100 days. */
const PLANETS = [
  {
    name: 'Jupiter',
    mass: 0.000954786104043,
    position: [3.42947415189, 3.35386959711, 1.35494901715],
    velocity: [-0.557160570446, 0.505696783289, 0.230578543901],
  },
  {
    name: 'Saturn',
    mass: 0.000285583733151,
    position: [6.6414554255, 5.97156957878, 2.18231499728],
    velocity: [-0.415570776342, 0.365682722812, 0.169143213293],
  },
  {
    name: 'Uranus',
    mass: 0.0000437273164546,
    position: [11.2630437207, 14.6952576794, 6.27960525067],
    velocity: [-0.325325669158, 0.189706021964, 0.087726532278],
  },
  {
    name: 'Neptune',
    mass: 0.0000517759138449,
    position: [-30.1552268759, 1.65699966404, 1.43785752721],
    velocity: [-0.024047625417, -0.287659532608, -0.117219543175],
  },
  {
    name: 'Pluto',
    mass: 0.00000277777777778,
    position: [-21.123835338, 28.4465098142, 15.3882659679],
    velocity: [-0.176860753121, -0.216393453025, -0.014864789309],
  },
];
const GRAVITY = 2.95912208286;
/** The sun, with the inner planets. */
const CENTRAL_MASS = 1.00000597682;
const AXES = ['x', 'y', 'z'];

/** Newton's law in coordinates that move with the sun. */
export function outerPlanetLines(): string[] {
  const planets = PLANETS.map((_, index) => index + 1);
  const pull = (q: string, i: number) =>
    planets
      .filter((j) => j !== i)
      .map((j) => `m${j} ((${q}${j} - ${q}${i})/d${Math.min(i, j)}${Math.max(i, j)}^3 - ${q}${j}/r${j}^3)`)
      .join(' + ');
  const length = (side: (q: string) => string) => `sqrt(${AXES.map((q) => `${side(q)}^2`).join(' + ')})`;
  return [
    '# Planet i is ri from the sun, and dij from planet j.',
    ...planets.flatMap((i) =>
      AXES.map((q) => `${q}${i}'' = G (-(M + m${i}) ${q}${i}/r${i}^3 + ${pull(q, i)})`),
    ),
    ...planets.map((i) => `r${i} = ${length((q) => `${q}${i}`)}`),
    ...planets.flatMap((i) =>
      planets.slice(i).map((j) => `d${i}${j} = ${length((q) => `(${q}${i} - ${q}${j})`)}`),
    ),
    `G = ${GRAVITY} in 1..5, M = ${CENTRAL_MASS} in 0.5..2`,
    ...PLANETS.flatMap(({ name, mass, position, velocity }, k) => [
      `m${k + 1} = ${mass} in 0..0.01   # ${name}`,
      AXES.map((q, axis) => `${q}${k + 1}(0) = ${position[axis]}`).join(', '),
      AXES.map((q, axis) => `${q}${k + 1}'(0) = ${velocity[axis]}`).join(', '),
    ]),
  ];
}
