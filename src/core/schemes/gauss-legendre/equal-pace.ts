import type { Problem } from '../../expression/problem.ts';
import { fixedPace } from '../../stepping/control/fixed-pace.ts';
import type { Pace, Stride } from '../../stepping/control/pace.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import { SPAN } from '../../stepping/trace/trace.ts';
import { writeColumn } from '../extra-columns.ts';
import type { NodeStepper } from './stepper.ts';

/** Subintervals of length `size`, each crossed by way of its Gauss points `c`. */
export function equalPace(
  problem: Problem,
  size: number,
  c: number[],
  stepper: NodeStepper,
  trace: TraceWriter,
): Pace {
  const subintervals = fixedPace(problem, size);
  const whole: Stride = { h: NaN, end: NaN };
  return {
    choose(from, stride) {
      const place = stepper.nodes.length - 1;
      if (place === 0) subintervals.choose(from, whole);
      stride.end = stepper.quadratureIsNext ? whole.end : stepper.nodes[0].t + c[place] * whole.h;
      stride.h = stride.end - from.t;
      writeColumn(trace, 'place', [place]);
      writeColumn(trace, SPAN, [whole.h]);
      return true;
    },
    accepts() {
      stepper.advance();
      return true;
    },
  };
}
