import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';

/** Steps at the stability limit fit the interval exactly: a shorter last one would wipe out the zigzag. */
const thermometer = (k: number) => ({
  equations: `y' = -k (y - cos t)\ny(0) = 0, k = ${k} in 2..100\nt = 0..2`,
});

const FAST_DECAY = { equations: "y' = -k y\ny(0) = 1, k = 50\nt = 0..0.3\nexact y = y(0) exp(-k t)" };

export const stiffness: LessonInput = {
  version: 1,
  id: 'stiffness',
  title: 'Stiffness and implicit methods',
  summary: 'When a smooth solution still demands tiny steps, look ahead instead of back.',
  steps: [
    {
      title: 'Fast and slow at once',
      text: "Think of a thermometer in air whose temperature drifts like $\\cos t$. Its reading obeys $y' = -k\\,(y - \\cos t)$, where $k$ says how quickly it responds. After a brief rush, it simply follows the slow drift.",
      task: 'Drag $k$ up. The rush gets shorter and the curve after it stays gentle, but the dashes on either side turn almost vertical.',
      scene: { problem: thermometer(5), runs: [fixedRun('euler', 0.004)], panels: ['solution'] },
      values: { h: { of: 'h' }, k: { of: 'parameter', name: 'k' } },
    },
    {
      title: 'The rush never really ends',
      text: "So gentle a curve ought to allow long steps. But every small error starts a new rush back to the curve, which decays like $y' = \\lambda y$ with $\\lambda = -k$. Here $k = {{k}}$, and the last lesson’s limit applies all the way.",
      scene: { problem: thermometer(50) },
      question: {
        kind: 'number',
        ask: 'At what $h$ does Euler’s method reach its stability limit?',
        answer: '2/k',
        mistakes: [
          {
            answer: '1/k',
            hint: 'There the factor $1 + h\\lambda$ is 0. The limit is where it reaches $-1$.',
          },
          {
            answer: '-2/k',
            hint: 'The size is right, but a step is positive: it is $\\lambda$ that is negative.',
          },
          { answer: '2', hint: 'That is the limit for $h\\,k$. Divide by $k$.' },
        ],
        hint: 'Solve $1 - h\\,k = -1$.',
        explain:
          'At that step the zigzag never dies. When stability, not accuracy, sets the step, a problem is called [[stiff]].',
        reveal: { runs: [fixedRun('euler', 0.04)] },
      },
    },
    {
      title: 'Use the slope where you land',
      text: "Take the rush alone, $y' = -{{k}}\\,y$ from $y_0 = 1$. With $h = {{h}}$, Euler explodes. Backward Euler uses the slope at the end of the step instead: $y_1 = y_0 + h \\cdot (-{{k}}\\,y_1)$. The unknown is on both sides, so the method is called [[implicit]].",
      scene: { problem: FAST_DECAY, runs: [fixedRun('euler', 0.06)] },
      question: {
        kind: 'number',
        ask: 'Solve that equation. What is $y_1$?',
        answer: '1/(1 + h*k)',
        mistakes: [
          {
            answer: '1 - h*k',
            hint: 'That is ordinary Euler, with $y_0$ in the slope. Here the slope has $y_1$ in it.',
          },
          { answer: '1/(1 - h*k)', hint: 'Mind the sign as you bring the $y_1$ term to the left.' },
          { answer: '1/(h*k)', hint: 'Nearly. There is already one $y_1$ on the left.' },
        ],
        hint: 'Gather the unknown on the left: $(1 + {{h*k}})\\,y_1 = 1$.',
        explain:
          'No overshoot at all. Each step multiplies $y$ by $R(z) = 1/(1 - z)$, where $z = h\\lambda$.',
        reveal: { runs: [fixedRun('backward-euler', 0.06)] },
      },
    },
    {
      title: 'Where is the edge now?',
      text: 'Back to the thermometer, with backward Euler. Its factor is $R(z) = 1/(1 - z)$, and $z = -{{k}}\\,h$ is negative. Ordinary Euler, an [[explicit]] method, broke down at $h = {{2/k}}$.',
      scene: { problem: thermometer(50), runs: [fixedRun('backward-euler', 0.02)] },
      question: {
        kind: 'choice',
        ask: 'How long may the step be before backward Euler turns unstable?',
        choices: [
          { text: 'The same as for Euler.', hint: 'Try $z = -2$ in the new factor. Is its size near 1?' },
          {
            text: 'About ten times as long.',
            hint: 'Try $z = -20$, and then $z = -2000$. Which way is the factor going?',
          },
          { text: 'There is no limit.' },
        ],
        explain:
          'The region is everything outside a disc on the right. It holds the whole left half of the plane, so every decay is safe: the method is [[A-stable]].',
        reveal: { runs: [fixedRun('backward-euler', 0.1)], panels: ['solution', 'stability'] },
      },
    },
    {
      title: 'The price: an equation in every step',
      text: "For most equations, such as $y' = \\cos t - y^3$ here, algebra cannot free $y_1$. So the solver guesses, sees how far the guess is from fitting, and corrects it, by Newton’s method. Each round costs more evaluations of $f$.",
      task: 'Press “Stage ›” a few times, and watch the guesses settle on a point whose slope leads straight back to the start.',
      scene: {
        problem: { equations: "y' = cos(t) - y^3\ny(0) = 2\nt = 0..6" },
        runs: [fixedRun('backward-euler', 1)],
        panels: ['stages'],
      },
    },
    {
      title: 'Is it worth the price?',
      text: 'Now the thermometer is much quicker: $k = {{k}}$. The blue run, backward Euler, crosses the picture in {{strides}} steps. The orange run is ordinary Euler, zigzagging far out of sight.',
      scene: {
        problem: 'stiff-relaxation',
        runs: [fixedRun('backward-euler', 0.1), fixedRun('euler', 0.01)],
        panels: ['solution'],
      },
      values: {
        strides: { of: 'steps' },
        cost: { of: 'evaluations' },
        eulerStep: { of: 'h', run: 1 },
        eulerCost: { of: 'evaluations', run: 1 },
      },
      question: {
        kind: 'scene',
        ask: 'Drag the orange run’s $h$ down until it settles on the curve.',
        goal: 'eulerStep*k < 1.99',
        mistakes: [
          {
            when: 'eulerStep*k < 2.01',
            hint: 'That is the very edge, where the zigzag never dies. Go a little shorter.',
          },
        ],
        hint: 'Euler’s factor is {{1 - eulerStep*k}}. Its size must be below 1.',
        explain:
          'Euler needs {{eulerCost}} evaluations. Backward Euler needs {{cost}}, Newton’s method included. The stiffer the problem, the wider that gap.',
        solution: { runs: [fixedRun('backward-euler', 0.1), fixedRun('euler', 0.0035)] },
      },
    },
    {
      title: 'Stable is not always calm',
      text: 'Backward Euler has only order 1. The trapezoidal rule averages the slopes at both ends of the step: it has order 2, and is A-stable too. Its factor is $R(z) = (1 + z/2)/(1 - z/2)$, and here $z = {{-h*k}}$.',
      scene: { runs: [fixedRun('backward-euler', 0.1)] },
      question: {
        kind: 'choice',
        ask: 'What will the trapezoidal rule do with the same step?',
        choices: [
          {
            text: 'Follow the curve even more closely.',
            hint: 'Work out the factor. How much of the first rush is left after a step?',
          },
          { text: 'Zigzag, and calm down only slowly.' },
          { text: 'Explode.', hint: 'It is A-stable, so the factor’s size stays below 1. But by how much?' },
        ],
        explain:
          'Its factor is {{(1 - h*k/2)/(1 + h*k/2):2}}, and backward Euler’s is {{1/(1 + h*k):1}}. For very stiff problems, choose a method whose factor tends to 0 far to the left: an [[L-stable]] one.',
        reveal: { runs: [fixedRun('backward-euler', 0.1), fixedRun('trapezoidal', 0.1)] },
      },
    },
  ],
};
