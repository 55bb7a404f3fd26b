import { Dopri } from 'dopri';
import cashKarp from 'ode45-cash-karp';
import odex from 'odex';

const NO_LIMIT = 1e7;
const FIRST_STEP = 1e-4;

/**
 * Each gives y at the end. All get the hand-written f, and none is asked for output on the way.
 * They keep their default settings, but for the limit on their steps.
 */
export const RIVALS = {
  odex({ f, t0, tEnd, y0 }, tolerance) {
    const solver = new odex.Solver(y0.length);
    solver.absoluteTolerance = solver.relativeTolerance = tolerance;
    solver.maxSteps = NO_LIMIT;
    // odex copies each slope at once, so one array serves for all.
    const slope = Array.from(y0);
    const field = (t, y) => {
      f(t, y, slope);
      return slope;
    };
    return solver.solve(field, t0, Array.from(y0), tEnd).y;
  },

  'ode45-cash-karp'({ f, t0, tEnd, y0 }, tolerance) {
    const options = { tol: tolerance, verbose: false };
    const solver = cashKarp(Array.from(y0), (out, y, t) => f(t, y, out), t0, FIRST_STEP, options);
    solver.steps(NO_LIMIT, tEnd);
    return solver.y;
  },

  dopri({ f, t0, tEnd, y0 }, tolerance) {
    const control = { atol: tolerance, rtol: tolerance, maxSteps: NO_LIMIT };
    return new Dopri(f, y0.length, control).initialise(t0, Array.from(y0)).run(tEnd)([tEnd])[0];
  },
};
