import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';

const spring = (end: number) => ({
  equations: `x' = v, v' = -x\nx(0) = 1, v(0) = 0\nt = 0..${end}\ninvariant E = (x^2 + v^2)/2\nexact x = x(0) cos t + v(0) sin t\nexact v = v(0) cos t - x(0) sin t`,
});

export const energyDrift: LessonInput = {
  version: 1,
  id: 'energy-drift',
  title: 'Energy over a long time',
  summary: 'Small errors that all lean one way add up. Some methods keep them from leaning.',
  steps: [
    {
      title: 'A spring that winds itself up',
      text: "A mass on a spring has position $x$ and velocity $v$, with $x' = v$ and $v' = -x$. Its energy $E = (x^2 + v^2)/2$ never changes: it is an [[invariant]]. So the point $(x, v)$ goes round a circle. Euler’s method steps along the tangent instead.",
      scene: {
        problem: spring(3.2),
        runs: [fixedRun('euler', 0.2)],
        panels: ['solution'],
        settings: { solution: { view: 'phase', interpolant: false } },
      },
      values: {
        h: { of: 'h' },
        x: { of: 'start' },
        v: { of: 'start', component: 1 },
        x1: { of: 'result' },
        v1: { of: 'result', component: 1 },
      },
      question: {
        kind: 'number',
        ask: 'Take one Euler step of $h = {{h}}$ from $x = {{x}}$, $v = {{v}}$. What is $E$ afterwards?',
        answer: '(x1^2 + v1^2)/2',
        mistakes: [
          {
            answer: '(x^2 + v^2)/2',
            hint: 'That is the true energy. Euler’s new point lies off the circle.',
          },
          { answer: 'x1^2 + v1^2', hint: 'That is $x^2 + v^2$. The energy is half of it.' },
          {
            answer: '(x1^2 + v1^2 - x^2 - v^2)/2',
            hint: 'That is the gain. Add the energy that it began with.',
          },
        ],
        hint: 'The new point is $(x + h\\,v,\\; v - h\\,x)$.',
        explain:
          'Every step multiplies the energy by $1 + h^2$. The circle becomes a spiral, and a smaller $h$ would only slow it.',
        reveal: { problem: spring(7.6) },
      },
    },
    {
      title: 'RK4 leaks',
      text: 'RK4 does far better. Here it follows a pendulum for about one swing, there and back. The plot shows $\\Delta E$, the change in energy since the start, which ends at only {{drift:2}}.',
      scene: {
        problem: 'pendulum',
        runs: [fixedRun('rk4', 0.4)],
        panels: ['drift'],
        settings: { drift: { times: '1' } },
      },
      values: { drift: { of: 'drift' } },
      question: {
        kind: 'choice',
        ask: 'What will $\\Delta E$ be after 100 times as long?',
        choices: [
          {
            text: 'About the same.',
            hint: 'The curve does not come back to 0 after a swing, and the next swing starts from there.',
          },
          {
            text: 'About 10 times as large.',
            hint: 'Random errors would grow like that. But each swing repeats the one before, errors and all.',
          },
          { text: 'About 100 times as large.' },
        ],
        explain:
          'Each swing loses nearly the same amount, as if the pendulum had friction. Such steady change is called drift.',
        reveal: { settings: { drift: { times: '100' } } },
      },
    },
    {
      title: 'Buy your way out?',
      text: 'Shorter steps slow the leak. Back on the spring, until $t = {{end}}$, RK4 with $h = {{h}}$ loses {{-200*drift:2}}% of the energy.',
      scene: { problem: spring(200), runs: [fixedRun('rk4', 0.8)] },
      values: { end: { of: 't' }, cost: { of: 'evaluations' } },
      question: {
        kind: 'scene',
        ask: 'Shorten $h$ until less than 1% is lost.',
        goal: 'abs(200*drift) < 1',
        mistakes: [
          {
            when: 'drift > 0',
            hint: 'With so long a step RK4 is unstable, and the energy grows. Go the other way.',
          },
        ],
        hint: 'With $h = {{h}}$ the loss is still {{-200*drift:2}}%.',
        explain:
          'Only {{-200*drift:2}}% is lost, for {{cost}} evaluations. But the line still slopes down: a longer run would need a shorter step again.',
        solution: { runs: [fixedRun('rk4', 0.25)] },
      },
    },
    {
      title: 'A method that does not lean',
      text: 'Here is the leaking pendulum again. Frictionless motion carries any patch of starting positions and velocities along without changing its area. A [[symplectic]] method does the same. The [[implicit]] Gauss–Legendre method is one, and has order 4, just like RK4.',
      scene: { problem: 'pendulum', runs: [fixedRun('rk4', 0.4)], settings: { drift: { times: '10' } } },
      question: {
        kind: 'choice',
        ask: 'With the same step, what will Gauss–Legendre do to the pendulum’s energy?',
        choices: [
          {
            text: 'Leak it, much as RK4 does.',
            hint: 'Order tells how large errors are, not whether they lean one way. An inward spiral would shrink areas.',
          },
          { text: 'Let it wobble, but not drift.' },
          {
            text: 'Keep it exactly.',
            hint: 'It does on the spring, whose energy is quadratic. The pendulum’s has a cosine in it, so expect a little less.',
          },
        ],
        explain:
          'At a fixed step it follows, very closely, a slightly different pendulum, and keeps that one’s energy. So $\\Delta E$ only wobbles, for a very long time.',
        reveal: { runs: [fixedRun('rk4', 0.4), fixedRun('gauss-4', 0.4)] },
      },
    },
    {
      title: 'Right energy, right answer?',
      text: 'The implicit midpoint rule is symplectic too. On the spring it keeps the energy exactly, apart from rounding. Even with $h = {{h}}$, every node lies on the true circle.',
      scene: {
        problem: spring(40),
        runs: [fixedRun('implicit-midpoint', 0.8)],
        panels: ['solution'],
        settings: { solution: { view: 'phase' } },
      },
      values: { miss: { of: 'error' } },
      question: {
        kind: 'choice',
        ask: 'Does that make the solution accurate?',
        choices: [
          {
            text: 'Yes, to rounding.',
            hint: 'The energy says which circle the point is on. Does it say where on the circle?',
          },
          { text: 'No: it can go round at the wrong speed.' },
          {
            text: 'No: the swings slowly shrink.',
            hint: 'A smaller swing would have less energy, and the energy is kept.',
          },
        ],
        explain:
          'Plotted against time, the run falls further and further behind, and ends with an error of {{miss}}. A drifting invariant proves that a run is wrong. A steady one does not prove it right.',
        reveal: { settings: { solution: { view: 'time', together: false } } },
      },
    },
  ],
};
