import { plural } from '../../../base/format.ts';
import { placeOf, tryReading, type Span } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { type Cell, EntryReader, readCoefficient, ZERO_ENTRY } from '../entries/coefficient.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { type Assignment, refuseAt, textAt } from './spans.ts';

export interface Row {
  line: Span;
  /** An empty span is a blank cell, which stands for 0. */
  entries: Cell[];
}

/** Where the parts of a tableau stand in its text. A format need only find these. */
export interface Layout {
  title?: string;
  constants: Assignment[];
  /** A stage without a node gets the sum of its row. */
  stages: (Row & { node?: Cell })[];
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

/** How JSON, Python, Julia and R write an empty cell. */
export const NO_VALUE = /^(null|none|nothing|missing|nil|undefined|n\/?a)$/i;

/** A table of floats pads with this, but where a number belongs it is the result of a failed computation. */
const NOT_A_NUMBER = /^((np|numpy|math)\.)?nan$/i;

/** The cells on and above the diagonal of A, which an explicit method leaves empty. */
const upperCells = ({ stages }: Layout): Set<Span> =>
  new Set(stages.flatMap(({ entries }, i) => entries.slice(i)));

/** The cells that hold a word for "empty". */
function blankWordsIn(text: string, layout: Layout): Set<Span> {
  const { constants, stages, weights, source = text } = layout;
  const names = constants.map(({ name }) => textAt(source, name));
  const upper = upperCells(layout);
  const cells = [...stages, ...weights].flatMap(({ entries }) => entries);
  return new Set(
    [...stages.flatMap(({ node }) => node ?? []), ...cells].filter((cell) => {
      const word = textAt(source, cell).trim();
      const isBlank = NO_VALUE.test(word) || (upper.has(cell) && NOT_A_NUMBER.test(word));
      return isBlank && !names.some((name) => word.split('/').includes(name));
    }),
  );
}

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
  const refuse = (reason: string, span: Span) => refuseAt(text, span, reason);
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
  const isEmpty = (entry: Cell) => entry.to <= entry.from || blankWords.has(entry);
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

/** The guesses that were made in reading. */
export function layoutWarnings(text: string, layout: Layout): string[] {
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
  // Where a number was to be expected, reading a word as empty is a guess.
  const upper = upperCells(layout);
  const guessed = [...blankWordsIn(text, layout)].find((cell) => !upper.has(cell));
  if (guessed) {
    const word = `“${textAt(text, guessed)}” in line ${placeOf(text, guessed).line}`;
    warnings.unshift(`${word} is read as an empty cell: 0, or for c the sum of its row.`);
  }
  return [...notes, ...warnings];
}
