import type { Problem } from '../../expression/problem.ts';
import { elementaryController } from '../../stepping/control/controller.ts';
import { clipToEnd } from '../../stepping/control/end-rules.ts';
import type { Pace, Stride } from '../../stepping/control/pace.ts';
import { Point } from '../../stepping/point.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import { COLUMN } from '../../stepping/trace/trace.ts';
import { writeColumn } from '../extra-columns.ts';
import { LEAST_RTOL } from '../tolerances.ts';
import { toleranceAt, type Control, type NodeStepper, type Settings } from './stepper.ts';
import { COUNTS, OUTCOMES, type Counts, type Outcome } from './columns.ts';

/** For a formula of this order. */
const controllerFor = (order: number, facMax = Infinity) =>
  elementaryController(0.9, 1 / (order + 1), facMax, 0.25);

const isKept = (outcome: Outcome) => outcome === 'kept' || outcome === 'trusted';

/** The error control of RK5GL3 (Prentice 2008). The exponents for other r and m are our extension. */
export function controlledPace(
  problem: Problem,
  { method, rule, control }: Settings & { control: Control },
  stepper: NodeStepper,
  trace: TraceWriter,
): Pace {
  const { t0, tEnd, y0 } = problem;
  const direction = Math.sign(tEnd - t0);
  const paper = control.mode === 'paper';
  const controllers = {
    first: controllerFor(method.order),
    step: controllerFor(method.order, 2),
    quadrature: controllerFor(2 * rule.stages),
  };
  const counts: Counts = { rkRejections: 0, glRejections: 0, glMoved: 0, subintervals: 1 };
  const isInside = (t: number) => direction * (tEnd - t) > 0;
  const takeAside = (from: Point, { h, end }: Stride) => stepper.take(from, h, new Point(problem, end));
  let size = NaN;
  let retry = false;
  let movedEnd = NaN;
  /** Whether only the paper's untested step to the end is left. */
  let closing = false;

  /** One trial sets the first step. That its growth has no cap is recovered from Table 1. */
  function firstStep(from: Point): number {
    const tolerance = Math.min(...toleranceAt(control, y0)) || LEAST_RTOL;
    const h = Math.min(Math.abs(tEnd - t0), tolerance ** (1 / (method.order + 1)));
    const rho = takeAside(from, { h: direction * h, end: t0 + direction * h });
    return rho === 0 ? h : h * controllers.first.factor(rho);
  }

  function aim(stride: Stride): boolean {
    const { t } = stepper.latest;
    if (!closing && !stepper.quadratureIsNext)
      return clipToEnd(t, size, paper ? direction * Infinity : tEnd, retry, stride);
    const end = closing ? tEnd : retry ? movedEnd : stepper.naturalEnd;
    stride.end = paper || isInside(end) ? end : tEnd;
    stride.h = stride.end - t;
    return true;
  }

  /** The next subinterval starts with the largest gap of the one that these nodes close. */
  function restart(nodes: Point[]): void {
    const last = nodes[nodes.length - 1];
    size = Math.max(...nodes.slice(1).map(({ t }, i) => Math.abs(t - nodes[i].t)));
    stepper.nodes = [last];
    retry = false;
    if (isInside(last.t)) counts.subintervals++;
  }

  function judge(rho: number, { h, end }: Stride): Outcome {
    const { nodes, latest, carried, quadratureIsNext } = stepper;
    if (rho <= 1 || (paper && (retry || closing) && Number.isFinite(rho))) {
      if (quadratureIsNext) restart([...nodes, carried]);
      else {
        size = Math.abs(h) * (retry ? 1 : controllers.step.factor(rho));
        stepper.advance();
      }
      retry = false;
      return rho <= 1 ? 'kept' : 'trusted';
    }
    retry = true;
    closing = false;
    if (!quadratureIsNext) {
      size = Math.abs(h) * controllers.step.factor(rho);
      counts.rkRejections++;
      return 'retried';
    }
    movedEnd = nodes[0].t + (end - nodes[0].t) * controllers.quadrature.factor(rho);
    if (direction * (movedEnd - latest.t) > 0) {
      counts.glMoved++;
      return 'moved';
    }
    counts.glRejections++;
    restart(nodes);
    return 'discarded';
  }

  /** The paper finishes the subinterval that has passed the end, and then goes back to its last node inside. */
  function finishBeyondEnd(lastInside: Point): void {
    const stride: Stride = { h: NaN, end: NaN };
    while (stepper.nodes.length > 1 && aim(stride)) {
      const rho = takeAside(stepper.latest, stride);
      if (!Number.isFinite(rho)) break;
      judge(rho, stride);
    }
    stepper.nodes = [lastInside];
    closing = true;
  }

  return {
    choose(from, stride) {
      if (Number.isNaN(size)) size = firstStep(from);
      writeColumn(trace, 'place', [stepper.nodes.length - 1]);
      return aim(stride);
    },
    accepts(rho, stride) {
      const { latest } = stepper;
      let outcome = judge(rho, stride);
      if (paper && !closing && isKept(outcome) && !isInside(stride.end)) {
        outcome = 'dropped';
        finishBeyondEnd(latest);
      }
      if (outcome === 'discarded')
        trace.mark({
          kind: 'discarded quadrature',
          t: latest.t,
          y: trace.lastNode(COLUMN.y, y0.length),
          label: 'The quadrature is thrown away',
        });
      writeColumn(trace, 'outcome', [OUTCOMES.indexOf(outcome)]);
      for (const name of COUNTS) writeColumn(trace, name, [counts[name]]);
      return isKept(outcome);
    },
  };
}
