import { pseudo } from '../../examples/pseudo-rk.ts';
import type { LessonInput } from '../../../lessons/lesson.ts';
import { cosineGrowth, decay } from '../../ingredients.ts';

export const twoStep: LessonInput = {
  version: 1,
  id: 'two-step',
  title: 'Two-step stages',
  summary: 'A pseudo Runge–Kutta method remembers the last point. It gains an order, and pays in stability.',
  steps: [
    {
      title: 'Remember the last point',
      text: 'A Runge–Kutta step starts from one point. Nakashima’s pseudo Runge–Kutta method also uses the point before, and its slope $k_0$, which is already paid for. Four new slopes then give [[order]] 5, where an explicit Runge–Kutta method needs six.',
      task: 'Press the forward “Stage” button to go through one step. It begins behind you, with $k_0$.',
      scene: {
        problem: cosineGrowth(2),
        runs: [pseudo({ h: 0.5 })],
        panels: ['stages'],
        cursor: { attempt: 3 },
      },
    },
    {
      title: 'Same cost, higher order',
      text: 'RK4 also spends four evaluations on a step. With $h = {{h}}$, it ends with an error of {{rival:2}}, and the two-step method with {{miss:2}}.',
      scene: {
        runs: [pseudo({ h: 1 / 32 }), { scheme: 'fixed', method: 'rk4', h: 1 / 32 }],
        panels: ['solution'],
        cursor: {},
      },
      values: { h: { of: 'h' }, miss: { of: 'error' }, rival: { of: 'error', run: 1 } },
      question: {
        kind: 'number',
        ask: 'Halve $h$, and RK4’s error is divided by about 16. By about what is the other’s divided?',
        answer: '2^5',
        within: 0.1,
        mistakes: [
          { answer: '2^4', hint: 'The cost is the same as RK4’s, but the order is 5.' },
          { answer: '2^6', hint: 'That is for one step. There are now twice as many.' },
        ],
        hint: 'At order $p$, halving the step divides the error by $2^p$.',
        explain: 'Its line is the steeper one, so the more digits you want, the further ahead it gets.',
        reveal: { panels: ['convergence'], settings: { convergence: { measure: 'end' } } },
      },
    },
    {
      title: 'A second try',
      text: 'The stages are placed by the previous step, of length $h$. The new step has length $\\sigma h$, and only the final weights depend on $\\sigma$. They give results $Y_5$ and $Y_4$, of orders 5 and 4, whose gap TE estimates the error. Here $\\sigma = 1$ fails the test.',
      scene: {
        problem: cosineGrowth(8),
        runs: [pseudo({ atol: 2e-3, firstStep: 0.5 })],
        panels: ['sigma'],
        cursor: { attempt: 3 },
      },
      task: 'Slide $\\sigma$ down until the step would pass. The stages stay put, so this retry needs no new evaluation.',
    },
    {
      title: 'Order is not enough',
      text: "A formula on two points has two modes of its own: one follows the solution, and one is a parasite. With short steps, $Y_5$ multiplies the parasite by about 0.3 in each step, but $Y_4$ multiplies it by about 5. Suppose that we solve $y' = -y$ with $Y_4$.",
      scene: {
        problem: decay(1),
        runs: [pseudo({ steps: 16, formula: 'Y4' })],
        panels: ['error-ratio'],
        cursor: {},
        settings: { 'error-ratio': { view: 'error' } },
      },
      values: { count: { of: 'steps' } },
      question: {
        kind: 'choice',
        ask: 'With {{count}} steps the error reaches {{miss}}. What will twice as many steps do?',
        choices: [
          {
            text: 'Divide it by about 16.',
            hint: 'Each new error is smaller, yes. But how many times is it then multiplied by 5?',
          },
          {
            text: 'Roughly double it.',
            hint: 'The errors do not just add up. Every extra step multiplies them by 5.',
          },
          { text: 'Make it over a billion times worse.' },
        ],
        explain:
          'Sixteen more factors of 5 swamp the gain. $Y_4$ has order 4, yet never converges. It is fit only to estimate the error, and runs go on from $Y_5$.',
        reveal: { runs: [16, 32].map((steps) => pseudo({ steps, formula: 'Y4' })) },
      },
    },
    {
      title: 'Tame the parasite',
      text: 'Even $Y_5$ has its limit. As $h$ grows, the parasite’s factor turns negative and passes $-1$. Then it flips sign and grows with each step. With $h = {{h}}$ the true solution decays, but this run zigzags to {{end:2}}.',
      scene: {
        problem: decay(60),
        runs: [pseudo({ h: 1 })],
        panels: ['solution', 'stability'],
        settings: { stability: { limits: false }, solution: { interpolant: false, field: false } },
      },
      values: { end: { of: 'y' }, reach: { of: 'realInterval' } },
      question: {
        kind: 'scene',
        ask: 'Shorten $h$ just enough to be stable: within a fifth of the longest stable step.',
        goal: '(h <= reach)*(h >= 0.8*reach)',
        mistakes: [
          {
            when: 'h < reach',
            hint: 'Stable, but you can go further. Bring $h\\lambda$ close to the edge of the region.',
          },
        ],
        hint: 'Here $\\lambda = -1$, and $h\\lambda = -{{h}}$ is still outside the [[stability region]].',
        explain:
          'The edge is at $h = {{reach}}$. For the same four evaluations, RK4’s region reaches more than three times as far. That is the price of the extra order.',
        solution: { runs: [pseudo({ h: 0.75 })] },
      },
    },
  ],
};
