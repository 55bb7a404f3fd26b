import type { LessonInput } from '../../../lessons/lesson.ts';
import { dormandPrince, growth } from '../../ingredients.ts';

export const stepControl: LessonInput = {
  version: 1,
  id: 'step-control',
  title: 'Embedded pairs and step control',
  summary: 'Two answers from one step tell a solver how long the next should be.',
  steps: [
    {
      title: 'Why adapt?',
      text: 'A spacecraft loops round the Earth and back to the Moon. RK4 spends {{fixedCost}} evaluations of $f$ on equal steps, and is flung off course. The other run spends {{cost}}, but chooses its own steps, and comes home with an error of only {{miss:2}}.',
      task: 'Click the shortest steps in “Step size”, and see where on the orbit they lie. The Moon is beside the ringed start.',
      scene: {
        problem: 'arenstorf',
        runs: [dormandPrince(1e-7), { method: 'rk4', scheme: 'fixed', steps: 360 }],
        panels: ['solution', 'step-size'],
      },
      values: {
        cost: { of: 'evaluations' },
        fixedCost: { of: 'evaluations', run: 1 },
        miss: { of: 'error' },
      },
    },
    {
      title: 'Two answers from one step',
      text: 'How can a solver know its error? An [[embedded pair]] gets two results from the same slopes, and their gap estimates the error of the cruder one. Here Euler takes $y_0 + h\\,k_1$, and Heun takes $y_0 + h\\,(k_1 + k_2)/2$.',
      scene: {
        problem: growth(2),
        runs: [{ method: 'heun-euler-2-1', scheme: 'adaptive', rules: 'vieira', atol: 0.02, firstStep: 0.5 }],
        panels: ['stages'],
        cursor: { frame: 1 },
      },
      values: {
        h: { of: 'stepSize' },
        first: { of: 'slope' },
        second: { of: 'slope', stage: 2 },
        fine: { of: 'result' },
        crude: { of: 'otherResult' },
      },
      question: {
        kind: 'number',
        ask: 'With $h = {{h}}$, $k_1 = {{first}}$ and $k_2 = {{second}}$, by how much does Heun’s result exceed Euler’s?',
        answer: 'fine - crude',
        mistakes: [
          { answer: 'fine', hint: 'That is Heun’s result. Take Euler’s away from it.' },
          {
            answer: 'h*(second - first)',
            hint: 'That is twice too large. Did you keep both the $h$ and the half?',
          },
        ],
        hint: 'Subtract one formula from the other: $y_0$ cancels.',
        explain:
          'Heun gives {{fine:4}} and Euler {{crude}}. We have an estimate of the [[local error]] without knowing the true solution.',
        reveal: { cursor: { frame: 3 } },
      },
    },
    {
      title: 'Too long: try again',
      text: 'We allow each step a [[tolerance]] of {{allowed}}. This estimate is $\\text{err} = {{err}}$ times that, so the attempt with $h = {{h}}$ is thrown away. Euler’s local error grows like $h^2$, which tells us the step that would just pass. For safety we take {{safety}} of that.',
      scene: { cursor: { frame: 3 } },
      values: {
        allowed: { of: 'tolerance' },
        err: { of: 'err' },
        safety: { of: 'option', name: 'safety' },
        next: { of: 'nextStepSize' },
      },
      question: {
        kind: 'number',
        ask: 'How long is the next attempt?',
        answer: 'next',
        mistakes: [
          { answer: 'next/safety', hint: 'That step would just pass. Now multiply by {{safety}}.' },
          {
            answer: 'safety*h/err',
            hint: 'The error goes like $h^2$, so $h$ need only shrink by the square root of err.',
          },
        ],
        hint: 'To divide $h^2$ by {{err}}, divide $h$ by its square root.',
        explain:
          'The rule is $h_\\text{new} = {{safety}}\\,h/\\sqrt{\\text{err}}$. It serves after a good step too: when err is well below 1, the step grows.',
        reveal: { cursor: { frame: 4 }, panels: ['stages', 'step-size'] },
      },
    },
    {
      title: 'What two more digits cost',
      text: 'Back in orbit, Dormand–Prince pairs orders {{order}} and {{lower}}. Its estimate grows like $h^5$, so its rule takes a fifth root. At a tolerance of {{allowed}} it needs {{count}} steps.',
      scene: { problem: 'arenstorf', runs: [dormandPrince(1e-7)], panels: ['step-size'], cursor: {} },
      values: { order: { of: 'order' }, lower: { of: 'embeddedOrder' }, count: { of: 'steps' } },
      question: {
        kind: 'choice',
        ask: 'How many steps will a tolerance 100 times tighter need?',
        choices: [
          {
            text: 'About 100 times as many.',
            hint: 'That would be so if the estimate grew like $h$. Halving $h$ already divides it by 32.',
          },
          {
            text: 'About 10 times as many.',
            hint: 'That is the square root, which suits Heun and Euler. This pair takes the fifth root.',
          },
          { text: 'About 2.5 times as many.' },
        ],
        explain:
          'Every step shrinks by about $100^{1/5} \\approx 2.5$, so the curve keeps its shape and slides down.',
        reveal: { runs: [1e-7, 1e-9].map(dormandPrince) },
      },
    },
    {
      title: 'Bring the craft home',
      text: 'You now choose a tolerance instead of a step: rtol, the error allowed as a share of the solution’s size. It limits each step’s own error, and a close pass by the Moon magnifies those errors. At {{allowed}} the largest error at the end, in position or velocity, is {{miss}}.',
      scene: { runs: [dormandPrince(1e-3)], panels: ['solution'] },
      question: {
        kind: 'scene',
        ask: 'Slide rtol until the final error is under 0.001, using at most 3,000 evaluations.',
        goal: '(miss < 0.001)*(cost <= 3000)',
        mistakes: [
          { when: 'cost > 3000', hint: 'That costs {{cost}} evaluations. Loosen the tolerance a little.' },
        ],
        hint: 'The final error is still {{miss}}. Tighten the tolerance.',
        explain:
          'Home, for {{cost}} evaluations. The final error is {{miss/allowed:2}} times the tolerance: a tolerance is no promise about the [[global error]].',
        solution: { runs: [dormandPrince(1e-8)] },
      },
    },
    {
      title: 'What the estimate cannot see',
      text: 'Here a brief pulse at $t = 1$ kicks the true solution upwards. The run sails past it, and ends with an error of {{miss}}, although every step passed its test.',
      scene: { problem: 'pulse', runs: [dormandPrince(1e-3)], panels: ['solution'] },
      question: {
        kind: 'choice',
        ask: 'Why did the estimate not object?',
        choices: [
          {
            text: 'The order is too low.',
            hint: 'A higher order would take longer steps still. Think of where a step looks at $f$.',
          },
          { text: 'No stage fell inside the pulse.' },
          {
            text: 'The pulse is smaller than the tolerance.',
            hint: 'The tolerance is {{allowed}}, and the kick is far larger.',
          },
        ],
        explain:
          'A method knows $f$ only at its stages, so both results missed the pulse and agreed. The new run has a tighter tolerance, and keeps every step shorter than the pulse.',
        reveal: {
          runs: [dormandPrince(1e-3), { ...dormandPrince(1e-5), maxStep: 0.04 }],
          panels: ['solution', 'step-size'],
        },
      },
    },
  ],
};
