import { ORBIT, rk34q8 } from '../../examples/quench.ts';
import type { LessonInput } from '../../../lessons/lesson.ts';

const withQuench = (quench: boolean, referenceEstimate = 'off') =>
  rk34q8(1e-4, { quench, referenceEstimate });

export const quenching: LessonInput = {
  version: 1,
  id: 'quenching',
  title: 'Quenching',
  summary: 'Hold the global error under the tolerance, with a far better solution keeping watch.',
  steps: [
    {
      title: 'Over the line',
      text: 'A planet goes round its sun. Each step shows a result of order 3, checks it against one of order 4, and carries the order-4 value on. Every step passes, yet the [[global error]] reaches {{worst/tol:2}} times the tolerance, the dashed line.',
      task: 'Drag rtol down a little. The error falls, but so does the line, and the error stays above it.',
      scene: {
        problem: { equations: ORBIT, from: 'kepler' },
        runs: [withQuench(false)],
        panels: ['error-estimate', 'solution'],
      },
      values: {
        worst: { of: 'largestScaledError' },
        tol: { of: 'tolerance' },
        count: { of: 'steps' },
        cost: { of: 'evaluations' },
        quenches: { of: 'marks', name: 'quench' },
      },
    },
    {
      title: 'A second opinion',
      text: 'Now let a method of order 8 run alongside, on the same steps but from its own values. This reference is so accurate that its distance from the shown result is, near enough, the global error. Suppose that this distance is about to pass the tolerance.',
      question: {
        kind: 'choice',
        ask: 'What is the best repair?',
        choices: [
          {
            text: 'Redo the step with a shorter $h$.',
            hint: 'Most of the error came from earlier steps. No step, however short, undoes that.',
          },
          { text: 'Redo the step, starting from the reference’s value.' },
          {
            text: 'Show the reference’s value, and carry on as before.',
            hint: 'The carried value would still hold all the old error, and the next step would be over the line again.',
          },
        ],
        explain:
          'That is a [[quench]]. It throws away the error that has built up, so the curve drops at each triangle.',
        reveal: { runs: [withQuench(true)] },
      },
    },
    {
      title: 'Under the line',
      text: 'Between quenches the error grows as it always did. So how often must the reference step in? This run has {{count}} steps. Make a guess before you look.',
      scene: { panels: ['error-estimate'] },
      question: {
        kind: 'scene',
        ask: 'Bring the whole error curve under the dashed line.',
        goal: 'worst <= tol',
        mistakes: [
          {
            when: 'quenches < 1',
            hint: 'The error reaches {{worst/tol:2}} times the tolerance. Tick Quench.',
          },
        ],
        hint: 'At this tolerance the reference is not accurate enough. Put rtol back near $10^{-4}$.',
        explain:
          'It took {{quenches}} quenches in {{count}} steps. The largest error is now {{worst/tol:2}} times the tolerance.',
        solution: { runs: [withQuench(true)] },
      },
    },
    {
      title: 'The price',
      text: 'Without quenching, these {{count}} steps cost {{cost}} evaluations of $f$: five a step, as the two methods share two stages. The order-8 method has 13 [[stages|stage]] of its own.',
      question: {
        kind: 'number',
        ask: 'Roughly how many evaluations does the run cost with quenching?',
        answer: 'count*(5 + 13)',
        within: 0.1,
        mistakes: [
          { answer: 'count*13', hint: 'That pays for the reference alone. The other two methods still run.' },
          {
            answer: 'cost*1.1',
            hint: 'The reference must take every step, not only the quenched ones, or it could not keep watch.',
          },
        ],
        hint: 'Every step now pays for all three methods. The few steps that are redone add little.',
        explain:
          'Yes, and the reference is far better than the result shown. Quenching saves no work: what you buy is knowing the error.',
        reveal: { runs: [withQuench(false), withQuench(true)] },
      },
    },
    {
      title: 'Who watches the reference?',
      text: 'These are Lorenz’s equations, a toy model of the weather. They are chaotic: neighbouring solutions keep spreading apart, so any error, however tiny, grows in the end.',
      scene: { problem: 'lorenz', runs: [withQuench(true)], panels: ['solution'] },
      question: {
        kind: 'choice',
        ask: 'Can quenching hold the true error under the line for as long as we like?',
        choices: [
          {
            text: 'Yes, if it quenches often enough.',
            hint: 'A quench brings the run back to the reference. What brings the reference back to the truth?',
          },
          {
            text: 'Yes, since order 8 is as good as exact.',
            hint: 'Its errors are tiny, but they ride the same opening fan.',
          },
          { text: 'No: the reference goes astray too.' },
        ],
        explain:
          'The estimate stays under the line to the end, while the true error climbs through it. The run has no idea.',
        reveal: { panels: ['error-estimate'] },
      },
    },
    {
      title: 'Knowing when to stop',
      text: 'So a careful run also estimates the reference’s own error, the dotted line. When that comes near the tolerance, at $t = {{raised}}$, the run raises the tolerance and says so. At $t = {{finish}}$ it stops, having nothing left to judge by.',
      task: 'Drag rtol down to $10^{-6}$, and see how much longer the run lasts.',
      scene: {
        runs: [withQuench(true, 'step')],
        panels: ['error-estimate'],
        settings: { 'error-estimate': { zoom: { of: 'size 0', x: [-0.5, 25], y: [1e-11, 0.03] } } },
      },
      values: { raised: { of: 'firstMark', name: 'relaxed' }, finish: { of: 't' } },
    },
  ],
};
