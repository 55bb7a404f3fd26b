import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';
import { GROWTH, PLAIN_ERRORS } from './scenes.ts';

export const euler: LessonInput = {
  version: 1,
  id: 'euler',
  title: 'Euler and the slope field',
  summary: 'Follow the slope for a short while, then look again.',
  steps: [
    {
      title: 'An equation is a field of slopes',
      text: "The equation $y' = y$ does not say what $y$ is. It says how steep $y$ is at every point, and the small dashes show that. The broad grey curve follows the dashes perfectly: it is a solution. The blue dots are a computer’s try at it, and you are about to make them yourself.",
      task: 'Drag the ringed point up and down. Wherever it starts, the solution follows the dashes.',
      scene: { problem: GROWTH, runs: [fixedRun('euler', 0.5)], panels: ['solution'] },
      values: { h: { of: 'h' }, start: { of: 'start' }, slope: { of: 'slope' }, miss: { of: 'error' } },
    },
    {
      title: 'One step',
      text: 'Write $f(t, y)$ for the slope that the equation gives; here $f(t, y) = y$. We start at $y_0 = {{start}}$, where the slope is $k_1 = {{slope}}$. Euler’s idea is to pretend that it stays so for a short time, the step size $h = {{h}}$, and walk in a straight line.',
      scene: { panels: ['stages'] },
      question: {
        kind: 'number',
        ask: 'At what height $y_1$ does the step end?',
        answer: 'start + h*slope',
        mistakes: [
          {
            answer: 'start + slope',
            hint: 'That follows the slope for a time of 1. The step lasts only $h$.',
          },
          { answer: 'h*slope', hint: 'That is how far $y$ rises. Add it to where $y$ began.' },
          { answer: 'start*exp(h)', hint: 'That is the true solution, which bends. Euler goes straight on.' },
        ],
        hint: 'A line with slope $k_1$ rises by $h\\,k_1$ in a time $h$.',
        explain:
          '$y_1 = y_0 + h\\,k_1$: that is the whole of Euler’s method. The true solution bends upwards, so the straight step falls a little short.',
        reveal: { cursor: { frame: 1 } },
      },
    },
    {
      title: 'Look again',
      text: "We have landed at $y_1 = {{landed}}$, just below the true curve. The computer cannot see that curve. All it can do is ask the equation $y' = y$ for the slope where it now stands, and walk on for another $h = {{h}}$.",
      scene: { cursor: { frame: 1 } },
      values: { landed: { of: 'result' }, second: { of: 'result', attempt: 2 } },
      question: {
        kind: 'number',
        ask: 'Take the second step. What is $y_2$?',
        answer: 'second',
        mistakes: [
          {
            answer: 'landed + h*slope',
            hint: 'That keeps the old slope. Measure it afresh: here the slope equals the height.',
          },
          { answer: '2*landed', hint: 'The slope is right, but follow it only for a time $h$.' },
          { answer: 'h*landed', hint: 'That is the rise. Add it to $y_1$.' },
        ],
        hint: 'The new slope is {{landed}}. Multiply it by $h$, and add that to $y_1$.',
        explain:
          'Measure, walk, measure, walk. You have just solved a differential equation as a computer does.',
        reveal: { cursor: { attempt: 2, frame: 1 } },
      },
    },
    {
      title: 'Errors add up',
      text: 'Each step slips off its solution onto a neighbouring one. That slip is the step’s [[local error]]. Nothing leads back, and here the neighbours spread apart, so old slips grow. By the end the run is off by {{miss}}: its [[global error]].',
      task: 'Press “Step »” below the picture to go from slip to slip. Which one costs the most by the end?',
      scene: { panels: ['error-fan'], cursor: {} },
    },
    {
      title: 'Shorter steps',
      text: 'A shorter step has less time to stray: halve $h$, and each slip is only about a quarter as large. With $h = {{h}}$ the error at the end is {{miss}}.',
      scene: { panels: ['solution'], runs: [fixedRun('euler', 0.2)] },
      question: {
        kind: 'choice',
        ask: 'If $h$ is halved, what becomes of the error at the end?',
        choices: [
          {
            text: 'It stays about the same.',
            hint: 'There are twice as many slips, but each is much less than half as large.',
          },
          { text: 'It is roughly halved.' },
          {
            text: 'It is roughly quartered.',
            hint: 'That is true of one slip. But how many steps are there now?',
          },
        ],
        explain:
          'Twice as many slips, each a quarter as large: the orange run ends about half as far from the truth. An error in proportion to $h$ is called [[order]] 1.',
        reveal: { runs: [fixedRun('euler', 0.2), fixedRun('euler', 0.1)] },
      },
    },
    {
      title: 'The price of accuracy',
      text: 'So we can be as accurate as we like, if we are willing to pay. For one more correct digit, Euler’s method asks for ten times as many steps. The second plot shows the size of the error as time goes on.',
      scene: { panels: ['solution', 'error-ratio'], settings: PLAIN_ERRORS },
      values: { count: { of: 'steps' } },
      question: {
        kind: 'scene',
        ask: 'Drag the slider $h$ down until the error at the end is under 0.1.',
        goal: 'miss < 0.1',
        mistakes: [{ when: 'miss < 0.2', hint: 'Close: {{miss}}. One more halving of $h$ will do it.' }],
        hint: 'With $h = {{h}}$ the error is {{miss}}. It needs to be about {{miss/0.1:2}} times smaller, and so does $h$.',
        explain:
          'That took {{count}} steps, for an error of {{miss}}. In the next lesson one small idea saves most of that work.',
        solution: { runs: [fixedRun('euler', 0.0125)] },
      },
    },
  ],
};
