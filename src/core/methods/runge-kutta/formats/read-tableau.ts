import { plural } from '../../../base/format.ts';
import { InputError, placeOf, tryReading } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { blankWarnings } from './blanks.ts';
import { codeLayout, isCode } from './code-form.ts';
import { isLatex, latexLayout } from './latex-form.ts';
import { tableLayout } from './table-form.ts';
import { buildTableau, countEntries, type Layout } from './layout.ts';
import { ruledLayout } from './ruled-form.ts';
import type { Tableau } from '../tableau.ts';
import { tableauWarnings } from '../mistakes/warnings.ts';

export interface TableauReading {
  tableau: Tableau;
  title?: string;
  warnings: string[];
}

/** The guesses that were made in reading. */
function layoutWarnings(text: string, layout: Layout): string[] {
  const { stages, weights, notes = [] } = layout;
  const warnings = weights
    .filter(({ entries }) => entries.length < stages.length)
    .map(({ line, entries }) => {
      const counts = `${countEntries(entries.length)} for ${plural(stages.length, 'stage')}`;
      return `Line ${placeOf(text, line).line} has ${counts}. The missing weights are taken to be 0.`;
    });
  if (weights.length > 2)
    warnings.push('The third row of weights is read as a second estimate, as in DOP853.');
  if (weights.some(({ isError }) => isError)) {
    warnings.push(
      'The error weights are read as b − b̂. The opposite sign would give an estimate of the same size.',
    );
  }
  return [...notes, ...blankWarnings(text, layout), ...warnings];
}

function otherLayout(text: string): Layout | undefined {
  if (isLatex(text)) return latexLayout(text);
  return isCode(text) ? codeLayout(text) : tableLayout(text);
}

/** The ruled form is tried first, because its title may look like any other form. */
function readAnyForm(text: string): { layout: Layout; tableau: Tableau } {
  const build = (layout: Layout) => ({ layout, tableau: buildTableau(text, layout) });
  const ruled = tryReading(() => build(ruledLayout(text)));
  if (ruled.value) return ruled.value;
  const layout = otherLayout(text);
  if (!layout) throw ruled.error;
  return build(layout);
}

/** Reads a tableau in any form of docs/tableaux.md, or throws an `InputError` that names the place and the cause. */
export function readTableau(text: string): TableauReading {
  if (text.length > LIMITS.textBytes || new TextEncoder().encode(text).length > LIMITS.textBytes) {
    throw new InputError(
      `This text is longer than the limit of ${LIMITS.textBytes / 1000} kB for a tableau.`,
    );
  }
  const { layout, tableau } = readAnyForm(text);
  return {
    tableau,
    title: layout.title,
    // These need the orders, which the page leaves to a worker.
    get warnings() {
      return [...layoutWarnings(text, layout), ...tableauWarnings(tableau)];
    },
  };
}
