import type { Problem } from '../../expression/problem.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { Point } from '../../stepping/point.ts';
import { orderOf, type Weights } from '../../stepping/step.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { readSolution } from '../extra-columns.ts';
import { estimateRemark, fine } from './remarks.ts';
import { carry, SECOND, type Leg, type Technique } from './technique.ts';

/** A second solution z with steps half as long, never reset: ε = (y − z) 2^p/(2^p − 1). Vieira 1994, (5.5). */
export function richardson(problem: Problem, method: RungeKutta, weights: Weights): Technique {
  const p = orderOf(method, weights);
  const step = makeStep(problem, method, weights);

  function halve(start: Point, { to, parts }: Leg) {
    const path = carry(step, start, to.t, 2 * parts);
    const z = path[path.length - 1];
    return { path, z, estimate: to.y.map((y, i) => ((y - z.y[i]) * 2 ** p) / (2 ** p - 1)) };
  }

  return {
    label: 'Richardson',
    carriesSecond: true,
    newFollower() {
      let last = new Point(problem);
      return {
        follow(leg) {
          if (leg.afterJump) last.moveTo(last.t);
          const { z, estimate } = halve(last, leg);
          last = z;
          return [{ estimate, second: z.y }];
        },
      };
    },
    explain(trace, row, leg) {
      const { from, to, parts } = leg;
      const start = new Point(problem, from.t, readSolution(trace, SECOND, trace.startRow(row)));
      const { path, z, estimate } = halve(start, leg);
      return [
        {
          title: 'Half steps',
          sentence: `A second solution $z$ crosses the same stretch in ${2 * parts} steps, half as long as those of $y$. It sets out from its own last value, so it remembers all the steps before.`,
          lines: (i) => [
            { left: 'z_n', right: fine(start.y[i]) },
            { left: 'z_{n+1}', right: fine(z.y[i]) },
            { left: 'y_{n+1}', right: fine(to.y[i]) },
          ],
          points: [
            { t: to.t, y: to.y, tex: 'y_{n+1}' },
            { t: z.t, y: z.y, tex: 'z_{n+1}' },
            { t: start.t, y: start.y, tex: 'z_n' },
          ],
          paths: path.slice(1).map((end, i) => ({ through: [path[i], end], arrow: true })),
        },
        estimateRemark(
          leg,
          estimate,
          `At order ${p}, halving the steps divides the error by about ${2 ** p}. So the gap between $y$ and $z$ tells the error of $y$.`,
          `\\tfrac{${2 ** p}}{${2 ** p - 1}}\\,(y_{n+1} - z_{n+1})`,
        ),
      ];
    },
  };
}
