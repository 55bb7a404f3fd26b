import type { Task } from '../../base/task.ts';
import { compile } from '../../expression/compile.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Watcher } from '../../stepping/march.ts';
import type { TraceWriter } from '../../stepping/trace-writer.ts';
import { COLUMN, extraColumn } from '../../stepping/trace.ts';
import { ERROR_ESTIMATE, type RunSetup } from '../run.ts';
import { measureError, type Refinement } from './finer-runs.ts';
import { verdictOn } from './verdict.ts';

const UNCHECKED = Symbol('unchecked');

/** The same run without the check, for a study that shows no message or that times the scheme. */
export function unchecked(setup: RunSetup): RunSetup {
  const problem = { ...setup.problem, [UNCHECKED]: true };
  return { ...setup, problem };
}

/**
 * Every estimate of the global error is right only in the limit of short steps, and nothing in it tells whether
 * they are short enough. So the problem is solved again on finer meshes, and the run's message gives the verdict.
 * `watch` must be the first watcher, and `conclude` follows the last row.
 */
export function estimateCheck(problem: Problem, refinement: Refinement, trace: TraceWriter) {
  const starts: number[] = [];
  const watch: Watcher = (from) => void starts.push(from.t);

  function* conclude(): Task<void> {
    const { states, trees } = problem;
    const column = extraColumn(trace.layout, ERROR_ESTIMATE);
    if (UNCHECKED in problem || column === undefined || trace.steps === 0) return;
    const estimate = trace.lastNode(column, states.length);
    // A scheme that loses its estimate says so itself.
    if (!estimate.every(Number.isFinite)) return;
    // The run's count of evaluations is the scheme's published cost, which the check is no part of.
    const uncounted = { ...problem, f: compile(trees.f, trees.symbols) };
    const mesh = [...starts, ...trace.lastNode(COLUMN.t)];
    const measured = yield* measureError(
      uncounted,
      mesh,
      trace.lastNode(COLUMN.y, states.length),
      refinement,
    );
    trace.notes.push(verdictOn(estimate, measured, states));
  }

  return { watch, conclude };
}
