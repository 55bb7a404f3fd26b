import type { Limit } from '../stop.ts';
import { CHUNK_ROWS, COLUMN, columnCount, type Mark, type TraceLayout, type TraceUpdate } from './trace.ts';

/** About what one mark takes, beside its vector. */
const MARK_BYTES = 200;

/** Most runs are short, and clearing a whole chunk would be a tenth of their work. */
const FIRST_ROWS = 256;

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
  /** The kinds of the marks so far. */
  readonly marked = new Set<string>();
  /** Is shown each node as it is written. */
  onNode: ((t: number, y: Float64Array) => void) | undefined = undefined;
  rows = 0;
  rejected = 0;
  private readonly limits: TraceLimits;
  private readonly chunkLength: number;
  private chunkRows = FIRST_ROWS;
  private bytes: number;
  private open: Float64Array;
  private full: Float64Array[] = [];
  private flushedChunks = 0;
  private marks: Mark[] = [];
  /** The last accepted row, as `saveNode` left it. It is kept apart, since its chunk may be handed over. */
  private readonly node: number[];
  /** Where a later accepted row lies in the open chunk, or −1. */
  private unsavedNode = -1;

  constructor(layout: TraceLayout, limits: TraceLimits) {
    const columns = columnCount(layout);
    this.layout = layout;
    this.limits = limits;
    this.chunkLength = columns * CHUNK_ROWS;
    this.open = new Float64Array(columns * FIRST_ROWS);
    this.bytes = this.chunkLength * Float64Array.BYTES_PER_ELEMENT;
    this.node = Array<number>(columns).fill(0);
    this.extras = new Float64Array(columns - COLUMN.y - layout.dimension);
  }

  get steps(): number {
    return Math.max(0, this.rows - 1 - this.rejected);
  }

  /** Whether `limitReached` has a limit to name. */
  get atLimit(): boolean {
    return this.rows > this.limits.attempts || this.bytes > this.limits.bytes;
  }

  write(t: number, h: number, err: number, accepted: boolean, y: Float64Array): void {
    const { open, extras } = this;
    const at = this.rows++ & (CHUNK_ROWS - 1);
    // The columns come in the order of COLUMN.
    const apart = this.chunkRows;
    let place = at;
    open[place] = t;
    open[(place += apart)] = h;
    open[(place += apart)] = err;
    open[(place += apart)] = accepted ? 1 : 0;
    for (let i = 0; i < y.length; i++) open[(place += apart)] = y[i];
    for (let i = 0; i < extras.length; i++) open[(place += apart)] = extras[i];
    if (accepted) this.unsavedNode = at;
    else this.rejected++;
    if (accepted) this.onNode?.(t, y);
    if (at === apart - 1) this.makeRoom();
  }

  /** Marks the row that is about to be written, unless told another. */
  mark(mark: Omit<Mark, 'row'>, row = this.rows): void {
    this.marks.push({ ...mark, row });
    this.marked.add(mark.kind);
    this.bytes += MARK_BYTES + (mark.y?.length ?? 0) * Float64Array.BYTES_PER_ELEMENT;
  }

  /** The limit that forbids another attempt, if there is one. Flushed rows count, and so do `waiting` ones. */
  limitReached(waiting = 0): Limit | undefined {
    const { attempts, bytes } = this.limits;
    if (this.rows + waiting > attempts)
      return { reason: 'attempts', t: this.lastNode(COLUMN.t)[0], limit: attempts };
    if (this.bytes > bytes) return { reason: 'memory', t: this.lastNode(COLUMN.t)[0], bytes };
    return undefined;
  }

  /** `width` values of the last accepted row, from `column` on. */
  lastNode(column: number, width = 1): number[] {
    this.saveNode();
    return this.node.slice(column, column + width);
  }

  /**
   * Hands over the full chunks and a copy of the open one. All of their buffers may be transferred.
   * Once the run has `ended`, the open chunk goes itself, and only once.
   */
  flush(ended = false): TraceUpdate {
    const { full, chunkRows, marks, rows, open, flushedChunks: firstChunk } = this;
    const partFull = rows % CHUNK_ROWS > 0 && open.length > 0;
    this.flushedChunks += full.length;
    this.full = [];
    this.marks = [];
    if (ended) {
      this.saveNode();
      this.open = new Float64Array();
    }
    return {
      firstChunk,
      chunks: partFull ? [...full, ended ? open : open.slice()] : full,
      chunkRows,
      rows,
      marks,
    };
  }

  private makeRoom(): void {
    const { open, chunkRows } = this;
    this.saveNode();
    this.open = new Float64Array(this.chunkLength);
    this.chunkRows = CHUNK_ROWS;
    if (chunkRows === CHUNK_ROWS) {
      this.full.push(open);
      this.bytes += open.byteLength;
    } else {
      for (let column = 0; column < this.node.length; column++)
        this.open.set(open.subarray(column * chunkRows, (column + 1) * chunkRows), column * CHUNK_ROWS);
    }
  }

  private saveNode(): void {
    const { node, open, unsavedNode } = this;
    if (unsavedNode >= 0)
      for (let i = 0; i < node.length; i++) node[i] = open[i * this.chunkRows + unsavedNode];
    this.unsavedNode = -1;
  }
}
