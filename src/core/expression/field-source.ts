import type { VectorField } from './problem.ts';
import type { Program } from './program.ts';

export interface Tally {
  evaluations: number;
}

/** All that a field does, for code that would write it out instead of calling it. */
export interface FieldSource {
  program: Program;
  parameters: Float64Array;
  /** Whoever evaluates the program must count it here. */
  tally?: Tally;
}

/** The key is the function itself, so a field that a scheme has wrapped or replaced has no source. */
const sources = new WeakMap<VectorField, FieldSource>();

export const sourceOf = (field: VectorField): FieldSource | undefined => sources.get(field);

export function withSource(field: VectorField, source: FieldSource): VectorField {
  sources.set(field, source);
  return field;
}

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
