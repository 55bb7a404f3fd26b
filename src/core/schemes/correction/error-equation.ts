import { numberTex, plural } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { interpolantOf } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { curveOfPiece, type Curve } from './curve.ts';
import type { Interpolation } from './interpolants.ts';
import { estimateRemark } from './remarks.ts';
import { carry, curveOver, estimateAt, type Leg, type Technique } from './technique.ts';

/** Solving for the correction: ε = P − y obeys ε′ = P′ − f(t, P − ε). Vieira 1994, (5.11). */
export function errorEquation(
  problem: Problem,
  interpolation: Interpolation,
  integrator: RungeKutta,
): Technique {
  const n = problem.y0.length;
  let P: Curve;
  const equation: Problem = {
    ...problem,
    y0: new Float64Array(n),
    f(t, error, out) {
      const { value, slope } = P(t);
      for (let i = 0; i < n; i++) value[i] -= error[i];
      problem.f(t, value, out);
      for (let i = 0; i < n; i++) out[i] = slope[i] - out[i];
    },
  };
  const step = makeStep(equation, integrator, 'b');

  /** One step for each piece of P. No slope is handed on, since P′ may jump between pieces. */
  function cross(start: Float64Array, { to, pieces }: Leg): Float64Array {
    const reached = pieces.filter(({ t, h }) => (to.t - t) / h > 0);
    return reached.reduce((error, piece, i) => {
      P = curveOfPiece(piece, n);
      return carry(step, new Point(equation, piece.t, error), reached.at(i + 1)?.t ?? to.t, 1)[1].y;
    }, start);
  }

  return {
    label: `correction by ${integrator.name}`,
    carriesSecond: false,
    pieceOf: interpolation.pieceOf,
    newFollower() {
      let estimate = equation.y0;
      return { follow: (leg) => [{ estimate: (estimate = cross(estimate, leg)) }] };
    },
    explain(trace, row, leg) {
      const before = estimateAt(trace, trace.startRow(row));
      const estimate = cross(before, leg);
      const { stages, y: start } = step.describe();
      const halved = leg.parts > 1;
      const interpolant = interpolantOf(leg.pieces);
      const curve = curveOver(leg, (t) => {
        const y = new Float64Array(n);
        interpolant(t, y);
        return y;
      });
      const probes = stages.map(({ t, Y }, j) => ({
        t,
        y: P(t).value.map((value, i) => value - Y[i]),
        tex: `K_{${j + 1}}`,
      }));
      return [
        {
          title: 'A curve through the step',
          sentence: `$P$ is ${interpolation.name}, of order ${interpolation.order}. Its error $\\varepsilon$ obeys a differential equation in which the true solution does not appear.`,
          lines: (i) => [
            { left: '\\varepsilon(t)', right: 'P(t) - y(t)' },
            { left: "\\varepsilon'", right: "P' - f(t,\\, P - \\varepsilon)" },
            { left: '\\varepsilon_n', right: numberTex(before[i]) },
          ],
          points: [{ t: leg.to.t, y: leg.to.y, tex: 'y_{n+1}' }],
          paths: [{ through: curve }],
        },
        {
          title: 'A step for the error',
          sentence: `The error integrator takes one step of that equation${halved ? ' in each half; this is the second' : ''}. Its ${plural(stages.length, 'stage')} cost an evaluation of $f$ each, at the points shown.`,
          lines: (i) => [
            { left: 'K_i', right: "P'(t_i) - f(t_i,\\, P(t_i) - E_i)" },
            {
              left: 'E_i',
              right: `${numberTex(start[i])} + ${halved ? '\\tfrac h2' : 'h'}\\textstyle\\sum_j a_{ij} K_j`,
            },
            { left: 'K_1', right: numberTex(stages[0].k[i]) },
          ],
          points: probes,
          paths: [{ through: curve }],
        },
        estimateRemark(
          leg,
          estimate,
          'The weighted slopes carry the error on. It is never reset, so it holds the errors of all the steps so far.',
          halved
            ? '\\varepsilon_{n+1/2} + \\tfrac h2\\textstyle\\sum_i b_i K_i'
            : '\\varepsilon_n + h\\textstyle\\sum_i b_i K_i',
        ),
      ];
    },
  };
}
