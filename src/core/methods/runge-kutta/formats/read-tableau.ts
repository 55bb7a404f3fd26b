import { type Format, InputError, tryReading } from '../../../base/input-error.ts';
import { isTooLong, LIMITS } from '../../../base/limits.ts';
import { tableauWarnings } from '../mistakes/warnings.ts';
import type { Tableau } from '../tableau.ts';
import { CODE } from './code-form.ts';
import { LATEX } from './latex-form.ts';
import { buildTableau, type Layout, layoutWarnings } from './layout.ts';
import { ruledLayout } from './ruled-form.ts';
import { TABLE } from './table-form.ts';

/** The forms besides our own. */
const FORMATS: Format<Layout>[] = [LATEX, CODE, TABLE];

export const TABLEAU_TOO_LONG = `This text is longer than the limit of ${LIMITS.textBytes / 1000} kB for a tableau.`;

export interface TableauReading {
  tableau: Tableau;
  title?: string;
  warnings: string[];
}

function fromLayout(text: string, layout: Layout): TableauReading {
  const tableau = buildTableau(text, layout);
  return {
    tableau,
    title: layout.title,
    // These need the orders, which the page leaves to a worker.
    get warnings() {
      return [...layoutWarnings(text, layout), ...tableauWarnings(tableau)];
    },
  };
}

/** Reads a tableau in any form of docs/tableaux.md, or throws an `InputError` that names the place and the cause. */
export function readTableau(text: string): TableauReading {
  if (isTooLong(text)) throw new InputError(TABLEAU_TOO_LONG);
  // Our own ruled form is tried first, because its title may look like any other form.
  const { value, error } = tryReading(() => fromLayout(text, ruledLayout(text)));
  if (value) return value;
  const format = FORMATS.find(({ detect }) => detect(text));
  if (!format) throw error;
  return fromLayout(text, format.read(text));
}
