import type { LessonInput } from '../../lesson.ts';

export const euler: LessonInput = {
  version: 1,
  id: 'euler',
  title: 'Euler and the slope field',
  summary: 'Follow the slope for a short while, then look again.',
  steps: [
    {
      title: 'An equation is a field of slopes',
      text: "The equation $y' = y$ does not say what $y$ is. It says how steep $y$ is at every point, and the grey dashes show that. A solution is a curve that follows the dashes.",
      task: 'Drag the ringed point up and down, and watch the solution follow the dashes from wherever it starts.',
      scene: {
        problem: { equations: "y' = y\ny(0) = 1\nt = 0..2" },
        runs: [{ method: 'euler', scheme: 'fixed', h: 0.5 }],
        panels: ['solution'],
      },
      values: { h: { of: 'h' }, start: { of: 'start' }, slope: { of: 'slope' }, miss: { of: 'error' } },
    },
    {
      title: 'One step',
      text: 'Euler’s idea is to pretend that the slope stays the same for a short time $h$. Here $y_0 = {{start}}$, the slope there is $k_1 = {{slope}}$, and $h = {{h}}$.',
      scene: { panels: ['stages'] },
      question: {
        kind: 'number',
        ask: 'Where does the step end? Work out $y_1$.',
        answer: 'start + h*slope',
        mistakes: [
          {
            answer: 'start + slope',
            hint: 'That follows the slope for a time of 1. The step lasts only $h$.',
          },
          { answer: 'h*slope', hint: 'That is how far $y$ rises. Add it to where $y$ began.' },
        ],
        hint: 'A line with slope $k_1$ rises by $h\\,k_1$ in a time $h$.',
        explain:
          'Yes: $y_1 = y_0 + h\\,k_1$. The true solution bends upwards, so the straight step falls short.',
        reveal: { cursor: { frame: 1 } },
      },
    },
    {
      title: 'Errors add up',
      text: 'Each step starts from where the last one ended, and makes an error of its own. By the end the run is off by {{miss}}. That is its [[global error]].',
      scene: { panels: ['solution'] },
      question: {
        kind: 'choice',
        ask: 'If $h$ is halved, what becomes of the error at the end?',
        choices: [
          { text: 'It stays about the same.', hint: 'A shorter step has less time to stray from the curve.' },
          { text: 'It is roughly halved.' },
          {
            text: 'It is roughly quartered.',
            hint: 'That is true of the error of one step. But there are now twice as many steps.',
          },
        ],
        explain:
          'Each step errs a quarter as much, and there are twice as many. Euler’s method has [[order]] 1.',
        reveal: { runs: [0.5, 0.25].map((h) => ({ method: 'euler', scheme: 'fixed', h })) },
      },
    },
    {
      title: 'The price of accuracy',
      text: 'To gain one more digit, Euler’s method needs ten times as many steps.',
      values: { count: { of: 'steps' } },
      question: {
        kind: 'scene',
        ask: 'Make $h$ smaller until the error at the end is under 0.1.',
        goal: 'miss < 0.1',
        hint: 'With $h = {{h}}$ the error is still {{miss}}.',
        explain:
          'That took {{count}} steps, for an error of {{miss}}. The next lesson does far better with less.',
        solution: { runs: [{ method: 'euler', scheme: 'fixed', h: 0.0125 }] },
      },
    },
  ],
};
