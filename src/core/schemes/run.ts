import { LIMITS } from '../base/limits.ts';
import { finish, type Task } from '../base/task.ts';
import { counted } from '../expression/code/field-source.ts';
import type { Problem } from '../expression/problem.ts';
import { explainStop, isFailure, type Stop } from '../stepping/stop.ts';
import { TraceWriter } from '../stepping/trace/trace-writer.ts';
import { COLUMN, extraColumn, Trace, type TraceLayout, type TraceUpdate } from '../stepping/trace/trace.ts';
import { isRungeKutta, tableauIn, type Method } from '../methods/method.ts';
import { Audit } from './audit.ts';
import type { Options, Values } from './options.ts';
import type { Plan, Scheme } from './scheme.ts';
import { Unsuited, type Offer } from './unsuited.ts';

/** All that defines a run, read and checked. */
export interface RunSetup {
  problem: Problem;
  method: Method;
  scheme: Scheme;
  options: Values<Options>;
  maxSteps: number;
  /** Spares the run its `Audit`. */
  unchecked?: boolean;
}

/** For a study that shows no message, or that times the scheme. */
export const unchecked = (setup: RunSetup): RunSetup => ({ ...setup, unchecked: true });

/** Where a run stands. Plain data: it crosses from the worker to the page. */
export interface RunSummary {
  status: 'running' | 'ok' | 'failed';
  /** Why the run stopped short, or what else the user must know. */
  message?: string;
  /** The last point reached. */
  t: number;
  y: number[];
  steps: number;
  rejected: number;
  evaluations: number;
  errorEstimate?: number[];
  /** Whether the message casts doubt on the result, and so must not be left off a slide. */
  doubtful?: boolean;
  /** Changes to the run that answer its message. */
  offers?: Offer[];
}

/** A run under way. `flush` and `summary` may be called whenever the task has paused. */
export interface ActiveRun {
  task: Task<void>;
  /** Its evaluations are counted, so replay nothing with it before the last `summary`. */
  plan: Plan;
  layout: TraceLayout;
  flush(): TraceUpdate;
  summary(): RunSummary;
}

/** A scheme that estimates its global error writes it to an extra column of this name. */
export const ERROR_ESTIMATE = 'errorEstimate';

export function planRun({ problem, method, scheme, options }: RunSetup): Plan {
  if (problem.delays && !scheme.takesDelays)
    throw new Unsuited(
      `This problem has a delay, and the scheme “${scheme.name}” keeps no past to read delayed values from.`,
      { label: 'Use adaptive steps', run: { scheme: 'adaptive' } },
    );
  const plan = scheme.plan(problem, method, options);
  return isRungeKutta(method) ? plan : { name: method.name, ...plan };
}

export const layoutOf = ({ problem }: RunSetup, { extras }: Plan): TraceLayout => ({
  dimension: problem.y0.length,
  extras,
});

function lastEstimate(writer: TraceWriter): number[] | undefined {
  const column = extraColumn(writer.layout, ERROR_ESTIMATE);
  return column === undefined ? undefined : writer.lastNode(column, writer.layout.dimension);
}

/** Not inside `startRun`: an engine builds a new prototype for each generator function that it makes. */
function* integrate(
  plan: Plan,
  writer: TraceWriter,
  audit: Audit | undefined,
  onStop: (stop: Stop) => void,
): Task<void> {
  const stop = yield* plan.integrate(writer);
  // No step holds an event that lies just ahead, so the last row does.
  if (stop.reason === 'event' && stop.ahead) {
    const y = writer.lastNode(COLUMN.y, writer.layout.dimension);
    writer.mark({ kind: 'event', t: stop.t, y, label: stop.label }, writer.rows - 1);
  }
  const estimate = lastEstimate(writer);
  if (audit && estimate) yield* audit.judge(estimate);
  onStop(stop);
}

export function startRun(setup: RunSetup, memoryBytes: number = LIMITS.traceBytes): ActiveRun {
  const { f, delays, t0, y0, time } = setup.problem;
  const tally = { evaluations: 0 };
  const problem = {
    ...setup.problem,
    tally,
    f: counted(f, tally),
    delays: delays && { ...delays, f: counted(delays.f, tally) },
  };
  const plan = planRun({ ...setup, problem });
  const layout = layoutOf(setup, plan);
  const writer = new TraceWriter(layout, { attempts: setup.maxSteps, bytes: memoryBytes });
  // Every further solution starts where y does.
  let offset = 0;
  for (const { width, shown } of plan.extras) {
    if (shown?.as === 'solution') writer.extras.set(y0, offset);
    offset += width;
  }
  writer.write(t0, 0, NaN, true, y0);
  const audit = setup.unchecked ? undefined : new Audit(setup.problem, tableauIn(setup.method), plan, writer);
  let stop: Stop | undefined;

  function summary(): RunSummary {
    const reason = stop && explainStop(stop, time.text);
    const { notes = [], offers = [], doubtful } = audit?.findings(stop) ?? {};
    const message = [...(reason ? [reason] : []), ...notes, ...writer.notes, ...plan.notes].join(' ');
    const errorEstimate = lastEstimate(writer);
    return {
      status: !stop ? 'running' : isFailure(stop) ? 'failed' : 'ok',
      ...(message && { message }),
      t: writer.lastNode(COLUMN.t)[0],
      y: writer.lastNode(COLUMN.y, y0.length),
      steps: writer.steps,
      rejected: writer.rejected,
      evaluations: tally.evaluations,
      ...(errorEstimate && { errorEstimate }),
      ...((doubtful || writer.notes.length > 0 || (stop && isFailure(stop))) && { doubtful: true }),
      ...(offers.length > 0 && { offers }),
    };
  }

  return {
    task: integrate(plan, writer, audit, (reason) => (stop = reason)),
    plan,
    layout,
    flush: () => writer.flush(stop !== undefined),
    summary,
  };
}

/** A whole run, as a task. */
export function* completeRun(setup: RunSetup): Task<{ plan: Plan; trace: Trace; summary: RunSummary }> {
  const run = startRun(setup);
  yield* run.task;
  const trace = new Trace(run.layout);
  trace.append(run.flush());
  return { plan: run.plan, trace, summary: run.summary() };
}

export const runToEnd = (setup: RunSetup) => finish(completeRun(setup));
