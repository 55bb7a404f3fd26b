import { InputError } from '../core/base/input-error.ts';
import { finish } from '../core/base/task.ts';
import { ANALYSIS_JOBS } from '../jobs/analysis.ts';
import type { Analysis, Extent } from './types.ts';

/** A few words on one line cannot be a tableau, so they are taken for an id, perhaps misspelt. */
const LIKE_AN_ID = /^\p{L}[\p{L}\d _.()–-]{0,60}$/u;

const extent = (x: number): Extent => (x === Infinity ? 'Infinity' : x);

/** The properties of a tableau, given as text or by its id in the catalogue. Throws an `InputError` for anything else. */
export function analyze(tableauTextOrId: string): Analysis {
  if (typeof tableauTextOrId !== 'string') {
    throw new InputError('analyze takes a string: the text of a tableau, or the id of a method.');
  }
  const id = tableauTextOrId.trim();
  const method = LIKE_AN_ID.test(id) ? id : { tableau: tableauTextOrId };
  const properties = finish(ANALYSIS_JOBS.properties({ method }).task);
  return {
    ...properties,
    realStabilityInterval: extent(properties.realStabilityInterval),
    imagStabilityInterval: extent(properties.imagStabilityInterval),
    sspCoefficient: extent(properties.sspCoefficient),
    warnings: finish(ANALYSIS_JOBS.methodWarnings({ method }).task),
  };
}
