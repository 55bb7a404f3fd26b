import { firstIndex } from '../../base/bisect.ts';

/** A chunk holds 2^CHUNK_BITS rows, column after column. Only the one chunk of a short trace may hold fewer. */
const CHUNK_BITS = 10;
export const CHUNK_ROWS = 1 << CHUNK_BITS;
const ROW_MASK = CHUNK_ROWS - 1;

/** The columns of every trace. The components of y follow from `y` on, then the scheme's own columns. */
export const COLUMN = { t: 0, h: 1, err: 2, accepted: 3, y: 4 } as const;

/** A column that a scheme adds, `width` numbers wide. */
export interface ExtraColumn {
  name: string;
  width: number;
  /** How panels are to show its values at the nodes. Without this it only serves the scheme's replay. */
  shown?: {
    /**
     * `solution`: a further solution, as wide as y. `estimate`: a signed estimate of numerical minus true y, as wide as y.
     * `error`: the size of some other error, one number. `tolerance`: a bound on the global error, one number.
     * `midpoint`: a value computed half way through the step, as wide as y.
     */
    as: 'solution' | 'estimate' | 'error' | 'tolerance' | 'midpoint';
    /** A few words for a legend. */
    label: string;
    /** For a `solution`: whether its own true error is worth a line beside the run's. */
    withError?: boolean;
  };
}

/** The extra column of a scheme whose formula spans several rows. It holds the signed length of that span. */
export const SPAN = 'span';

export interface TraceLayout {
  dimension: number;
  extras: ExtraColumn[];
}

/** Something that happened at one place of a run. Panels draw every kind, so a scheme may add its own. */
export interface Mark {
  kind: string;
  row: number;
  t: number;
  /** The solution at `t`, where that lies between nodes. */
  y?: number[];
  /** If the mark cut its step short, as a terminal event does: where that step would have ended. */
  stepEnd?: number;
  label: string;
}

/** What a trace has gained since the last update. The last chunk may be part full, and is then sent again. */
export interface TraceUpdate {
  firstChunk: number;
  chunks: Float64Array[];
  /** The rows that each has room for. */
  chunkRows: number;
  rows: number;
  marks: Mark[];
}

export const columnCount = ({ dimension, extras }: TraceLayout): number =>
  extras.reduce((count, { width }) => count + width, COLUMN.y + dimension);

/** The index of the first column of the extra called `name`, if the layout has one. */
export function extraColumn({ dimension, extras }: TraceLayout, name: string): number | undefined {
  const index = extras.findIndex((extra) => extra.name === name);
  return index < 0 ? undefined : columnCount({ dimension, extras: extras.slice(0, index) });
}

/**
 * The record of a run: row 0 is the initial point, and each later row is one attempt.
 * `t` and `y` are where the attempt ended, so the accepted rows (the nodes) are the numerical solution.
 * `err` is the error estimate over the tolerance, and NaN where the scheme makes none.
 */
export class Trace {
  readonly layout: TraceLayout;
  readonly marks: Mark[] = [];
  /** Each is called after rows have been added. */
  readonly followers: (() => void)[] = [];
  rows = 0;
  nodes = 0;
  private readonly chunks: Float64Array[] = [];
  private chunkRows = CHUNK_ROWS;
  private nodeRows = new Uint32Array();

  constructor(layout: TraceLayout) {
    this.layout = layout;
  }

  append({ firstChunk, chunks, chunkRows, rows, marks }: TraceUpdate): void {
    this.chunkRows = chunkRows;
    chunks.forEach((chunk, i) => (this.chunks[firstChunk + i] = chunk));
    for (const mark of marks) this.marks.push(mark);
    if (rows > this.nodeRows.length) {
      const larger = new Uint32Array(Math.max(rows, 2 * this.nodeRows.length));
      larger.set(this.nodeRows);
      this.nodeRows = larger;
    }
    while (this.rows < rows) this.indexNodes(Math.min(rows, (this.rows | ROW_MASK) + 1));
    for (const follower of this.followers) follower();
  }

  get bytes(): number {
    return this.chunks.length * this.chunkRows * columnCount(this.layout) * Float64Array.BYTES_PER_ELEMENT;
  }

  value(column: number, row: number): number {
    return this.chunks[row >> CHUNK_BITS][column * this.chunkRows + (row & ROW_MASK)];
  }

  t(row: number): number {
    return this.value(COLUMN.t, row);
  }

  h(row: number): number {
    return this.value(COLUMN.h, row);
  }

  /** The h of the formula that `row` is part of, which is what stability depends on. */
  span(row: number): number {
    return this.value(extraColumn(this.layout, SPAN) ?? COLUMN.h, row);
  }

  err(row: number): number {
    return this.value(COLUMN.err, row);
  }

  accepted(row: number): boolean {
    return this.value(COLUMN.accepted, row) === 1;
  }

  y(row: number, component: number): number {
    return this.value(COLUMN.y + component, row);
  }

  /** A copy of y, or of the vector that starts at another column. */
  vector(row: number, column: number = COLUMN.y): Float64Array {
    return new Float64Array(this.layout.dimension).map((_, i) => this.value(column + i, row));
  }

  rowOfNode(node: number): number {
    return this.nodeRows[node];
  }

  /** The node that the attempt in `row` set out from. */
  nodeBefore(row: number): number {
    return Math.max(0, firstIndex((node) => this.nodeRows[node] >= row, 0, this.nodes) - 1);
  }

  /** The row that the attempt in `row` set out from. */
  startRow(row: number): number {
    return this.nodeRows[this.nodeBefore(row)];
  }

  /** The node that ends the step across `t`; the first or last step if `t` lies outside the run. */
  nodeAfter(t: number): number {
    const direction = this.rows > 1 ? Math.sign(this.h(1)) : 1;
    const node = firstIndex((n) => (this.t(this.nodeRows[n]) - t) * direction >= 0, 0, this.nodes);
    return Math.min(Math.max(node, 1), this.nodes - 1);
  }

  /** Takes in the rows before `end`, which lie in one chunk. */
  private indexNodes(end: number): void {
    const { nodeRows } = this;
    const chunk = this.chunks[this.rows >> CHUNK_BITS];
    const offset = COLUMN.accepted * this.chunkRows - (this.rows & ~ROW_MASK);
    let { nodes } = this;
    for (let row = this.rows; row < end; row++) if (chunk[offset + row] === 1) nodeRows[nodes++] = row;
    this.nodes = nodes;
    this.rows = end;
  }
}
