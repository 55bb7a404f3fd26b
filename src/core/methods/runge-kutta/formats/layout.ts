import { plural } from '../../../base/format.ts';
import { InputError, placeOf, tryReading, type Span } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { EntryReader, readCoefficient, ZERO_ENTRY } from '../entries/coefficient.ts';
import { blankWordsIn } from './blanks.ts';
import type { Entry } from './notation.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

export interface Row {
  line: Span;
  /** An empty span is a blank cell, which stands for 0. */
  entries: Entry[];
}

/** Where the parts of a tableau stand in its text. A written form need only find these. */
export interface Layout {
  title?: string;
  constants: { name: Span; value: Span }[];
  /** A stage without a node gets the sum of its row. */
  stages: (Row & { node?: Entry })[];
  /** A row of error weights holds b − bHat. */
  weights: (Row & { isError?: boolean })[];
  /** The text with its markup blanked out, if it has any. Every character keeps its place. */
  source?: string;
  /** The guesses that were made, in sentences. */
  notes?: string[];
}

/** b, bHat and the third row of DOP853. */
const MAX_WEIGHT_ROWS = 3;

export const countEntries = (n: number): string => (n === 1 ? '1 entry' : `${n} entries`);

/** x + y + … − z as an entry: a fraction if the terms are exact, and else written out, to keep their precision. */
function sumOf(added: Coefficient[], subtracted = ZERO_ENTRY): Coefficient {
  const terms = added.filter(({ exact }) => exact.n !== 0n);
  const isPlainSum = subtracted.exact.n === 0n;
  if (isPlainSum && terms.length <= 1) return terms.at(0) ?? ZERO_ENTRY;
  if ([...terms, subtracted].every(({ uncertainty }) => uncertainty === 0)) {
    return readCoefficient(
      terms.reduce((sum, { exact }) => sum.add(exact), subtracted.exact.neg()).toFraction(),
    );
  }
  const sum = terms.map(({ text }) => text).join('+');
  return readCoefficient(`${sum.replaceAll('+-', '-')}${isPlainSum ? '' : `-(${subtracted.text})`}`);
}

/** Checks the shape of a tableau and evaluates its entries. A short row ends in zeros. */
export function buildTableau(text: string, layout: Layout): Tableau {
  const { constants, stages, weights, source = text } = layout;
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

  if (weights[0].isError) refuse('error weights need the weights b above them.', weights[0].line);

  const reader = new EntryReader(source);
  for (const { name, value } of constants) reader.define(name, value);
  const blankWords = blankWordsIn(text, layout);
  const isEmpty = (entry: Entry) => entry.to <= entry.from || blankWords.has(entry);
  const readRow = ({ entries }: Row) => {
    if (entries.length > s) {
      const surplus = { from: entries[s].from, to: entries[entries.length - 1].to };
      refuse(
        `this row has ${countEntries(entries.length)}, but the tableau has ${plural(s, 'stage')}.`,
        surplus,
      );
    }
    return stages.map((_, j) =>
      j < entries.length && !isEmpty(entries[j]) ? reader.read(entries[j]) : ZERO_ENTRY,
    );
  };

  const derive = ({ line }: Row, added: Coefficient[], subtracted?: Coefficient) =>
    tryReading(() => sumOf(added, subtracted)).value ?? refuse('this row is too large to add up.', line);

  const rows = stages.map((stage) => {
    const node = stage.node && !blankWords.has(stage.node) ? reader.read(stage.node) : undefined;
    const a = readRow(stage);
    return { c: node ?? derive(stage, a), a };
  });
  const b = readRow(weights[0]);
  const [bHat, bHat3] = weights
    .slice(1)
    .map((row) => readRow(row).map((entry, j) => (row.isError ? derive(row, [b[j]], entry) : entry)));
  return {
    c: rows.map(({ c }) => c),
    A: rows.map(({ a }) => a),
    b,
    ...(bHat && { bHat }),
    ...(bHat3 && { bHat3 }),
  };
}
