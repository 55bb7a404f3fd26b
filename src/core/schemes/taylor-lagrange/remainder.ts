import { compileScalar } from '../../expression/code/compile.ts';
import { derivative } from '../../expression/derivative.ts';
import type { Problem, ScalarField } from '../../expression/problem.ts';
import { ExplicitStep } from '../../stepping/explicit-step.ts';
import { Point } from '../../stepping/point.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

const START_STEPS = 5;
const NEWTON = { rounds: 10, residual: 1e-14, difference: 0.01 };

/** Errors are absolute for small values, and relative for large ones. */
export const magnitude = (value: number): number => Math.max(1, Math.abs(value));

/** The right side of y' = f(y) and its first two derivatives, as functions of a number. */
export function slopesOf({ f, trees, t0 }: Problem) {
  const [y, out] = [new Float64Array(1), new Float64Array(1)];
  const ofNumber = (field: ScalarField) => (value: number) => {
    y[0] = value;
    return field(t0, y);
  };
  const [state] = trees.symbols.states;
  const first = derivative(trees.f[0], state);
  return {
    f: ofNumber((t, at) => {
      f(t, at, out);
      return out[0];
    }),
    fy: ofNumber(compileScalar(first, trees.symbols)),
    fyy: ofNumber(compileScalar(derivative(first, state), trees.symbols)),
  };
}

/** The equation for the μ of y = y₀ + f(μ) s, where s is the time since y was y₀ (Prentice 2023). */
export function remainderOf(problem: Problem, method: RungeKutta) {
  const { f, fy, fyy } = slopesOf(problem);
  const pointAt = (t: number, y: number) => new Point(problem, t, Float64Array.of(y));

  /** μ' = g(s, μ), from differentiating the Taylor value. */
  function g(y0: number, s: number, mu: number): number {
    const slope = f(mu);
    return (f(y0 + slope * s) - slope) / (fy(mu) * s);
  }

  /** ∂g/∂μ. It starts out near −1/s, so the equation is stiff at first. */
  const gMu = (y0: number, s: number, mu: number): number =>
    fy(y0 + f(mu) * s) - 1 / s - (g(y0, s, mu) * fyy(mu)) / fy(mu);

  const direct = new ExplicitStep(problem, method, 'b');
  function solutionAfter(y0: number, s: number): number {
    let from = pointAt(problem.t0, y0);
    for (let i = 0; i < START_STEPS; i++) {
      const to = pointAt(problem.t0, NaN);
      direct.take(from, s / START_STEPS, to);
      from = to;
    }
    return from.y[0];
  }

  /** g is singular at s = 0, so y and μ at s = d come from y itself: Newton's method finds the ξ with μ = y(ξ). */
  function start(y0: number, d: number): { y: number; mu: number } {
    const y = solutionAfter(y0, d);
    const residualAt = (mu: number) => y - y0 - d * f(mu);
    const nudge = NEWTON.difference * d;
    let xi = d / 2;
    let mu = solutionAfter(y0, xi);
    for (let round = 0; round < NEWTON.rounds; round++) {
      const residual = residualAt(mu);
      if (Math.abs(residual) < NEWTON.residual * magnitude(y0)) break;
      const next = xi - (residual * nudge) / (residualAt(solutionAfter(y0, xi + nudge)) - residual);
      if (!(next / d > 0 && next / d < 1)) break;
      xi = next;
      mu = solutionAfter(y0, xi);
    }
    return { y, mu };
  }

  let origin = NaN;
  const equation: Problem = { ...problem, f: (s, mu, out) => void (out[0] = g(origin, s, mu[0])) };
  const muStep = new ExplicitStep(equation, method, 'b');
  const lowerRows = [method.bHat3 ?? [], method.bHat ?? []].map((row) => muStep.stages.row(row));

  /** One set of stages, from the most accurate μ, gives the low, the high and the very high order result. */
  function step(y0: number, s: number, h: number, muH: number, muV: number) {
    origin = y0;
    const to = new Point(equation, s + h);
    muStep.take(new Point(equation, s, Float64Array.of(muV)), h, to);
    const V = to.y[0];
    const [L, H] = lowerRows.map((row) => {
      muStep.stages.increment(h, row, to.y);
      return muH + to.y[0];
    });
    return { L, H, V };
  }

  return { f, fy, fyy, gMu, start, step, work: 3 * muStep.work };
}

export type Remainder = ReturnType<typeof remainderOf>;
