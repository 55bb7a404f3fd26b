import { numberTex } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { Point } from '../../stepping/point.ts';
import type { Remark } from '../../stepping/step-detail.ts';
import type { Weights } from '../../stepping/step.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { readSolution } from '../extra-columns.ts';
import { curveThrough, type Curve } from './curve.ts';
import { estimateRemark, fine } from './remarks.ts';
import { carry, curveOver, SECOND, type Finding, type Technique } from './technique.ts';

/** z′ = f(t, z) + d(t), with the defect d = P′ − f(t, P). P solves it exactly. Vieira 1994, (5.7). */
function neighbourOf(problem: Problem, method: RungeKutta, weights: Weights) {
  const defects = new Map<number, Float64Array>();
  let [P, ends]: [Curve | undefined, Point[]] = [undefined, []];

  function defect(t: number): Float64Array {
    const known = defects.get(t);
    if (known || !P) return known ?? new Float64Array(problem.y0.length);
    const { value, slope } = P(t);
    const k = (ends.find((end) => end.t === t) ?? new Point(problem, t, value)).slope();
    const d = slope.map((x, i) => x - k[i]);
    defects.set(t, d);
    return d;
  }

  const neighbour: Problem = {
    ...problem,
    f(t, z, out) {
      problem.f(t, z, out);
      const d = defect(t);
      for (let i = 0; i < d.length; i++) out[i] += d[i];
    },
  };
  const step = makeStep(neighbour, method, weights);

  /** Takes z across the step between two nodes. */
  function cross(
    curve: Curve,
    from: Point,
    to: Point,
    parts: number,
    start: Float64Array,
  ): Required<Finding> {
    [P, ends] = [curve, [from, to]];
    defects.clear();
    const z = carry(step, new Point(neighbour, from.t, start), to.t, parts)[parts].y;
    return { second: z, estimate: z.map((value, i) => value - to.y[i]) };
  }

  return { cross, defect };
}

/** The nodes under the polynomial of the step that ends in `row`. A short last group borrows from the one before. */
function groupOf(trace: Trace, row: number, nu: number) {
  const first = Math.min(nu * Math.floor(trace.nodeBefore(row) / nu), trace.nodes - 1 - nu);
  if (first < 0) return undefined;
  const rows = Array.from({ length: nu + 1 }, (_, i) => trace.rowOfNode(first + i));
  return rows.map((node) => ({ t: trace.t(node), y: trace.vector(node) }));
}

export function zadunaisky(problem: Problem, method: RungeKutta, weights: Weights, nu: number): Technique {
  const { cross, defect } = neighbourOf(problem, method, weights);
  return {
    label: `Zadunaisky, ν = ${nu}`,
    carriesSecond: true,

    newFollower() {
      const nodes: Point[] = [];
      let [z, waiting, parts] = [problem.y0, 0, 1];

      function keep(point: Point): void {
        const node = new Point(problem, point.t, point.y);
        // The next step of an explicit method needs this slope anyway.
        if (method.explicit) node.inheritSlope(point.slope());
        if (nodes.push(node) > nu + 1) nodes.shift();
      }

      function catchUp(): Finding[] {
        const count = waiting;
        waiting = 0;
        if (nodes.length <= nu) return nodes.slice(1).map(({ y }) => ({ estimate: y.map(() => NaN) }));
        const curve = curveThrough(nodes);
        return Array.from({ length: count }, (_, i) => {
          const at = nu - count + i;
          const finding = cross(curve, nodes[at], nodes[at + 1], parts, z);
          z = finding.second;
          return finding;
        });
      }

      return {
        follow(leg) {
          if (nodes.length === 0) keep(leg.from);
          keep(leg.to);
          parts = leg.parts;
          return ++waiting === nu ? catchUp() : [];
        },
        finish: catchUp,
      };
    },

    explain(trace, row, leg): Remark[] {
      const { from, to, parts } = leg;
      const group = groupOf(trace, row, nu);
      if (!group) return [];
      const curve = curveThrough(group);
      const { second, estimate } = cross(
        curve,
        from,
        to,
        parts,
        readSolution(trace, SECOND, trace.startRow(row)),
      );
      const middleDefect = defect((from.t + to.t) / 2);
      const result = { t: to.t, y: to.y, tex: 'y_{n+1}' };
      return [
        {
          title: 'A neighbouring problem',
          sentence: `A polynomial $P$ runs through the ${nu + 1} nodes of this group of steps. It misses the equation by a small defect $d$, so it is the exact solution of $z' = f + d$. The same method takes the same step on that problem.`,
          lines: (i) => [
            { left: 'd(t)', right: "P'(t) - f(t, P(t))" },
            { left: 'd(t_n + h/2)', right: numberTex(middleDefect[i]) },
            { left: 'z_{n+1}', right: fine(second[i]) },
          ],
          points: [result, { t: to.t, y: second, tex: 'z_{n+1}' }],
          paths: [{ through: curveOver(leg, (t) => curve(t).value) }],
        },
        estimateRemark(
          leg,
          estimate,
          'The error of $z$ is known, since $P$ passes through $y_{n+1}$. On two problems so alike, the method should err alike.',
          'z_{n+1} - y_{n+1}',
        ),
      ];
    },
  };
}
