// What any run must own up to, whatever its scheme, and the changes that would help.
import type { Task } from '../base/task.ts';
import type { Problem } from '../expression/problem.ts';
import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import { JumpWatch, type Passed } from '../stepping/events/jump-watch.ts';
import { causeOf, HINDRANCES, timeText, type Stop } from '../stepping/stop.ts';
import type { TraceWriter } from '../stepping/trace/trace-writer.ts';
import { COLUMN } from '../stepping/trace/trace.ts';
import { measureError } from './estimate-check/finer-runs.ts';
import { DO_NOT_TRUST, verdictOn } from './estimate-check/verdict.ts';
import type { Plan } from './scheme.ts';
import type { Offer } from './unsuited.ts';

/** They were chosen for an explicit pair, and go with it. */
const OPTIONS_OF_A_PAIR = ['advance', 'estimate', 'embedding', 'alpha', 'beta'];
const SWITCH_TO_RADAU: Offer = {
  label: 'Switch to Radau IIA',
  run: {
    scheme: 'adaptive',
    method: 'radau-iia-5',
    ...Object.fromEntries(OPTIONS_OF_A_PAIR.map((name) => [name, undefined])),
  },
};

function explainPassed({ kind, t }: Passed, { accuracy }: Plan, time: string): string {
  const at = timeText(time, t, 4);
  const promise = accuracy.kind === 'step' ? 'order' : 'tolerance';
  return {
    jump: `The run steps across a jump of f at ${at}, so its error may be far larger than its ${promise} suggests.`,
    pole: `The run steps across ${at}, and what follows may mean nothing: ${HINDRANCES.pole}`,
    pulse: `One step passes over the whole pulse of f near ${at}, so the result may be quite wrong.`,
    sticks: `From ${at} the steps chatter. ${HINDRANCES.sticks}`,
  }[kind];
}

function offersToLand({ kind, timed }: Passed, { effective }: Plan): Offer[] {
  if (!timed) return [];
  const run = { discontinuities: 'land' };
  if (effective.discontinuities) return [{ label: 'Land on the jumps', run }];
  return kind === 'pulse'
    ? [{ label: 'Adapt, and land on the jumps', run: { ...run, scheme: 'adaptive' } }]
    : [];
}

/** Follows the nodes of a run as they are written. `problem` is the uncounted one: an audit is no part of the cost. */
export class Audit {
  private readonly problem: Problem;
  private readonly plan: Plan;
  private readonly trace: TraceWriter;
  private readonly jumps: JumpWatch;
  private readonly mesh: number[];
  private verdict: string | undefined;

  constructor(problem: Problem, { c }: RungeKutta, plan: Plan, trace: TraceWriter) {
    this.problem = problem;
    this.plan = plan;
    this.trace = trace;
    // Only a plain run of equal steps is sure to evaluate f nowhere but at its method's stages.
    const plain = plan.accuracy.kind === 'step' && !plan.name && !plan.refinement;
    this.jumps = new JumpWatch(problem, {
      lands: (plan.effective.discontinuities ?? 'ignore') !== 'ignore',
      landsOnEchoes: plan.accuracy.kind === 'tolerance',
      ends: [!plain || c.includes(0), !plain || c.includes(1)],
    });
    this.mesh = [problem.t0];
    if (!this.jumps.hasWork && !plan.refinement) return;
    trace.onNode = (t, y) => {
      this.jumps.see(t, y);
      if (plan.refinement) this.mesh.push(t);
    };
  }

  /**
   * Every estimate of the global error is right only in the limit of short steps, and nothing in it tells whether
   * they are short enough. So the problem is solved again on finer meshes. A scheme that loses its estimate says so itself.
   */
  *judge(estimate: number[]): Task<void> {
    const { problem, plan, trace, mesh } = this;
    if (!plan.refinement || trace.steps === 0 || !estimate.every(Number.isFinite)) return;
    const { passed } = this.jumps;
    // The finer runs land on timed switches, but could miss any other pulse just as the run did.
    if (passed?.kind === 'pulse' && !passed.timed) {
      this.verdict = `${DO_NOT_TRUST}, which may have missed it too.`;
      return;
    }
    const y = trace.lastNode(COLUMN.y, estimate.length);
    this.verdict = verdictOn(
      estimate,
      yield* measureError(problem, mesh, y, plan.refinement),
      problem.states,
    );
  }

  findings(stop?: Stop): { notes: string[]; offers: Offer[]; doubtful: boolean } {
    const { problem, plan, trace, verdict } = this;
    const cause = stop && causeOf(stop);
    const passed = cause === 'sticks' || cause === 'pole' ? undefined : this.jumps.passed;
    return {
      notes: [
        ...(passed ? [explainPassed(passed, plan, problem.time.text)] : []),
        ...(verdict ? [verdict] : []),
      ],
      doubtful: passed !== undefined || (verdict?.startsWith(DO_NOT_TRUST) ?? false),
      offers: [
        ...(passed ? offersToLand(passed, plan) : []),
        ...(trace.marked.has('stiff') || cause === 'stiff' ? [SWITCH_TO_RADAU] : []),
      ],
    };
  }
}
