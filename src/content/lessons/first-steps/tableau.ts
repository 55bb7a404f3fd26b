import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';
import { DIP } from './scenes.ts';

const twoStages = (weights: string) => ({ tableau: `0 |\n1 | 1\n  | ${weights}`, name: 'Your method' });

export const tableau: LessonInput = {
  version: 1,
  id: 'tableau',
  title: 'Reading a tableau',
  summary: 'A whole method fits in a small table. Read one, then write one.',
  steps: [
    {
      title: 'A recipe in a table',
      text: 'The table beside the picture is RK4’s whole recipe, its [[Butcher tableau]]. Each row above the line is a [[stage]]. Left of the bar, $c$ says when it is taken; to the right, the numbers $a$ say how much of each earlier slope leads there. The bottom row holds the weights $b$ of the final vote.',
      task: 'Press “Stage ›” again and again, and match each lit row to its scout. Each column has its slope’s colour.',
      scene: { problem: DIP, runs: [fixedRun('rk4', 1.2)], panels: ['stages'] },
    },
    {
      title: 'Read a row',
      text: 'Here is a method that you have never met. A scout may mix several slopes: row 3, with its entries $a_{31}$ and $a_{32}$, means $Y_3 = y_0 + h\\,(a_{31} k_1 + a_{32} k_2)$. So far $y_0 = {{start}}$, $h = {{h}}$, $k_1 = {{k1}}$ and $k_2 = {{k2}}$.',
      scene: { runs: [fixedRun('kutta-3', 0.6)], cursor: { frame: 1 } },
      values: {
        h: { of: 'h' },
        start: { of: 'start' },
        k1: { of: 'slope' },
        k2: { of: 'slope', stage: 2 },
        Y3: { of: 'stageValue', stage: 3 },
      },
      question: {
        kind: 'number',
        ask: 'Read the third row. What is $Y_3$?',
        answer: 'Y3',
        mistakes: [
          { answer: 'start + h*(k1 + 2*k2)', hint: 'Mind the signs: $a_{31}$ is negative, and so is $k_1$.' },
          {
            answer: 'start + h*(k1 - k2)',
            hint: 'The 1 left of the bar is the time, $c_3$. The entries $a$ begin after the bar.',
          },
          { answer: 'start + (Y3 - start)/h', hint: 'The mix of slopes is right. Multiply it by $h$.' },
        ],
        hint: 'Row 3 has $a_{31} = -1$ and $a_{32} = 2$.',
        explain:
          'Backwards along $k_1$, then twice as far along $k_2$. It looks odd, but Kutta chose it with care: this method has order 3.',
        reveal: { cursor: { frame: 2 } },
      },
    },
    {
      title: 'Read the clock',
      text: 'The left column tells the time, as a fraction of the step. It is the sum of the rest of its row, since a scout’s clock runs for as long as it walks. Here is another method, in its second step, which starts at $t = {{begun}}$ and lasts $h = {{h}}$.',
      scene: { runs: [fixedRun('heun-3', 0.6)], cursor: { attempt: 2 } },
      values: { begun: { of: 'stageTime', attempt: 2 }, when: { of: 'stageTime', attempt: 2, stage: 3 } },
      question: {
        kind: 'number',
        ask: 'At what time $t$ will stage 3 measure its slope?',
        answer: 'when',
        mistakes: [
          {
            answer: 'when - begun',
            hint: 'That is how far into the step it is. The step began at $t = {{begun}}$.',
          },
          { answer: 'begun + 2/3', hint: '$c_3$ is a fraction of the step: multiply it by $h$.' },
          { answer: 'begun + h/3', hint: 'That is stage 2. Look one row lower.' },
          { answer: 'begun + h', hint: 'The last stage need not be at the end of the step. Read $c_3$.' },
        ],
        hint: 'Add $c_3\\,h$ to the time at which the step starts.',
        explain: 'Two thirds of the way through. This method never looks at the end of its step at all.',
        reveal: { cursor: { attempt: 2, frame: 2 } },
      },
    },
    {
      title: 'Not every table works',
      text: "The bottom row makes the step: $y_1 = y_0 + h\\,(b_1 k_1 + b_2 k_2)$. Let us try a home-made tableau, with weights 1/2 and 1/4, on the easiest equation there is, $y' = 1$ with $y(0) = 0$. Every slope is 1, and the true solution reaches {{truth}} at $t = {{end}}$.",
      scene: {
        problem: { equations: "y' = 1\ny(0) = 0\nt = 0..4\nexact y = y(0) + t" },
        runs: [fixedRun(twoStages('1/2 1/4'), 1)],
        panels: ['stages'],
        cursor: {},
      },
      values: { end: { of: 't' }, truth: { of: 'trueY' }, reached: { of: 'y' } },
      question: {
        kind: 'number',
        ask: 'With $h = {{h}}$, what height has this method reached at $t = {{end}}$?',
        answer: 'reached',
        mistakes: [
          { answer: 'truth', hint: 'A sound method would. Add up this one’s weights.' },
          { answer: 'reached*h/end', hint: 'That is one step. There are {{end/h}} of them.' },
        ],
        hint: 'Each step rises by $h\\,(b_1 + b_2)$.',
        explain:
          'A quarter of every step goes missing, and no smaller $h$ can help. The weights must add up to 1.',
        reveal: { panels: ['solution'] },
      },
    },
    {
      title: 'Write your own',
      text: 'This tableau sends a scout to the end of the step, and then ignores it: its weight is 0. So it is only Euler’s method at twice the price. You know that the slope at the start errs one way, and the slope at the end the other.',
      scene: { problem: DIP, runs: [fixedRun(twoStages('1 0'), 0.6)], panels: ['tableau', 'solution'] },
      values: { p: { of: 'order' } },
      question: {
        kind: 'scene',
        ask: 'Type new weights into the bottom row, to make a method of order 2.',
        goal: 'p >= 2',
        mistakes: [
          { when: 'p < 1', hint: 'The two weights must add up to 1. Fractions such as 1/3 are welcome.' },
        ],
        hint: 'The weights add up to 1, but one end of the step has more say than the other. Make the vote fair.',
        explain:
          'See the run jump towards the curve. You have rediscovered Heun’s method, which averages the slopes at the two ends.',
        solution: { runs: [fixedRun(twoStages('1/2 1/2'), 0.6)] },
      },
    },
  ],
};
