import type { Problem, Tally, VectorField } from '../problem.ts';
import type { Program } from './program.ts';

/** All that a field does, for code that would write it out instead of calling it. */
export interface FieldSource {
  program: Program;
  parameters: Float64Array;
  /** Whoever evaluates the program must count it here. */
  tally?: Tally;
}

const SOURCE = Symbol('source');

/** The source is on the function itself, so a field that a scheme has wrapped or replaced has none. */
type SourcedField = VectorField & { [SOURCE]?: FieldSource };

export const sourceOf = (field: SourcedField): FieldSource | undefined => field[SOURCE];

export function withSource(field: SourcedField, source: FieldSource): VectorField {
  field[SOURCE] = source;
  return field;
}

/** For a look at f that only checks a run, and is no part of its method's cost. The run must make no use of it. */
export function withoutCounting<Result>({ tally }: { tally?: Tally }, look: () => Result): Result {
  const before = tally?.evaluations ?? 0;
  const result = look();
  if (tally) tally.evaluations = before;
  return result;
}

export const uncounted =
  (problem: Problem): VectorField =>
  (t, y, out) =>
    withoutCounting(problem, () => problem.f(t, y, out));

/** `field`, with each evaluation added to `tally`. */
export function counted(field: VectorField, tally: Tally): VectorField {
  const counting: VectorField = (t, y, out) => {
    tally.evaluations++;
    field(t, y, out);
  };
  const source = sourceOf(field);
  if (!source || source.tally) return counting;
  // Not a spread, whose result has a new shape each time in V8 and so undoes the optimised code that reads it.
  return withSource(counting, { program: source.program, parameters: source.parameters, tally });
}
