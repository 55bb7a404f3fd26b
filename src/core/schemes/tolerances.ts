import { formatNumber } from '../base/format.ts';
import type { Options } from './options.ts';

/** Below this, the rounding of a step is as large as the error that it is allowed. scipy has the same floor. */
export const LEAST_RTOL = 100 * Number.EPSILON;

/** The two options of every scheme that controls an error. */
export const TOLERANCES = {
  rtol: {
    kind: 'number',
    label: 'Relative tolerance',
    tex: '\\mathrm{rtol}',
    help: 'The error allowed in one step, as a share of the size of the solution.',
    prominent: true,
    min: 0,
    max: 1,
    slider: { from: 1e-12, to: 0.1, log: true },
  },
  atol: {
    kind: 'number',
    label: 'Absolute tolerance',
    tex: '\\mathrm{atol}',
    help: 'The error allowed in one step however small the solution is. It matters where a component is near 0.',
    min: 0,
    max: Number.MAX_VALUE,
    slider: { from: 1e-14, to: 0.1, log: true },
  },
} as const satisfies Options;

const FLOOR = formatNumber(LEAST_RTOL, 2);

/** The tolerances that a run can really work to, and what the user should know about them. */
export function reachableTolerances(
  rtol: number,
  atol: number,
): { rtol: number; atol: number; notes: string[] } {
  const notes: string[] = [];
  if (rtol === 0 && atol > 0)
    notes.push(
      `With rtol = 0 only atol counts, down to ${FLOOR} of the solution, the most that double precision allows.`,
    );
  else if (rtol < LEAST_RTOL)
    notes.push(
      `rtol was raised from ${formatNumber(rtol)} to ${FLOOR}, the tightest that double precision allows.`,
    );
  if (atol === 0) notes.push('With atol = 0 the steps may become very short wherever a component is near 0.');
  return { rtol: Math.max(rtol, LEAST_RTOL), atol, notes };
}

/**
 * For a scheme whose paper controls the absolute error, so that rtol = 0 needs no warning and is what it reports.
 * An rtol or atol that is left open follows from the other. `working` is the rtol to compute with.
 */
export function absoluteOrMixed(given: { rtol?: number; atol?: number }, usual = 1e-6) {
  const asked = given.rtol ?? (given.atol === undefined ? usual : 0);
  const { rtol, atol, notes } = reachableTolerances(asked, given.atol ?? (asked || usual));
  const absolute = asked === 0 && atol > 0;
  return { tolerances: { rtol: absolute ? 0 : rtol, atol }, working: rtol, notes: absolute ? [] : notes };
}
