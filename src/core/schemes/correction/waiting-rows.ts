import { allFinite, maxNorm } from '../../linalg/vector.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { Mark } from '../../stepping/trace/trace.ts';
import type { Accuracy } from '../scheme.ts';
import type { Finding } from './technique.ts';

interface Row {
  t: number;
  h: number;
  err: number;
  accepted: boolean;
  y: Float64Array;
  marks: Omit<Mark, 'row'>[];
}

/**
 * Stands before the trace, and holds each node back until its estimate is known: Zadunaisky's needs later nodes.
 * It fills the scheme's columns: the estimate, the local tolerance if there is one, and the second solution.
 */
export class WaitingRows {
  /** The first node whose estimate is not finite. */
  lostAt: number | undefined;
  private readonly trace: TraceWriter;
  private readonly accuracy: Accuracy;
  private readonly rows: Row[] = [];
  private readonly findings: Finding[] = [];
  private marks: Row['marks'] = [];

  constructor(trace: TraceWriter, accuracy: Accuracy) {
    this.trace = trace;
    this.accuracy = accuracy;
  }

  mark(mark: Omit<Mark, 'row'>): void {
    this.marks.push(mark);
  }

  write(t: number, h: number, err: number, accepted: boolean, y: Float64Array): void {
    this.rows.push({ t, h, err, accepted, y: y.slice(), marks: this.marks });
    this.marks = [];
    this.release([]);
  }

  limitReached(): ReturnType<TraceWriter['limitReached']> {
    const stop = this.trace.limitReached(this.rows.length);
    return stop && { ...stop, t: this.rows.findLast(({ accepted }) => accepted)?.t ?? stop.t };
  }

  /** Takes the findings for the next nodes, and writes all the rows that need wait no longer. */
  release(findings: Finding[]): void {
    this.findings.push(...findings);
    while (this.rows.length > 0 && (!this.rows[0].accepted || this.findings.length > 0)) {
      const [{ t, h, err, accepted, y, marks }] = this.rows.splice(0, 1);
      if (accepted) this.fill(t, y, this.findings.splice(0, 1)[0]);
      for (const mark of marks) this.trace.mark(mark);
      this.trace.write(t, h, err, accepted, y);
    }
  }

  private fill(t: number, y: Float64Array, { estimate, second }: Finding): void {
    const { accuracy } = this;
    const { extras } = this.trace;
    extras.set(estimate);
    if (accuracy.kind === 'tolerance') extras[y.length] = accuracy.atol + accuracy.rtol * maxNorm(y);
    if (second) extras.set(second, extras.length - y.length);
    if (!allFinite(estimate)) this.lostAt ??= t;
  }
}
