import { tryReading, type Span } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { plainName } from '../../../expression/syntax/entry-tokens.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { type Layout, NO_VALUE, type Row } from './layout.ts';
import { bareLabel, roleOf, WEIGHT_ROLES, type WeightRole } from './labels.ts';
import { constantAt, isBlank, refuseAt, textAt } from './spans.ts';

type Weights = Row & { role?: WeightRole };

const WORDS = /^(?!\\?(sqrt|cbrt|[dt]?frac))\\?\p{L}/u;
const PROSE = /^\p{Lu}\p{L}|^\p{L}+ \p{L}/u;
const DATE = /^(\d{1,4}([-/.])\d\d?\2\d{2,4}|\d\d?[-. ]+\p{Lu}\p{Ll}{2}|\p{Lu}\p{Ll}{2}-\d\d)$/u;
const MAX_ROWS = LIMITS.stages + WEIGHT_ROLES.length;
const ROW_SUM_TOLERANCE = 1e-3;
const NODE_HEADING = /^(ci?|nodes?)$/;

const columnNumber = (heading: string): number => Number(/^a(?:i,?)?(\d+)$/.exec(heading)?.[1]);

/** Which columns hold the tableau, in its order. A header such as `c, a1, a2` may list them in any. */
function columnsInOrder(header: string[], rows: Row[]): number[] {
  const node = header.findIndex((heading) => NODE_HEADING.test(heading));
  const all = Array.from({ length: Math.max(0, ...rows.map(({ entries }) => entries.length)) }, (_, j) => j);
  const numbered = all
    .filter((j) => columnNumber(header[j] ?? '') >= 0)
    .toSorted((j, k) => columnNumber(header[j]) - columnNumber(header[k]));
  if (node >= 0 && numbered.length > 0) {
    return [node, ...numbered, ...all.filter((j) => j >= header.length || roleOf(header[j]))];
  }
  const filled = rows.map(({ entries }) => entries.findIndex((cell) => !isBlank(cell)));
  return all.slice(Math.max(node, Math.min(...filled)));
}

/** A table without its margin and other columns. A row's label is kept, wherever it stood. */
function arrangeColumns(header: string[], rows: Row[], isLabel: (cell: Span) => boolean) {
  const order = columnsInOrder(header, rows);
  const kept = new Set(order);
  return {
    header: order.map((j) => header.at(j) ?? ''),
    unused: header.filter((heading, j) => heading !== '' && !kept.has(j)),
    rows: rows.map(({ line, entries }): Row => {
      const length = Math.max(entries.length, header.length);
      const cells = order.slice(0, length).map((j) => entries.at(j) ?? { from: line.to, to: line.to });
      const first = cells.at(0) ?? { from: line.to, to: line.to };
      const label = isBlank(first) ? entries.find((cell, j) => !kept.has(j) && isLabel(cell)) : undefined;
      return { line, entries: [label ?? first, ...cells.slice(1)] };
    }),
  };
}

const withoutBlankEnd = (cells: Span[]): Span[] =>
  cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);

/** Whether the first cell of every row is the sum of the others, as a node is. */
function beginWithSums(text: string, rows: Row[]): boolean {
  const valueOf = (cell: Span) =>
    tryReading(() => readCoefficient(textAt(text, cell) || '0').value).value ?? NaN;
  return rows.every(({ entries: [first, ...rest] }) => {
    const defect = rest.reduce((sum, cell) => sum - valueOf(cell), valueOf(first));
    return Number.isNaN(defect) || Math.abs(defect) < ROW_SUM_TOLERANCE;
  });
}

/** Labelled rows take the order of their labels. */
function inOrder(weights: Weights[]): Layout['weights'] {
  const rank = ({ role = 'b' }: Weights) => WEIGHT_ROLES.indexOf(role);
  const ordered = weights.every(({ role }) => role) ? weights.toSorted((x, y) => rank(x) - rank(y)) : weights;
  return ordered.map((row) => ({ ...row, isError: row.role === 'error' }));
}

