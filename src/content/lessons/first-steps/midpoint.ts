import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';
import { GROWTH, PLAIN_ERRORS } from './scenes.ts';

export const midpoint: LessonInput = {
  version: 1,
  id: 'midpoint',
  title: 'Why midpoint is better',
  summary: 'Send a scout half a step ahead, and use the slope that it finds.',
  steps: [
    {
      title: 'The wrong slope',
      text: "Here is one long Euler step on $y' = y$. It falls short, because the solution keeps getting steeper while Euler holds on to the slope from the very start. Yet some straight line does hit the target.",
      scene: { problem: GROWTH, runs: [fixedRun('euler', 0.8)], panels: ['stages'], cursor: { frame: 1 } },
      values: { h: { of: 'h' }, start: { of: 'start' }, k1: { of: 'slope' } },
      question: {
        kind: 'choice',
        ask: 'You may borrow the true curve’s slope at one moment, and use it for the whole step. Which is best?',
        choices: [
          {
            text: 'The start of the step.',
            hint: 'That is Euler’s choice, and the gentlest slope of the whole step.',
          },
          { text: 'The middle of the step.' },
          {
            text: 'The end of the step.',
            hint: 'That is the steepest slope of the step. You would overshoot, by a little more than Euler falls short.',
          },
        ],
        explain:
          'It is too steep for the first half and too gentle for the second, and the two faults nearly cancel. The orange run is built on this idea.',
        reveal: { panels: ['solution'], runs: [fixedRun('euler', 0.8), fixedRun('midpoint', 0.8)] },
      },
    },
    {
      title: 'Send a scout',
      text: 'There is a catch: we do not know where the solution is in the middle of the step. So we guess, by sending a scout along the first slope for half a step. Here $y_0 = {{start}}$, $k_1 = {{k1}}$ and $h = {{h}}$.',
      scene: { runs: [fixedRun('midpoint', 0.8)], cursor: {} },
      values: {
        scout: { of: 'stageValue', stage: 2 },
        k2: { of: 'slope', stage: 2 },
        landed: { of: 'result' },
      },
      question: {
        kind: 'number',
        ask: 'What height $Y_2$ does the scout reach?',
        answer: 'scout',
        mistakes: [
          { answer: 'start + h*k1', hint: 'That is a whole step. The scout stops after $h/2$.' },
          { answer: 'h/2*k1', hint: 'That is the rise. Add it to $y_0$.' },
          { answer: 'start + k1/2', hint: 'Half a step lasts $h/2 = {{h/2}}$, not one half.' },
        ],
        hint: 'It is an Euler step of length $h/2$.',
        explain:
          'There the scout measures a second slope, $k_2 = {{k2}}$. Each such measurement is called a [[stage]].',
        reveal: { cursor: { frame: 1 } },
      },
    },
    {
      title: 'Go back, and take the step',
      text: 'The scout’s position was only a guess, so we throw it away and keep its news: the slope $k_2 = {{k2}}$. Now we take the real step, all of $h = {{h}}$, from $y_0 = {{start}}$. This is the midpoint method.',
      scene: { cursor: { frame: 1 } },
      question: {
        kind: 'number',
        ask: 'Where does the step end? Work out $y_1$.',
        answer: 'landed',
        mistakes: [
          {
            answer: 'scout + h/2*k2',
            hint: 'That walks on from the scout: two small Euler steps. Go back to $y_0$, and use $k_2$ all the way.',
          },
          { answer: 'scout + h*k2', hint: 'Start from $y_0$, not from the scout.' },
          { answer: 'start + h*k1', hint: 'That is Euler’s step. Use the scout’s slope, $k_2$.' },
        ],
        hint: 'Follow the slope $k_2$ from $y_0$ for a time $h$.',
        explain:
          '$y_1 = y_0 + h\\,k_2$. The truth is {{start*exp(h)}}, and Euler reached only {{start + h*k1}}.',
        reveal: { cursor: { frame: 2 } },
      },
    },
    {
      title: 'A fair race',
      text: 'But midpoint evaluates $f$ twice a step, and in real problems that is where the time goes. So let Euler take steps half as long. Now each gets {{cost}} evaluations to reach $t = 2$.',
      scene: { runs: [fixedRun('midpoint', 0.5), fixedRun('euler', 0.25)], cursor: { frame: 2 } },
      values: {
        cost: { of: 'evaluations' },
        miss: { of: 'error' },
        eulerCost: { of: 'evaluations', run: 1 },
        eulerMiss: { of: 'error', run: 1 },
      },
      question: {
        kind: 'choice',
        ask: 'Who ends nearer to the truth?',
        choices: [
          {
            text: 'Euler, with its shorter steps.',
            hint: 'Shorter steps make Euler’s slips smaller, but they all still lean the same way.',
          },
          {
            text: 'It is a tie.',
            hint: 'The cost is equal. But only one of them uses its slopes so that their faults cancel.',
          },
          { text: 'Midpoint.' },
        ],
        explain:
          'Midpoint misses by {{miss}} and Euler by {{eulerMiss}}. It matters where you measure, not only how often.',
        reveal: { panels: ['solution'] },
      },
    },
    {
      title: 'One more term',
      text: 'Taylor’s series shows why. A true step multiplies $y$ by $e^h = 1 + h + h^2/2 + h^3/6 + \\dots$ Euler’s factor is $1 + h$, and midpoint’s is $1 + h + h^2/2$. So midpoint slips by only about $h^3/6$ times $y$ in a step.',
      scene: { runs: [fixedRun('midpoint', 0.4)], panels: ['solution'], cursor: {} },
      question: {
        kind: 'choice',
        ask: 'If $h$ is halved, the error at the end is divided by about…',
        choices: [
          { text: '2', hint: 'That was Euler, whose slips go like $h^2$. These go like $h^3$.' },
          { text: '4' },
          { text: '8', hint: 'Each slip is divided by 8, but there are twice as many.' },
        ],
        explain:
          'Twice as many slips, each an eighth as large. The error goes like $h^2$, the more exactly the smaller $h$ is: midpoint has [[order]] 2.',
        reveal: { runs: [fixedRun('midpoint', 0.4), fixedRun('midpoint', 0.2)] },
      },
    },
    {
      title: 'The rematch',
      text: 'Remember the last lesson’s challenge, an error under 0.1 at the end? The orange run is Euler meeting it, with {{eulerCost}} evaluations. The blue run is midpoint, and it is yours.',
      scene: {
        runs: [fixedRun('midpoint', 1), fixedRun('euler', 0.0125)],
        panels: ['solution', 'error-ratio'],
        settings: PLAIN_ERRORS,
      },
      question: {
        kind: 'scene',
        ask: 'Drag midpoint’s $h$ to get under 0.1 with at most 30 evaluations.',
        goal: 'miss < 0.1 and cost <= 30',
        mistakes: [
          {
            when: 'miss < 0.1',
            hint: 'Accurate enough, but it cost {{cost}} evaluations. You can afford a longer step.',
          },
        ],
        hint: 'The error is still {{miss}}. Try a shorter step.',
        explain:
          '{{cost}} evaluations against {{eulerCost}}. If one scout does this much, what could three do?',
        solution: { runs: [fixedRun('midpoint', 0.2), fixedRun('euler', 0.0125)] },
      },
    },
  ],
};
