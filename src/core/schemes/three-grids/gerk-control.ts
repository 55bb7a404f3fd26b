import { formatNumber } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { verdictAt, type Control } from '../../stepping/control/adaptive-pace.ts';
import { piController } from '../../stepping/control/controller.ts';
import type { EndRule } from '../../stepping/control/end-rules.ts';
import type { Tolerances } from '../../stepping/control/norm.ts';
import type { Point } from '../../stepping/point.ts';
import type { Verdict } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';

// The step control of RKF45 and GERK (Shampine & Watts 1976, ACM Algorithm 504).

/** That of Dekker and Verwer's machine. Their counts of evaluations depend on it. */
const UNIT_ROUNDOFF = 7.1e-15;
const LEAST_RTOL = 3e-11 + 32 * UNIT_ROUNDOFF;
const LEAST_RELATIVE_STEP = 26 * UNIT_ROUNDOFF;
const TUNING = { safety: 0.9, beta: 0, facMin: 0.1, facMax: 5 };
const DEFAULT_TOLERANCE = 1e-6;

/** Fills in the tolerances left open, and raises rtol to the least that GERK works to. */
export function gerkTolerances(given: Partial<Tolerances>): Tolerances & { notes: string[] } {
  const rtol = given.rtol ?? Math.min(DEFAULT_TOLERANCE, given.atol || Infinity);
  const atol = given.atol ?? (rtol || DEFAULT_TOLERANCE);
  const purelyAbsolute = rtol === 0 && atol > 0;
  const notes =
    rtol < LEAST_RTOL && !purelyAbsolute
      ? [
          `rtol was raised to ${formatNumber(LEAST_RTOL, 2)}: below that, rounding drowns the differences between the grids.`,
        ]
      : [];
  return { rtol: Math.max(rtol, LEAST_RTOL), atol, notes };
}

/** With less than two steps to go it takes two equal ones, so that the last is no sliver. */
const halveNearEnd: EndRule = (t, wanted, target, afterRejection, stride) => {
  const [rest, least] = [Math.abs(target - t), LEAST_RELATIVE_STEP * Math.abs(t)];
  const size = Math.max(wanted, least);
  const lands = rest <= size;
  const halves = !afterRejection && rest < 2 * size;
  stride.h = Math.sign(target - t) * (lands ? rest : halves ? rest / 2 : size);
  stride.end = lands ? target : t + stride.h;
  return !afterRejection || wanted > least;
};

/** For a local estimate that shrinks like h^k. */
export function gerkControl(
  { t0, tEnd }: Problem,
  { rtol, atol }: Tolerances,
  k: number,
  maxStep: number,
): Control {
  function firstStep(start: Point): number {
    const length = Math.abs(tEnd - t0);
    const sizes = Array.from(start.y, (y) => rtol * Math.abs(y) + atol).flatMap((tolerance, i) =>
      tolerance > 0 ? [(tolerance / Math.abs(start.slope()[i])) ** (1 / k)] : [],
    );
    const guess = sizes.length > 0 ? Math.min(length, ...sizes) : 0;
    return Math.max(guess, LEAST_RELATIVE_STEP * Math.max(Math.abs(t0), length));
  }
  return {
    controller: piController({ ...TUNING, alpha: 1 / k }),
    firstStep,
    endRule: halveNearEnd,
    maxStep,
    landings: [],
    tEnd,
  };
}

export function gerkVerdictAt(trace: Trace, row: number, control: Control): Verdict {
  const verdict = verdictAt(trace, row, control);
  const halved = verdict.accepted && verdict.nextH === (control.tEnd - trace.t(row)) / 2;
  return halved
    ? { ...verdict, limit: 'what is left of the interval is shared between two equal steps' }
    : verdict;
}
