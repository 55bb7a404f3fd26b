import type { Task } from '../../base/task.ts';
import { allFinite, maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { delayedStepper, pieceIn } from '../../stepping/delays/delayed-stepper.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import { largestRatio, type Norm } from '../../stepping/control/norm.ts';
import type { Piece } from '../../stepping/dense/piece.ts';
import type { Stop } from '../../stepping/stop.ts';
import { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import { carefulPace, type CarefulSettings } from './careful-pace.ts';
import { referenceStepper, type ReferenceMethods } from './reference-stepper.ts';
import { packSpline, type Spline } from './spline.ts';

/** A component is held to the relative tolerance until it is this much smaller than the largest. */
const SMALL_COMPONENT = 0.01;
/** The explicit method may spend this share of the attempts allowed on a stiff stretch. */
const PATIENCE = 0.04;
/** The numbers that the pieces of one run may hold. */
const MOST_COEFFICIENTS = 4_000_000;

export interface CarefulRunSettings extends CarefulSettings {
  rtol: number;
  /** A solution smaller than this is as good as 0. */
  negligible: number;
  /** Limits on the attempts, and on the arithmetic operations of the accepted ones. */
  attempts: number;
  work: number;
  /** Whether each node is moved by a rounding, to find out what rounding can do. */
  jostled?: boolean;
}

/** Tolerances that are all relative, so that the units of the problem do not matter. */
function scaleFreeNorm(rtol: number, negligible: number): Norm {
  return {
    scale(y, yNew, out) {
      const floor = Math.max(SMALL_COMPONENT * Math.max(maxNorm(y), maxNorm(yNew)), negligible);
      for (let i = 0; i < y.length; i++) out[i] = rtol * Math.max(Math.abs(y[i]), Math.abs(yNew[i]), floor);
    },
    size: largestRatio,
  };
}

/** Park and Miller's generator of random numbers, so that every run tosses the same coins. */
const RANDOM = { multiplier: 48271, modulus: 2 ** 31 - 1 };

/**
 * Two runs may share a rounding error: both come within a rounding of an equilibrium, land on it exactly, and stay there
 * when it turns unstable. This moves each component up or down by a rounding, unless it has never left its initial value,
 * or f would then change its formula or have no value.
 */
function jostle({ f, y0, switches }: Problem): Watcher {
  const [moved, slope] = [y0.slice(), y0.slice()];
  const hasLeft = new Uint8Array(y0.length);
  let random = RANDOM.multiplier;
  return (_, { t, y }) => {
    y.forEach((value, i) => {
      if (value !== y0[i]) hasLeft[i] = 1;
      const rounding = hasLeft[i] * Math.max(2 * Number.EPSILON * Math.abs(value), Number.MIN_VALUE);
      random = (random * RANDOM.multiplier) % RANDOM.modulus;
      moved[i] = value + (random < RANDOM.modulus / 2 ? rounding : -rounding);
    });
    f(t, moved, slope);
    if (allFinite(slope) && switches.every(({ g }) => Math.sign(g(t, y)) === Math.sign(g(t, moved))))
      y.set(moved);
    return undefined;
  };
}

/** One run at close to the accuracy of double precision, with the solution between its nodes. */
export function* carefulRun(
  given: Problem,
  methods: ReferenceMethods,
  settings: CarefulRunSettings,
): Task<{ spline: Spline; stop: Stop }> {
  const problem = { ...given, events: given.events.filter(({ terminal, reset }) => terminal || reset) };
  const { t0, y0, delays } = problem;
  const norm = scaleFreeNorm(settings.rtol, settings.negligible);
  const pieces: Piece[] = [];
  const stepperOn = (posed: Problem) => referenceStepper(posed, methods, norm, PATIENCE * settings.attempts);
  const { stepper, ordinary } = delays
    ? delayedStepper(problem, delays, pieceIn(pieces), stepperOn)
    : { stepper: stepperOn(problem), ordinary: problem };
  const trace = new TraceWriter(
    { dimension: y0.length, extras: [] },
    { attempts: settings.attempts, bytes: Infinity },
  );
  trace.write(t0, 0, NaN, true, y0);

  let [work, coefficients] = [0, 0];
  const keep: Watcher = (_, to) => {
    for (const piece of stepper.pieces()) {
      pieces.push(piece);
      coefficients += piece.coefficients.length;
    }
    work += stepper.work();
    const spent = work > settings.work || coefficients > MOST_COEFFICIENTS;
    return spent ? { reason: 'attempts', t: to.t, limit: trace.rows } : undefined;
  };
  const watchers = [keep, ...(settings.jostled ? [jostle(ordinary)] : [])];
  const pace = carefulPace(ordinary, stepper, settings);
  const stop = yield* march({ stepper, pace, watchers }, trace);
  return { spline: packSpline(pieces, stop.t), stop };
}
