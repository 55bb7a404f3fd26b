import type { Problem } from '../../expression/problem.ts';
import type { Interpolant } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readNumber } from '../extra-columns.ts';
import { magnitude, slopesOf } from './remainder.ts';
import { CUT } from './state.ts';

/** The figures of Prentice 2023, Tables 2 to 8, for a finished run. Each error is the largest over the nodes. */
export function taylorFigures(problem: Problem, trace: Trace, truth: Interpolant) {
  const { f } = slopesOf(problem);
  const y = trace.vector(0);
  let plain = y[0];
  let [error, plainEulerError] = [0, 0];
  for (let node = 1; node < trace.nodes; node++) {
    const row = trace.rowOfNode(node);
    truth(trace.t(row), y);
    plain += (trace.t(row) - trace.t(trace.startRow(row))) * f(plain);
    error = Math.max(error, Math.abs(trace.y(row, 0) - y[0]) / magnitude(y[0]));
    plainEulerError = Math.max(plainEulerError, Math.abs(plain - y[0]) / magnitude(y[0]));
  }
  const rows = Array.from({ length: trace.rows - 1 }, (_, i) => i + 1);
  const rowsWith = (name: string, value: number) =>
    rows.filter((row) => readNumber(trace, name, row) === value).length;
  const marks = (kind: string) => trace.marks.filter((mark) => mark.kind === kind).length;
  return {
    nodes: trace.nodes,
    quenches: marks('quench'),
    primary: rowsWith('cut', CUT.primary),
    secondary: rowsWith('cut', CUT.secondary),
    stabilised: rowsWith('stabilised', 1),
    reboots: marks('reboot'),
    secondStep: trace.nodes > 2 ? trace.h(trace.rowOfNode(2)) : NaN,
    error,
    plainEulerError,
  };
}
