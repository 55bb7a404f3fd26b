import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';
import { DIP, PLAIN_ERRORS } from './scenes.ts';

export const rk4: LessonInput = {
  version: 1,
  id: 'rk4',
  title: 'RK4, stage by stage',
  summary: 'Take one step of the most famous method of all, by hand.',
  steps: [
    {
      title: 'Three scouts',
      text: 'The classical Runge–Kutta method, RK4 to its friends, measures four slopes in a step: one at the start, two in the middle and one at the end. Each scout sets out from the start, along the slope that was measured last. The step itself follows an average of all four.',
      task: 'Press “Stage ›” below the picture four times, and watch one step being built.',
      scene: { problem: 'cosine-growth', runs: [fixedRun('rk4', 1.6)], panels: ['stages'] },
    },
    {
      title: 'Your turn: stage 2',
      text: "Now the equation is $y' = t - y$, so the slope depends on the time too. We start at $t = 0$ and $y_0 = {{start}}$, where $k_1 = {{k1}}$, with $h = {{h}}$. The first scout follows $k_1$ for half a step and measures the slope there.",
      scene: { problem: DIP, runs: [fixedRun('rk4', 1.2)] },
      values: {
        h: { of: 'h' },
        start: { of: 'start' },
        k1: { of: 'slope' },
        k2: { of: 'slope', stage: 2 },
        k3: { of: 'slope', stage: 3 },
        k4: { of: 'slope', stage: 4 },
        Y2: { of: 'stageValue', stage: 2 },
        Y3: { of: 'stageValue', stage: 3 },
        Y4: { of: 'stageValue', stage: 4 },
      },
      question: {
        kind: 'number',
        ask: 'What slope $k_2$ does it find?',
        answer: 'k2',
        mistakes: [
          { answer: 'Y2', hint: 'That is the scout’s height, $Y_2$. Now put it into $t - y$.' },
          { answer: '-Y2', hint: 'The clock has moved too: the scout stands at $t = h/2$.' },
          { answer: 'h - (start + h*k1)', hint: 'That scout went a whole step. Stop at $h/2$.' },
        ],
        hint: 'First find the height $Y_2 = y_0 + (h/2)\\,k_1$. The slope there is $t - Y_2$, with $t = h/2$.',
        explain: 'The scout dived too deep, to $Y_2 = {{Y2}}$, where the field already points up.',
        reveal: { cursor: { frame: 1 } },
      },
    },
    {
      title: 'Stage 3: a second opinion',
      text: 'That scout strayed far from the curve, so RK4 tries the middle again. The second scout also leaves from $y_0 = {{start}}$ and also travels for $h/2 = {{h/2}}$, but it follows the newest slope, $k_2 = {{k2}}$.',
      scene: { cursor: { frame: 1 } },
      question: {
        kind: 'number',
        ask: 'What height $Y_3$ does it reach?',
        answer: 'Y3',
        mistakes: [
          {
            answer: 'Y2 + h/2*k2',
            hint: 'That walks on from the first scout. Every scout leaves from $y_0$.',
          },
          { answer: 'start + h*k2', hint: 'That is a whole step. This scout stops half-way too.' },
          { answer: 'Y2', hint: 'That follows $k_1$ again. Use $k_2$.' },
          { answer: 'k3', hint: 'You are ahead of us: that is the slope there. What is the height?' },
        ],
        hint: '$Y_3 = y_0 + (h/2)\\,k_2$.',
        explain:
          'One scout was too low and this one is too high, so their faults will partly cancel. Its slope is $k_3 = {{k3}}$.',
        reveal: { cursor: { frame: 2 } },
      },
    },
    {
      title: 'Stage 4: the far end',
      text: "The last scout leaves from $y_0 = {{start}}$ along $k_3 = {{k3}}$, and goes the whole way, $h = {{h}}$. The equation is still $y' = t - y$.",
      scene: { cursor: { frame: 2 } },
      question: {
        kind: 'number',
        ask: 'What slope $k_4$ does it find?',
        answer: 'k4',
        mistakes: [
          { answer: 'Y4', hint: 'That is its height, $Y_4$. Now put it into $t - y$.' },
          { answer: 'h/2 - Y4', hint: 'The height is right, but this scout stands at $t = h$.' },
          { answer: 'h - (start + h/2*k3)', hint: 'This scout follows $k_3$ for a whole step, not half.' },
          { answer: '-Y4', hint: 'The height is right. Do not forget the $t$ in $t - y$.' },
        ],
        hint: 'Find $Y_4 = y_0 + h\\,k_3$, and then $t - Y_4$ at $t = h$.',
        explain: 'All four slopes are in. None of the scouts was on the curve, and it will hardly matter.',
        reveal: { cursor: { frame: 3 } },
      },
    },
    {
      title: 'The vote',
      text: 'The slopes now vote, and the two from the middle count double: the average is $(k_1 + 2k_2 + 2k_3 + k_4)/6$. You found {{k1}}, {{k2}}, {{k3}} and {{k4}}. The real step follows their average from $y_0 = {{start}}$ for $h = {{h}}$.',
      scene: { cursor: { frame: 3 } },
      values: { landed: { of: 'result' } },
      question: {
        kind: 'number',
        ask: 'What is $y_1$, to three decimals?',
        answer: 'landed',
        mistakes: [
          {
            answer: 'start + h*(k1 + k2 + k3 + k4)/4',
            hint: 'That gives all four an equal vote. Count $k_2$ and $k_3$ twice, and divide by 6.',
          },
          {
            answer: '(landed - start)/h',
            hint: 'That is the average slope. Now follow it from $y_0$ for a time $h$.',
          },
          {
            answer: 'start + (landed - start)/h',
            hint: 'Nearly: multiply the average by $h$ before you add it.',
          },
        ],
        hint: 'The sum $k_1 + 2k_2 + 2k_3 + k_4$ is {{k1 + 2*k2 + 2*k3 + k4:4}}. Divide by 6, multiply by $h$, and add $y_0$.',
        explain:
          'Four wild guesses, and one huge step lands close to the curve. Euler would have ended at {{start + h*k1}}.',
        reveal: { cursor: { frame: 4 } },
      },
    },
    {
      title: 'Was it worth it?',
      text: 'Four evaluations a step is a lot. So let midpoint take steps half as long as RK4’s, and Euler a quarter as long. Each then spends {{cost}} evaluations. Euler’s largest error is {{eulerMiss}}, and midpoint’s is {{midpointMiss}}.',
      scene: {
        runs: [fixedRun('rk4', 0.2), fixedRun('midpoint', 0.1), fixedRun('euler', 0.05)],
        panels: ['solution'],
        cursor: {},
        settings: PLAIN_ERRORS,
      },
      values: {
        cost: { of: 'evaluations' },
        miss: { of: 'largestError' },
        midpointMiss: { of: 'largestError', run: 1 },
        eulerMiss: { of: 'largestError', run: 2 },
      },
      question: {
        kind: 'choice',
        ask: 'The curves are too close to tell apart. How does RK4’s error compare with midpoint’s?',
        choices: [
          {
            text: 'It is larger: the steps are too long.',
            hint: 'You just saw it land near the curve with a step six times as long as this.',
          },
          {
            text: 'It is about half as large.',
            hint: 'Be bolder. RK4 gets two more terms of Taylor’s series right.',
          },
          { text: 'It is about a hundredth as large.' },
        ],
        explain:
          'It is {{miss}}, for the same work. RK4 has [[order]] 4, and has been a favourite since 1901.',
        reveal: { panels: ['error-ratio'] },
      },
    },
  ],
};
