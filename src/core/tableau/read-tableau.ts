import { plural } from '../base/format.ts';
import { InputError, placeOf } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { buildTableau, countEntries, type Layout } from './layout.ts';
import { ruledLayout } from './ruled-form.ts';
import type { Tableau } from './tableau.ts';
import { tableauWarnings } from './warnings.ts';

export interface TableauReading {
  tableau: Tableau;
  title?: string;
  warnings: string[];
}

/** The guesses that were made in reading. */
function layoutWarnings(text: string, { stages, weights }: Layout): string[] {
  const warnings = weights
    .filter(({ entries }) => entries.length < stages.length)
    .map(({ line, entries }) => {
      const counts = `${countEntries(entries.length)} for ${plural(stages.length, 'stage')}`;
      return `Line ${placeOf(text, line).line} has ${counts}. The missing weights are taken to be 0.`;
    });
  if (weights.length > 2)
    warnings.push('The third row of weights is read as a second estimate, as in DOP853.');
  return warnings;
}

/** Reads a typed tableau, or throws an `InputError` that names the place and the cause. */
export function readTableau(text: string): TableauReading {
  if (text.length > LIMITS.textBytes || new TextEncoder().encode(text).length > LIMITS.textBytes) {
    throw new InputError(
      `This text is longer than the limit of ${LIMITS.textBytes / 1000} kB for a tableau.`,
    );
  }
  const layout = ruledLayout(text);
  const tableau = buildTableau(text, layout);
  const warnings = [...layoutWarnings(text, layout), ...tableauWarnings(tableau)];
  return { tableau, title: layout.title, warnings };
}