/** Finds a tableau in rows of cells, from a spreadsheet, a web page, Markdown or LaTeX. */
export function gridLayout(text: string, grid: Row[], constants: Layout['constants'] = []): Layout {
  const notes: string[] = [];
  const layout: Layout = { constants: [...constants], stages: [], weights: [], source: text, notes };
  const isConstant = (name: string) =>
    layout.constants.some((known) => plainName(textAt(text, known.name)) === name);
  const isWords = (cell: Span) =>
    WORDS.test(textAt(text, cell)) && !isConstant(/[\p{L}\d_]+/u.exec(textAt(text, cell))?.[0] ?? '');
  const roleAt = (cell: Span) => (isWords(cell) ? roleOf(textAt(text, cell)) : undefined);

  let header: string[] = [];
  let rows: Row[] = [];
  for (const { line, entries } of grid) {
    const filled = entries.filter((cell) => !isBlank(cell));
    if (filled.length === 0) continue;
    const date = filled.find((cell) => DATE.test(textAt(text, cell)));
    const constant = filled.length === 1 ? constantAt(text, filled[0]) : undefined;
    if (constant) layout.constants.push(constant);
    else if (rows.length === 0 && !date && isWords(filled[0]) && !roleAt(filled[0])) {
      const labels = entries.map((cell) => bareLabel(textAt(text, cell)));
      if (labels.some((label) => NODE_HEADING.test(label)) || (filled.length > 1 && filled.every(isWords)))
        header = labels;
      else if (filled.length === 1) layout.title ??= textAt(text, filled[0]);
      else if (PROSE.test(textAt(text, filled[0])))
        layout.title ??= textAt(text, { from: filled[0].from, to: filled[filled.length - 1].to });
      else rows.push({ line, entries });
    } else if (date) {
      refuseAt(
        text,
        date,
        'a spreadsheet has turned this into a date. Format the cells as text, and type it again.',
      );
    } else rows.push({ line, entries });
  }

  if (rows.length > MAX_ROWS) {
    refuseAt(text, rows[MAX_ROWS].line, `this table is past the limit of ${LIMITS.stages} stages.`);
  }
  const arranged = arrangeColumns(header, rows, (cell) => roleAt(cell) !== undefined);
  ({ header, rows } = arranged);
  if (arranged.unused.length > 0) notes.push(`These columns are left out: ${arranged.unused.join(', ')}.`);

  const columns: Weights[] = header.flatMap((label, j) => {
    const role = j > 0 ? roleOf(label) : undefined;
    return role && rows.length > 0
      ? { role, line: rows[0].line, entries: rows.map(({ entries }) => entries.at(j) ?? { from: 0, to: 0 }) }
      : [];
  });
  rows = rows.map(({ line, entries }) => {
    const cells = withoutBlankEnd(entries.filter((_, j) => j === 0 || !roleOf(header[j] ?? '')));
    return { line, entries: cells.length > 0 ? cells : entries.slice(0, 1) };
  });

  const isMarked = ({ entries: [first] }: Row) =>
    isBlank(first) || roleAt(first) !== undefined || (isWords(first) && NO_VALUE.test(textAt(text, first)));
  const lastWidth = rows.at(-1)?.entries.length ?? 0;
  let s = rows.findIndex(isMarked);
  const marked = s >= 0;
  if (!marked) {
    // A copied table often loses the blank cell before the weights. They have one entry for each stage.
    const isWeights =
      columns.length === 0 && rows.slice(lastWidth).every(({ entries }) => entries.length === lastWidth);
    s = isWeights ? Math.min(lastWidth, rows.length) : rows.length;
    if (s < rows.length) notes.push(`Nothing marks the weights, so all below row ${s} is taken for them.`);
  }
  const stages = rows.slice(0, s);
  const isSquare = s > 1 && stages.every(({ entries }) => entries.length === s);
  const lacksNodes = /^ai?1$/.test(header[0] ?? '') || (isSquare && !beginWithSums(text, stages));
  if (lacksNodes) notes.push('There seems to be no column for c, so each node is the sum of its row of A.');

  layout.stages = stages.map(({ line, entries }) =>
    lacksNodes ? { line, entries } : { line, node: entries[0], entries: entries.slice(1) },
  );
  const below = rows.slice(s).map((row): Weights => {
    if (!marked) return row;
    if (!isMarked(row))
      refuseAt(text, row.entries[0], 'a stage cannot follow the weights, whose first cell is blank or “b”.');
    return { line: row.line, role: roleAt(row.entries[0]), entries: row.entries.slice(1) };
  });
  layout.weights = inOrder([...columns, ...below]);
  if (stages.length > 0 && layout.weights.length === 0) {
    refuseAt(
      text,
      stages[s - 1].line,
      'the weights b are missing. Add a row below this one, with a blank first cell.',
    );
  }
  return layout;
}
