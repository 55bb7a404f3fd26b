import type { Problem } from '../../expression/problem.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { ExtraColumn, Trace } from '../../stepping/trace/trace.ts';
import { readNumber } from '../extra-columns.ts';
import { ERROR_ESTIMATE } from '../run.ts';

/** What the next attempt is. A `retry` is not tested again; a `plain` step has no μ to follow. */
export const PHASE = { start: 0, step: 1, retry: 2, plain: 3 };
/** The control that rejected an attempt: that of the error in μ, or of the error in the Taylor value. */
export const CUT = { none: 0, primary: 1, secondary: 2 };

const SHOWN: Partial<Record<keyof State, ExtraColumn['shown']>> = {
  taylorValue: { as: 'solution', label: 'Taylor value' },
  [ERROR_ESTIMATE]: { as: 'estimate', label: 'estimate' },
  taylorError: { as: 'error', label: 'Taylor value’s error, estimated' },
  tolerance: { as: 'tolerance', label: 'tolerance' },
};

/** All that an attempt leaves behind, for the next one and for the plots. Each number is a column of the trace. */
export const firstState = ({ t0, y0 }: Problem) => ({
  phase: PHASE.start,
  /** Where the Taylor value sets out from: the initial point, or that of the last reboot. */
  originT: t0,
  originY: y0[0],
  /** μ of order 5, which gives the Taylor value, and of order 8, which checks it. */
  mu: NaN,
  muV: NaN,
  /** The sign of f_y at the first μ after the origin. */
  side: 0,
  /** The length that the next attempt would like. */
  size: NaN,
  cut: CUT.none,
  /** 1 if the attempt was shortened to keep the equation for μ stable. */
  stabilised: 0,
  taylorValue: y0[0],
  taylorError: NaN,
  [ERROR_ESTIMATE]: 0,
  tolerance: NaN,
});

export type State = ReturnType<typeof firstState>;

const namesOf = (state: State) => Object.keys(state) as (keyof State)[];

export const columnsOf = (problem: Problem): ExtraColumn[] =>
  namesOf(firstState(problem)).map((name) => ({ name, width: 1, shown: SHOWN[name] }));

export function writeState({ layout, extras }: TraceWriter, state: State): void {
  layout.extras.forEach(({ name }, i) => (extras[i] = state[name as keyof State]));
}

export function readState(problem: Problem, trace: Trace, row: number): State {
  const state = firstState(problem);
  if (row > 0) for (const name of namesOf(state)) state[name] = readNumber(trace, name, row);
  return state;
}
