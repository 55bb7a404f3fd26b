// The three problems of the catalogue as an expert would write them by hand: f(t, y, out), with shared
// subexpressions, square roots in place of powers, and each pair of stars visited once.

function lorenz(t, y, out) {
  const a = y[0],
    b = y[1],
    c = y[2];
  out[0] = 10 * (b - a);
  out[1] = a * (28 - c) - b;
  out[2] = a * b - (8 / 3) * c;
}

const MOON = 0.012277471;
const EARTH = 1 - MOON;

/** The state is x, y, u, v. */
function arenstorf(t, state, out) {
  const x = state[0],
    y = state[1],
    u = state[2],
    v = state[3];
  const a = x + MOON,
    b = x - EARTH;
  const toEarth = a * a + y * y,
    toMoon = b * b + y * y;
  const earth = EARTH / (toEarth * Math.sqrt(toEarth));
  const moon = MOON / (toMoon * Math.sqrt(toMoon));
  out[0] = u;
  out[1] = v;
  out[2] = x + 2 * v - earth * a - moon * b;
  out[3] = y - 2 * u - (earth + moon) * y;
}

const STARS = 7;

/** Each star has x, x′, y, y′, and star i has mass i + 1. */
function pleiades(t, y, out) {
  for (let i = 0; i < 4 * STARS; i += 2) {
    out[i] = y[i + 1];
    out[i + 1] = 0;
  }
  for (let i = 0; i < STARS; i++) {
    const xi = y[4 * i],
      yi = y[4 * i + 2];
    let ax = out[4 * i + 1],
      ay = out[4 * i + 3];
    for (let j = i + 1; j < STARS; j++) {
      const dx = y[4 * j] - xi,
        dy = y[4 * j + 2] - yi;
      const square = dx * dx + dy * dy;
      const pull = 1 / (square * Math.sqrt(square));
      const px = pull * dx,
        py = pull * dy;
      ax += (j + 1) * px;
      ay += (j + 1) * py;
      out[4 * j + 1] -= (i + 1) * px;
      out[4 * j + 3] -= (i + 1) * py;
    }
    out[4 * i + 1] = ax;
    out[4 * i + 3] = ay;
  }
}

/** `leastError` is the smallest power of ten to a tenth of which DOP853 and odex agree at their tightest. */
export const BY_HAND = {
  lorenz: { name: 'Lorenz', f: lorenz, leastError: 1e-5 },
  arenstorf: { name: 'Arenstorf', f: arenstorf, leastError: 1e-7 },
  pleiades: { name: 'Pleiades', f: pleiades, leastError: 1e-8 },
};
