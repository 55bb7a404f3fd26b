import { describe, expect, it } from 'vitest';
import { expectClose, ROBERTSON, rowsOf, run, valueAt } from '../../testing/runs.ts';

const decay = (from, to) => `y' = -y\ny(${from}) = 1\nt = ${from}..${to}`;

describe('the grid', () => {
  it.each([
    [0, 1, 0.1, 10],
    [0, 2.1, 0.3, 7],
    [1, 0, 0.1, 10],
    [0, 1e-20, 1e-21, 10],
    [1e6, 1000000.7, 0.1, 7],
    [0, 1, 5, 1],
  ])('from %d to %d by %d has %d steps and no sliver', (from, to, h, steps) => {
    expect(run(decay(from, to), 'rk4', 'fixed', { h }).summary).toMatchObject({
      t: to,
      steps,
      evaluations: 4 * steps,
    });
  });

  it('shortens the last step, and shows it as taken', () => {
    const { trace } = run(decay(0, 1), 'euler', 'fixed', { h: 0.3 });
    expectClose(
      rowsOf(trace).map((row) => trace.h(row)),
      [0.3, 0.3, 0.3, 0.1],
      1e-15,
    );
    expect(trace.y(4, 0)).toBeCloseTo(0.7 ** 3 * 0.9, 15);
  });

  it('has 20 steps by default, and none on an empty interval', () => {
    expect(run(decay(0, 1), 'euler', 'fixed').plan.effective).toEqual({ h: 0.05, steps: 20 });
    expect(run(decay(2, 2), 'euler', 'fixed').summary).toMatchObject({ status: 'ok', steps: 0, y: [1] });
  });

  it('refuses a step below the resolution of t, and a row that is not there', () => {
    expect(() => run(decay(1, 2), 'euler', 'fixed', { h: 1e-17 })).toThrow(/too short for double precision/);
    expect(() => run(decay(0, 1), 'rk4', 'fixed', { advance: 'bHat' })).toThrow(/no second row/);
  });

  it('evaluates a stage with c = 1 at the very end, not beyond it', () => {
    const { summary } = run("y' = sqrt(0.3 - t)\ny(0) = 0\nt = 0..0.3", 'rk4', 'fixed', { h: 0.1 });
    expect(summary).toMatchObject({ status: 'ok', t: 0.3 });
  });
});

describe('convergence on a problem that is neither linear nor autonomous', () => {
  const text = "y' = -2 t y^2 + cos(t) + 2 t (2 + sin(t))^2\ny(0) = 2\nt = 0..0.5";
  const error = (method, steps, advance) =>
    Math.abs(run(text, method, 'fixed', { steps, advance }).summary.y[0] - 2 - Math.sin(0.5));

  it.each([
    ['euler', 1, 64],
    ['heun', 2, 64],
    ['kutta-3', 3, 64],
    ['rk4', 4, 64],
    ['dormand-prince-5-4', 5, 64],
    ['dormand-prince-5-4', 4, 64, 'bHat'],
    ['butcher-6', 6, 16],
    ['backward-euler', 1, 64],
    ['tr-bdf2', 2, 64],
    ['gauss-4', 4, 16],
    ['sdirk-4-3', 4, 32],
    ['radau-iia-5', 5, 16],
  ])('%s has order %d', (method, order, steps, advance = 'b') => {
    const slope = Math.log2(error(method, steps, advance) / error(method, 2 * steps, advance));
    expect(Math.abs(slope - order)).toBeLessThan(0.2);
  });
});

describe('failures keep the finite steps and name the cause', () => {
  it.each([
    ["y' = y^2\ny(0) = 1\nt = 0..2", 'rk4', /overflow after t = 1\.\d/],
    ["y' = -1e6 y\ny(0) = 1\nt = 0..20", 'rk4', /overflow after/],
    ["y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2", 'rk4', /t = 1: f is not a number/],
    ["y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2", 'radau-iia-5', /t = 1: f is not a number/],
    ["y' = 1/(1 - t)\ny(0) = 0\nt = 0..2", 'rk4', /t = 0.9: f is infinite/],
    ["y' = y^2\ny(0) = 1\nt = 0..2", 'backward-euler', /t = 0.5: Newton’s method/],
  ])('%s with %s', (text, method, message) => {
    const { summary, trace } = run(text, method, 'fixed');
    expect(summary.status).toBe('failed');
    expect(summary.message).toMatch(message);
    expect(summary.steps).toBeGreaterThan(3);
    expect(rowsOf(trace).every((row) => Number.isFinite(trace.y(row, 0)))).toBe(true);
  });
});

describe('between the nodes', () => {
  it('one step shows all three zeros of a cubic', () => {
    const { trace, plan } = run("y' = 3t^2 + 12t - 4\ny(-8) = -120\nt = -8..4", 'rk4', 'fixed', { steps: 1 });
    expectClose(
      [-6, -2, 2].map((t) => valueAt(plan.interpolant(trace, 1), t)),
      [0, 0, 0],
      1e-12,
    );
  });

  it('events come in the order of time, and a terminal one ends the run', () => {
    const events = 'event y = 0.8, stop when y = 0.5, event y = 0.2, event y = 0.3 falling, event y = 0';
    const problem = `y' = 2t, y(0) = 0, t = 0..1, ${events}`;
    const { trace, summary, plan } = run(problem, 'rk4', 'fixed', { steps: 1 });
    expectClose(
      trace.marks.map(({ t, y }) => [t, y]),
      [0.2 ** 0.5, 0.2, 0.5 ** 0.5, 0.5],
      1e-15,
    );
    expect(summary).toMatchObject({ status: 'ok', t: trace.marks[1].t, y: trace.marks[1].y });
    expect(summary.message).toMatch(/“y = 0.5” ended the run at t = 0.70710678/);
    expect(plan.replay(trace, 1).passes[0].stages.map(({ t }) => t)).toEqual([0, 0.5, 0.5, 1]);
  });
});

describe('implicit steps', () => {
  it('solve stiff nonlinear stages from a start where the Jacobian shows no stiffness', () => {
    const { summary } = run(ROBERTSON.replace('1e11', '40'), 'radau-iia-5', 'fixed', { steps: 40 });
    // Hairer & Wanner's values at t = 40.
    expectClose(summary.y, [0.7158270687, 9.185534765e-6, 0.2841637457], 1e-6);
  });

  it('replay Newton’s rounds stage by stage for a diagonally implicit method', () => {
    const { trace, plan } = run("y' = -y^2\ny(0) = 1\nt = 0..1", 'tr-bdf2', 'fixed', { steps: 2 });
    const { iterations, converged } = plan.replay(trace, 1).passes[0].newton;
    expect(converged).toBe(true);
    expect([...new Set(iterations.map(({ first }) => first))]).toEqual([1, 2]);
    expect(iterations[2].correction).toBeLessThan(iterations[1].correction ** 2);
  });
});
