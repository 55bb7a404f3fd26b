import { hull } from './code/enclosure.ts';
import type { Delays, Problem, RightSide, Surface, VectorField } from './problem.ts';

/** Writes y(t − lag), all of its components, into `out`. NaN where that is not known. */
export type Past = (t: number, lag: number, out: Float64Array) => void;

/** How far t − lag may lie from where it is meant to, by rounding alone. */
export const delayRounding = (t0: number, t: number, lag: number): number =>
  8 * Number.EPSILON * Math.max(Math.abs(t0), Math.abs(t), lag);

/** The past as it is known before any step is taken. */
export const historyOnly =
  ({ history }: Delays, t0: number): Past =>
  (t, lag, out) => {
    if (t - lag - t0 > delayRounding(t0, t, lag)) out.fill(NaN);
    else history(Math.min(t - lag, t0), out);
  };

/** Given its past, a delay equation is an ordinary one. These are its functions of t and y. */
export function givenPast(delays: Delays, n: number, past: Past): RightSide {
  const { values, lags } = delays;
  const inputs = new Float64Array(n + values.length);
  const earlier = new Float64Array(n);
  function inputsAt(t: number, y: Float64Array): Float64Array {
    inputs.set(y);
    for (const lag of lags) {
      past(t, lag, earlier);
      for (let i = 0; i < values.length; i++)
        if (values[i].lag === lag) inputs[n + i] = earlier[values[i].component];
    }
    return inputs;
  }
  const fed =
    (field: VectorField): VectorField =>
    (t, y, out) =>
      field(t, inputsAt(t, y), out);
  /** The past is known only point by point, so a delayed value is taken to lie between those at the two ends. */
  const fedSurface = <S extends Surface>(surface: S): S => ({
    ...surface,
    g: (t, y) => surface.g(t, inputsAt(t, y)),
    bounds: (t, y) =>
      surface.bounds(t, (i) => (i < n ? y(i) : hull(...t.map((end) => inputsAt(end, earlier)[i])))),
  });
  return {
    f: fed(delays.f),
    jacobian: fed(delays.jacobian),
    switches: delays.switches.map(fedSurface),
    pulses: delays.pulses.map(fedSurface),
    poles: delays.poles.map(fedSurface),
  };
}

/** A copy of `problem` that reads `past`. The original, which runs share, never holds a run's past. */
export const withPast = (problem: Problem, delays: Delays, past: Past): Problem => ({
  ...problem,
  ...givenPast(delays, problem.y0.length, past),
  delays: undefined,
});

/** The problem with any delayed values taken from `solution`. */
export function following(problem: Problem, solution: (t: number, out: Float64Array) => void): Problem {
  const { delays, t0 } = problem;
  if (!delays) return problem;
  return withPast(problem, delays, (t, lag, out) => (t - lag > t0 ? solution : delays.history)(t - lag, out));
}
