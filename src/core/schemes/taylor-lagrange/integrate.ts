import type { Task } from '../../base/task.ts';
import type { Problem } from '../../expression/problem.ts';
import { clipToEnd } from '../../stepping/control/end-rules.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { Stop } from '../../stepping/stop.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import { TaylorStepper } from './stepper.ts';
import { explainHold, explainRest, explainTrouble, singularAt, type Holds } from './messages.ts';
import { magnitude } from './remainder.ts';
import type { Settings } from './settings.ts';
import { CUT, PHASE, writeState } from './state.ts';

/** The paper's bound on h |g_μ|. DOP853's three rows would allow twice as much, but its tables use this. */
const STABILITY_LIMIT = 1.3764;
/** The first step after the origin: at most this long, and at most this share of the time scale 1/|f_y|. */
const START = { longest: 0.001, share: 0.1, leastRelative: 1e-13 };
/** A rest of the interval below this share of it is only rounding. */
const NEGLIGIBLE_REST = 1e-12;
/** A run that uses up its attempts with steps below this share of the way behind it is stuck at a singularity. */
const CREEP = 1e-9;
const MOST_REBOOTS = 100;
/** A run with more steps than this is told what keeps them short. */
const MANY_STEPS = 1000;

export function* integrate(problem: Problem, settings: Settings, trace: TraceWriter): Task<Stop> {
  const { t0, tEnd } = problem;
  const direction = Math.sign(tEnd - t0);
  const stepper = new TaylorStepper(problem, settings);
  const { f, fy, gMu } = stepper.remainder;
  const holds: Holds = { largest: 0, stability: 0, primary: 0, secondary: 0 };
  let reboots = 0;
  let failure: Stop | undefined;
  let rest: string | undefined;

  function sizeFrom(t: number): number {
    const { phase, size, originT, originY, muV } = stepper.state;
    if (phase === PHASE.start) {
      const natural = f(originY) === 0 ? Infinity : START.share / Math.abs(fy(originY));
      if (!(natural >= START.leastRelative * magnitude(t)))
        failure = { reason: 'scheme', t, message: singularAt(problem, t) };
      return Math.min(START.longest, settings.maxStep, Math.abs(tEnd - t) / 2, natural);
    }
    if (phase !== PHASE.step) return size;
    const stable = STABILITY_LIMIT / Math.abs(gMu(originY, t - originT, muV));
    if (stable < size) {
      stepper.state.stabilised = 1;
      holds.stability++;
      return stable;
    }
    if (size === settings.maxStep) holds.largest++;
    return size;
  }

  /** The attempt is dropped. The best Taylor value at its start becomes the new origin. */
  function rebootOrFail(t: number): void {
    const { state, outcome } = stepper;
    if (settings.reboots && reboots < MOST_REBOOTS && state.phase !== PHASE.start) {
      reboots++;
      const originY = state.originY + f(state.muV) * (t - state.originT);
      stepper.state = { ...state, phase: PHASE.start, originT: t, originY };
      trace.mark({ kind: 'reboot', t, y: [originY], label: 'reboot' });
    } else {
      const trouble = { kind: outcome.kind, t, reboots: settings.reboots };
      failure = { reason: 'scheme', t, message: explainTrouble(problem, stepper.remainder, state, trouble) };
    }
  }

  const pace: Pace = {
    choose(from, stride) {
      stepper.state = { ...stepper.state, cut: CUT.none, stabilised: 0, tolerance: settings.tolerance };
      if (failure) return false;
      const size = sizeFrom(from.t);
      clipToEnd(from.t, size, settings.lastStep === 'clip' ? tEnd : direction * Infinity, false, stride);
      if (Math.abs((tEnd - stride.end) / (tEnd - t0)) <= NEGLIGIBLE_REST)
        Object.assign(stride, { end: tEnd, h: tEnd - from.t });
      return !failure;
    },
    accepts() {
      const { kind, next } = stepper.outcome;
      const trouble = kind === 'singular' || kind === 'estimate-too-large';
      if (trouble) rebootOrFail(stepper.last.from.t);
      else stepper.state = next;
      if (next.cut !== CUT.none) holds[next.cut === CUT.primary ? 'primary' : 'secondary']++;
      writeState(trace, stepper.state);
      return !trouble && kind !== 'cut';
    },
  };

  const conclude: Watcher = (from, to, cut) => {
    const { state, outcome } = stepper;
    if (outcome.kind === 'quench') trace.mark({ kind: 'quench', t: to.t, label: 'quench' });
    if (outcome.kind === 'start' && state.phase === PHASE.plain) {
      const kind = f(state.originY) === 0 ? 'equilibrium' : 'flat';
      trace.mark({ kind, t: from.t, y: [state.originY], label: kind });
      rest ??= explainRest(problem, kind, from.t);
    }
    // μ and the Taylor value belong to the end of the step, which a terminal event has cut off.
    if (cut) writeState(trace, { ...state, mu: NaN, taylorValue: NaN });
    return direction * (to.t - tEnd) > 0 ? { reason: 'end', t: to.t } : undefined;
  };

  const stop = yield* march({ stepper, pace, watchers: [conclude] }, trace);
  if (stop.reason === 'attempts' && Math.abs(stepper.last.h / (stop.t - t0)) < CREEP)
    failure ??= { reason: 'scheme', t: stop.t, message: singularAt(problem, stop.t) };
  if (rest) trace.notes.push(rest);
  else if (!failure && (trace.steps > MANY_STEPS || stop.reason === 'attempts'))
    trace.notes.push(explainHold(holds, settings));
  return failure ?? stop;
}
