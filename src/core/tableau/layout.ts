import { plural } from '../base/format.ts';
import { InputError, placeOf, type Span } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { EntryReader, ZERO_ENTRY } from './coefficient.ts';
import type { Tableau } from './tableau.ts';

export interface Row {
  line: Span;
  entries: Span[];
}

/** Where the parts of a tableau stand in its text. A written form need only find these. */
export interface Layout {
  title?: string;
  constants: { name: Span; value: Span }[];
  stages: (Row & { node: Span })[];
  weights: Row[];
}

/** b, bHat and the third row of DOP853. */
const MAX_WEIGHT_ROWS = 3;

export const countEntries = (n: number): string => (n === 1 ? '1 entry' : `${n} entries`);

/** Checks the shape of a tableau and evaluates its entries. A short row ends in zeros. */
export function buildTableau(text: string, { constants, stages, weights }: Layout): Tableau {
  const refuse = (reason: string, span: Span): never => {
    throw new InputError(reason, placeOf(text, span));
  };
  const s = stages.length;
  if (s === 0) {
    refuse(
      'there are no stages. Write a line for each, such as “1/2 | 1/2”.',
      weights[0]?.line ?? { from: 0, to: 0 },
    );
  }
  if (s > LIMITS.stages) {
    refuse(`there are ${s} stages, and the limit is ${LIMITS.stages}.`, stages[LIMITS.stages].line);
  }
  if (weights.length === 0) {
    refuse('the weights b are missing. Add a line below this one, such as “| 1/2 1/2”.', stages[s - 1].line);
  }
  if (weights.length > MAX_WEIGHT_ROWS) {
    refuse(`the limit is ${MAX_WEIGHT_ROWS} rows of weights.`, weights[MAX_WEIGHT_ROWS].line);
  }

  const reader = new EntryReader(text);
  for (const { name, value } of constants) reader.define(name, value);
  const readRow = ({ entries }: Row) => {
    if (entries.length > s) {
      const surplus = { from: entries[s].from, to: entries[entries.length - 1].to };
      refuse(
        `this row has ${countEntries(entries.length)}, but the tableau has ${plural(s, 'stage')}.`,
        surplus,
      );
    }
    return stages.map((_, j) => (j < entries.length ? reader.read(entries[j]) : ZERO_ENTRY));
  };

  const rows = stages.map((stage) => ({ c: reader.read(stage.node), a: readRow(stage) }));
  const [b, bHat, bHat3] = weights.map(readRow);
  return {
    c: rows.map(({ c }) => c),
    A: rows.map(({ a }) => a),
    b,
    ...(bHat && { bHat }),
    ...(bHat3 && { bHat3 }),
  };
}
