import katex from 'katex';
import type { Problem } from '../core/expression/problem.ts';
import { readProblem } from '../core/expression/read-problem.ts';

/** Reads a problem, and throws unless KaTeX accepts all of its TeX. */
export function readTypeset(text: string): Problem {
  const problem = readProblem(text);
  for (const { tex } of [...problem.echo, ...problem.states])
    katex.renderToString(tex, { strict: 'error', trust: false });
  return problem;
}

export function slope({ f }: Problem, t: number, y: ArrayLike<number>): number[] {
  const out = new Float64Array(y.length);
  f(t, Float64Array.from(y), out);
  return [...out];
}

/** Classical Runge–Kutta, independent of the project's steppers, up to the end or the last finite point. */
export function integrate(problem: Problem, steps = 2000): { t: number; y: number[] } {
  const h = (problem.tEnd - problem.t0) / steps;
  let y = [...problem.y0];
  for (let n = 0; n < steps; n++) {
    const t = problem.t0 + n * h;
    const stage = (c: number, k: number[]) =>
      slope(
        problem,
        t + c * h,
        y.map((value, i) => value + c * h * k[i]),
      );
    const k1 = slope(problem, t, y);
    const k2 = stage(0.5, k1);
    const k3 = stage(0.5, k2);
    const k4 = stage(1, k3);
    const next = y.map((value, i) => value + (h / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
    if (!next.every(Number.isFinite)) return { t, y };
    y = next;
  }
  return { t: problem.tEnd, y };
}

export function exactAt({ exact, y0 }: Problem, t: number): number[] | undefined {
  const out = new Float64Array(y0.length);
  exact?.(t, out);
  return exact && [...out];
}
