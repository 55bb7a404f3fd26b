import type { LessonInput } from '../../../lessons/lesson.ts';
import { fixedRun } from '../../ingredients.ts';
import { PLAIN_ERRORS } from './scenes.ts';

const MYSTERY = { tableau: '0 |\n1/2 | 1/2\n3/4 | 0 3/4\n | 2/9 1/3 4/9', name: 'Mystery method' };

export const order: LessonInput = {
  version: 1,
  id: 'order',
  title: 'Order and convergence',
  summary: 'One number says how fast the error falls. Learn to predict with it, and to measure it.',
  steps: [
    {
      title: 'Watch the error itself',
      text: 'A good run soon hides behind the true curve, so from now on we plot its [[global error]] too. That axis is logarithmic: equal distances are equal factors. Here Euler’s method follows a population that grows and levels off. The sharp dip is where the run crosses the true curve.',
      task: 'Drag $h$ down to a tenth of what it is. The error keeps its shape, but read the axis: the peak is a tenth as high.',
      scene: {
        problem: 'logistic',
        runs: [fixedRun('euler', 0.5)],
        panels: ['solution', 'error-ratio'],
        settings: PLAIN_ERRORS,
      },
      values: { h: { of: 'h' }, miss: { of: 'largestError' }, p: { of: 'order' } },
    },
    {
      title: 'Predict an error',
      text: 'A method has [[order]] $p$ if, for small steps, its error is close to $C h^p$. The constant $C$ depends on the problem and the method, but not on $h$. RK4 has $p = {{p}}$, and with $h = {{h}}$ its largest error here is {{miss}}.',
      scene: { runs: [fixedRun('rk4', 0.2), fixedRun('rk4', 0.1)], panels: ['solution'] },
      values: { finer: { of: 'largestError', run: 1 } },
      question: {
        kind: 'number',
        ask: 'The second run has half the step. By what factor will its error be smaller?',
        answer: '2^p',
        within: 0.1,
        mistakes: [
          { answer: '2', hint: 'That would be order 1. Here $h$ is raised to the power {{p}}.' },
          { answer: '4', hint: 'That would be order 2. Halving $h$ divides $h^4$ by more.' },
          { answer: '2*p', hint: 'It is 2 to the power $p$, not 2 times $p$.' },
          { answer: '2^(-p)', hint: 'Right idea. Give it the other way up: how many times smaller?' },
        ],
        hint: 'Compare $C h^4$ with $C\\,(h/2)^4$.',
        explain:
          'The run agrees: {{finer}} is {{miss/finer}} times smaller. Twice the work buys more than a digit.',
        reveal: { panels: ['error-ratio'] },
      },
    },
    {
      title: 'Order is a slope',
      text: 'Each dot here is a whole run: its error against its $h$. Both axes are logarithmic, and $\\log(C h^p) = \\log C + p \\log h$, so the dots fall on a straight line. These are Euler’s and midpoint’s.',
      scene: { runs: [fixedRun('euler', 0.5), fixedRun('midpoint', 0.5)], panels: ['convergence'] },
      question: {
        kind: 'choice',
        ask: 'What will RK4’s line look like?',
        choices: [
          {
            text: 'Parallel to midpoint’s, but lower.',
            hint: 'A smaller $C$ only lowers a line. RK4 has a different $p$, and $p$ multiplies $\\log h$.',
          },
          { text: 'Straight, and twice as steep as midpoint’s.' },
          {
            text: 'A curve that gets ever steeper.',
            hint: '$h^4$ is curved on ordinary axes. Logarithms make every power straight.',
          },
        ],
        explain:
          'The slope is the order, so the shorter the step, the greater RK4’s lead. It lasts until the error is as small as the computer’s own rounding, near the sixteenth digit.',
        reveal: { runs: ['euler', 'midpoint', 'rk4'].map((method) => fixedRun(method, 0.5)) },
      },
    },
    {
      title: 'A mystery method',
      text: 'This works backwards too, and it is how programmers test a solver: a slip in the code nearly always spoils the order. Someone hands you a method with no label. With $h = {{h}}$ its largest error is {{miss}}. With half that step, it is {{finer}}.',
      scene: { runs: [fixedRun(MYSTERY, 0.2), fixedRun(MYSTERY, 0.1)], panels: ['error-ratio'] },
      question: {
        kind: 'number',
        ask: 'What is its order?',
        answer: 'p',
        within: 0.05,
        mistakes: [
          {
            answer: 'miss/finer',
            hint: 'That is the factor between the errors. Which power of 2 is it nearest to?',
          },
        ],
        hint: 'Divide the first error by the second. The result is close to $2^p$.',
        explain:
          'The errors differ by a factor of {{miss/finer:2}}, close to $2^{{p}}$. Many more runs confirm it. This is Ralston’s third-order method.',
        reveal: { panels: ['convergence'], runs: [fixedRun(MYSTERY, 0.2)] },
      },
    },
    {
      title: 'Hit a target',
      text: 'Now use order as an engineer would. With $h = {{h}}$, RK4’s largest error is {{miss}}. Each tenth of the step gains four digits, and shorter steps than you need are wasted work.',
      scene: { runs: [fixedRun('rk4', 1)], panels: ['solution', 'error-ratio'] },
      values: { cost: { of: 'evaluations' } },
      question: {
        kind: 'scene',
        ask: 'Choose $h$ so that the error stays under $10^{-7}$, with at most 600 evaluations.',
        goal: 'miss < 1e-7 and cost <= 600',
        mistakes: [
          {
            when: 'miss < 1e-7',
            hint: 'Accurate enough, but it took {{cost}} evaluations. Lengthen the step until the error’s peak is just under $10^{-7}$.',
          },
        ],
        hint: 'The error peaks at {{miss}}. By the fourth-power rule, $h$ must shrink by a factor of about {{(miss/1e-7)^(1/4):2}}.',
        explain: 'An error of {{miss}} for {{cost}} evaluations. Euler’s method would need millions.',
        solution: { runs: [fixedRun('rk4', 0.08)] },
      },
    },
  ],
};
