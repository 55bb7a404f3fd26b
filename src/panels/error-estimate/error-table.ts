import { allFinite, maxNorm } from '../../core/linalg/vector.ts';
import { extraColumn, type ExtraColumn } from '../../core/stepping/trace/trace.ts';
import { measurableError } from '../../core/studies/error/measurable.ts';
import type { Truth } from '../../core/studies/reference/truth.ts';
import type { RunView } from '../../state/runs/runs.ts';

type Shown = NonNullable<ExtraColumn['shown']>;

/** The true error of a run and all that its scheme says about it, node by node. */
export interface ErrorTable {
  run: RunView;
  rows: number[];
  t: number[];
  /** Whether `rows` are only a sample of the nodes. */
  sampled: boolean;
  /** Numerical minus true y. NaN where the truth is not good enough to tell. */
  error: Float64Array[];
  /** Whether the last error is missing only because it is too small to tell from 0. */
  endsAtZero: boolean;
  columns: (Shown & { values: Float64Array[] })[];
  /** The size of an error at a node, as the scheme measures it. */
  sizeOf: (error: Float64Array, node: number) => number;
}

const MOST_NODES = 8000;

/** A run with no measure of its own borrows one from the other `runs`, since they share an axis. */
export function errorTable(run: RunView, truth: Truth, runs: RunView[]): ErrorTable {
  const { trace, problem, plan } = run;
  const stride = Math.ceil(trace.nodes / MOST_NODES);
  const rows = Array.from({ length: Math.ceil((trace.nodes - 1) / stride) }, (_, i) =>
    trace.rowOfNode(Math.min((i + 1) * stride, trace.nodes - 1)),
  );
  const t = rows.map((row) => trace.t(row));
  const ys = rows.map((row) => trace.vector(row));

  const errorAt = (y: Float64Array, node: number) => {
    const trueY = y.slice().fill(NaN);
    if (measurableError(problem, truth, t[node], y) > 0) truth.at(t[node], trueY);
    return y.map((value, i) => value - trueY[i]);
  };
  const error = ys.map(errorAt);
  const [lastT, trueEnd] = [t[t.length - 1], problem.y0.slice()];
  truth.at(lastT, trueEnd);
  const known = allFinite(trueEnd) && (lastT - truth.trustedUntil) * (problem.tEnd - problem.t0) <= 0;
  const endsAtZero = known && !allFinite(error[error.length - 1]);
  const norm = plan.globalNorm ?? runs.find((other) => other.plan.globalNorm)?.plan.globalNorm;
  const sizeOf = (vector: Float64Array, node: number) => norm?.(vector, ys[node]) ?? maxNorm(vector);

  const columns = trace.layout.extras.flatMap(({ name, width, shown }): ErrorTable['columns'] => {
    const first = extraColumn(trace.layout, name);
    if (shown?.withError) {
      const sizes = rows.map((row, node) => sizeOf(errorAt(trace.vector(row, first), node), node));
      return [
        {
          as: 'error',
          label: `true error of the ${shown.label}`,
          values: sizes.map((size) => Float64Array.of(size)),
        },
      ];
    }
    if (!shown || shown.as === 'solution' || shown.as === 'midpoint' || first === undefined) return [];
    return [
      {
        ...shown,
        values: rows.map((row) => new Float64Array(width).map((_, i) => trace.value(first + i, row))),
      },
    ];
  });
  return { run, rows, t, sampled: stride > 1, error, endsAtZero, columns, sizeOf };
}
