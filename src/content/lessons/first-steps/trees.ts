import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';

const threeStages = (lastRow: string, name = 'Three stages') =>
  fixedRun({ tableau: `0 |\n1 | 1\n1/2 | ${lastRow}\n | 1/6 1/6 2/3`, name }, 0.5);

const showOrder = (order: number) => ({ 'order-conditions': { at: { order, page: 0 } } });

export const trees: LessonInput = {
  version: 1,
  id: 'trees',
  title: 'Trees and order conditions',
  summary: 'Where a tableau’s numbers come from. Make a third-order method yourself.',
  steps: [
    {
      title: 'Order without a run',
      text: 'A method has order $p$ when its step matches the true solution’s Taylor series up to $h^p$. Each term to be matched gives an equation for the tableau, an [[order condition]]. You know the first: the weights add up to 1. The second, $\\sum b_i c_i = 1/2$, says that on average the slopes come from mid-step.',
      task: 'Click 1, 2 and 3 under Order conditions, and find where the midpoint method first fails.',
      scene: {
        problem: 'logistic',
        runs: [fixedRun('midpoint', 0.5)],
        panels: ['tableau', 'order-conditions'],
        settings: showOrder(1),
      },
    },
    {
      title: 'Derivatives grow on trees',
      text: "For $y' = f(y)$ the chain rule gives $y'' = f'f$, and then $y''' = f''f\\,f + f'f'f$. Draw each $f$ as a vertex, with one branch for each prime, and every term becomes a [[rooted tree]]. The fork stands for $f''f\\,f$ and asks for $\\sum b_i c_i^2 = 1/3$.",
      scene: { settings: showOrder(3) },
      question: {
        kind: 'number',
        ask: 'Midpoint fails there. Heun’s method has $c_1 = 0$, $c_2 = 1$ and both weights 1/2. What is its $b_1 c_1^2 + b_2 c_2^2$?',
        answer: '1/2',
        mistakes: [
          { answer: '1/3', hint: 'That is what order 3 asks for. What do Heun’s numbers give?' },
          { answer: '1/4', hint: 'That is midpoint’s sum. Use Heun’s numbers, and square only the $c$.' },
          { answer: '1', hint: 'Multiply each $c_i^2$ by its weight.' },
        ],
        hint: 'The first term is 0. The second is the weight times $1^2$.',
        explain: 'One half is not one third, so Heun’s method fails at the fork too, and stops at order 2.',
        reveal: { runs: [fixedRun('heun', 0.5)] },
      },
    },
    {
      title: 'The tall tree',
      text: "Ralston moved the scout to two thirds of the step, and now the fork is met. That leaves the tall tree, $f'f'f$. Read it from the root up: $b_i$ for the root, $a_{ij}$ for the branch to the next vertex, and $c_j$ for the leaf. It asks for $\\sum b_i a_{ij} c_j = 1/6$.",
      scene: { runs: [fixedRun('ralston-2', 0.5)] },
      question: {
        kind: 'choice',
        ask: 'With two stages, the sum is just $b_2 a_{21} c_1$. Can other numbers make it 1/6?',
        choices: [
          {
            text: 'Yes, with a larger weight $b_2$.',
            hint: 'Look at $c_1$. When is the first slope measured?',
          },
          {
            text: 'Yes, with a larger $a_{21}$.',
            hint: 'However large it is, it gets multiplied by $c_1$. What is that?',
          },
          { text: 'No, it is always 0.' },
        ],
        explain:
          'The first stage is at the start, so $c_1 = 0$. The tall tree needs a scout that listens to another scout: a third stage, as in Kutta’s method here.',
        reveal: { runs: [fixedRun('kutta-3', 0.5)] },
      },
    },
    {
      title: 'Make it third order',
      text: 'This tableau has three stages, and meets every condition up to order 3 but one. Its third scout ignores the second, for $a_{32} = 0$. The tall tree asks for $b_3 a_{32} c_2 = 1/6$, and the row must still add up to $c_3 = 1/2$.',
      scene: { runs: [threeStages('1/2 0')], settings: { ...showOrder(3), tableau: { entry: 'A 2 1' } } },
      values: {
        p: { of: 'order' },
        start: { of: 'start' },
        h: { of: 'h' },
        k1: { of: 'slope' },
        k2: { of: 'slope', stage: 2 },
        Y3: { of: 'stageValue', stage: 3 },
      },
      question: {
        kind: 'scene',
        ask: 'Change the two entries $a_{31}$ and $a_{32}$ in row 3, so that the method has order 3.',
        goal: 'p >= 3',
        mistakes: [
          { when: 'p < 1', hint: 'The weights no longer add up to 1. Put them back to 1/6, 1/6 and 2/3.' },
          {
            when: 'abs(Y3 - start - h*(k1/2 + k2/4)) < 1e-12',
            hint: '$a_{32}$ is right. Now lower $a_{31}$, so that the row adds up to 1/2 again.',
          },
          {
            when: 'p < 2',
            hint: 'Order 2 has been lost. Keep $a_{31} + a_{32} = c_3 = 1/2$: what one entry gains, the other must give up.',
          },
        ],
        hint: 'Put $b_3 = 2/3$ and $c_2 = 1$ into $b_3 a_{32} c_2 = 1/6$, and solve for $a_{32}$. Then $a_{31}$ is the rest of 1/2.',
        explain:
          'Both trees are met. You have derived Shu and Osher’s method, which is used every day to compute shock waves.',
        solution: { runs: [threeStages('1/4 1/4')] },
      },
    },
    {
      title: 'Does it show?',
      text: 'Here is the tableau as it was before your change, run with many step sizes. Your version has the same three stages, and so the same cost. Only two of its numbers differ.',
      scene: { panels: ['convergence'] },
      question: {
        kind: 'choice',
        ask: 'What will your method’s line look like?',
        choices: [
          {
            text: 'The same: equal cost, equal error.',
            hint: 'The tall tree’s term was the largest part of the error, and you removed it.',
          },
          {
            text: 'Lower, with the same slope.',
            hint: 'You did not merely shrink the $h^2$ part of the error. You made it vanish.',
          },
          { text: 'Steeper, with slope 3.' },
        ],
        explain: 'One small equation, solved by hand, gains a power of $h$ on every smooth problem.',
        reveal: { runs: [threeStages('1/2 0'), threeStages('1/4 1/4', 'Your method')] },
      },
    },
    {
      title: 'The forest',
      text: 'Order 4 adds four more trees, and RK4 meets them all. Then the forest thickens: order 5 adds nine, and needs six stages. This is why high-order methods are rare finds, and carry their finders’ names.',
      task: 'Click 5 to see the trees that defeat RK4. Point at one to light the entries that it uses.',
      scene: {
        runs: [fixedRun('rk4', 0.5)],
        panels: ['tableau', 'order-conditions'],
        settings: showOrder(4),
      },
    },
  ],
};
