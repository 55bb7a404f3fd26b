import type { Stop } from './stop.ts';
import { CHUNK_ROWS, COLUMN, columnCount, type Mark, type TraceLayout, type TraceUpdate } from './trace.ts';

/** About what one mark takes, beside its vector. */
const MARK_BYTES = 200;

export interface TraceLimits {
  attempts: number;
  bytes: number;
}

/** The writing end of a trace. It holds only what has not been flushed yet. */
export class TraceWriter {
  readonly layout: TraceLayout;
  /** The scheme's own columns. What stands here goes into each row that is written. */
  readonly extras: Float64Array;
  /** Sentences for the user about what the run met on its way. */
  readonly notes: string[] = [];
  rows = 0;
  rejected = 0;
  private readonly limits: TraceLimits;
  private readonly chunkLength: number;
  private bytes = 0;
  private open: Float64Array;
  private full: Float64Array[] = [];
  private flushedChunks = 0;
  private marks: Mark[] = [];
  /** The last accepted row. It is kept apart, since its chunk may have been handed over. */
  private readonly node: Float64Array;

  constructor(layout: TraceLayout, limits: TraceLimits) {
    const columns = columnCount(layout);
    this.layout = layout;
    this.limits = limits;
    this.chunkLength = columns * CHUNK_ROWS;
    this.open = this.newChunk();
    this.node = new Float64Array(columns);
    this.extras = new Float64Array(columns - COLUMN.y - layout.dimension);
  }

  get steps(): number {
    return Math.max(0, this.rows - 1 - this.rejected);
  }

  write(t: number, h: number, err: number, accepted: boolean, y: Float64Array): void {
    const { open, node, extras } = this;
    const at = this.rows++ % CHUNK_ROWS;
    open[COLUMN.t * CHUNK_ROWS + at] = t;
    open[COLUMN.h * CHUNK_ROWS + at] = h;
    open[COLUMN.err * CHUNK_ROWS + at] = err;
    open[COLUMN.accepted * CHUNK_ROWS + at] = accepted ? 1 : 0;
    let column = COLUMN.y;
    for (let i = 0; i < y.length; i++) open[column++ * CHUNK_ROWS + at] = y[i];
    for (let i = 0; i < extras.length; i++) open[column++ * CHUNK_ROWS + at] = extras[i];
    if (accepted) for (let i = 0; i < column; i++) node[i] = open[i * CHUNK_ROWS + at];
    else this.rejected++;
    if (at === CHUNK_ROWS - 1) {
      this.full.push(open);
      this.open = this.newChunk();
    }
  }

  /** Marks the row that is about to be written. */
  mark(mark: Omit<Mark, 'row'>): void {
    this.marks.push({ ...mark, row: this.rows });
    this.bytes += MARK_BYTES + (mark.y?.length ?? 0) * Float64Array.BYTES_PER_ELEMENT;
  }

  /** The limit that forbids another attempt, if there is one. Flushed rows count, and so do `waiting` ones. */
  limitReached(waiting = 0): Stop | undefined {
    const { attempts, bytes } = this.limits;
    if (this.rows + waiting > attempts)
      return { reason: 'attempts', t: this.node[COLUMN.t], limit: attempts };
    if (this.bytes > bytes) return { reason: 'memory', t: this.node[COLUMN.t], bytes };
    return undefined;
  }

  /** `width` values of the last accepted row, from `column` on. */
  lastNode(column: number, width = 1): number[] {
    return Array.from(this.node.subarray(column, column + width));
  }

  /** Hands over the full chunks and a copy of the open one. All of their buffers may be transferred. */
  flush(): TraceUpdate {
    const { full, marks, rows, flushedChunks: firstChunk } = this;
    this.flushedChunks += full.length;
    this.full = [];
    this.marks = [];
    return { firstChunk, chunks: rows % CHUNK_ROWS === 0 ? full : [...full, this.open.slice()], rows, marks };
  }

  private newChunk(): Float64Array {
    this.bytes += this.chunkLength * Float64Array.BYTES_PER_ELEMENT;
    return new Float64Array(this.chunkLength);
  }
}
