import type { LessonInput } from '../../../lessons/lesson.ts';
import { growth, cosineGrowth } from '../../ingredients.ts';

const method = 'dormand-prince-5-4';
const showing = (view: string, ...kinds: string[]) => ({ interpolants: { view, kinds, scale: 'signed' } });

export const denseOutput: LessonInput = {
  version: 1,
  id: 'dense-output',
  title: 'Dense output and events',
  summary: 'Fill in the solution between the steps, and find the moment when something happens.',
  steps: [
    {
      title: 'Between the dots',
      text: 'A good method takes long steps: this run needs only {{count}}. It gives the solution at the end of each, a [[node]], and nowhere else. Straight lines between the nodes throw most of that accuracy away.',
      task: 'Open the options at the top right of “Solution”, and tick “Interpolant between the nodes”.',
      scene: {
        problem: cosineGrowth(10),
        runs: [{ method, scheme: 'adaptive', rtol: 1e-4 }],
        panels: ['solution'],
        settings: { solution: { interpolant: false, field: false } },
      },
      values: { count: { of: 'steps' } },
    },
    {
      title: 'Use the slopes too',
      text: 'A curve through the nodes is called an interpolant. We know the values $y_0, y_1$ at a step’s ends, and also the slopes $f_0, f_1$. Just one cubic matches all four: Hermite’s. Halfway along, it is $\\frac{y_0 + y_1}{2} + \\frac{h}{8}(f_0 - f_1)$.',
      scene: {
        problem: growth(1),
        runs: [{ method, scheme: 'fixed', h: 1 }],
        panels: ['interpolants'],
        settings: showing('value', 'linear'),
      },
      values: { h: { of: 'stepSize' }, start: { of: 'start' }, end: { of: 'result' } },
      question: {
        kind: 'number',
        ask: "This step of $y' = y$ has $h = {{h}}$, $y_0 = {{start}}$ and $y_1 = {{end:4}}$. What is the cubic’s value halfway?",
        answer: '(start + end)/2 + h*(start - end)/8',
        mistakes: [
          { answer: '(start + end)/2', hint: 'That is the straight line. Add the term with the slopes.' },
          {
            answer: '(start + end)/2 - h*(start - end)/8',
            hint: 'Mind the sign: $f_0 - f_1$ is negative, and the curve sags below the line.',
          },
        ],
        hint: "Since $y' = y$, each slope equals its value: $f_0 = y_0$ and $f_1 = y_1$.",
        explain:
          'The true value is {{exp(h/2):4}}. The cubic gives {{(start + end)/2 + h*(start - end)/8:4}}, and the line {{(start + end)/2:4}}.',
        reveal: { settings: showing('value', 'linear', 'hermite') },
      },
    },
    {
      title: 'Use every stage',
      text: 'Now we plot the cubic’s error. It is tiny at both nodes, but swells between them. Dormand–Prince has an interpolant of its own, of degree 4, which also draws on the slopes measured inside the step. This is its [[dense output]].',
      scene: { settings: showing('error', 'hermite') },
      question: {
        kind: 'choice',
        ask: 'How many new evaluations of $f$ does it need, to give 1,000 points inside this step?',
        choices: [
          {
            text: 'One for each point.',
            hint: 'Once you have a polynomial, you can read it anywhere without calling $f$.',
          },
          {
            text: 'A whole step’s worth for each point.',
            hint: 'That is the cost of stepping to each point. Dense output is there to spare us that.',
          },
          { text: 'None.' },
        ],
        explain:
          'The slopes are already paid for: only their weights change from point to point. And the error, marked “Own”, is less than a tenth of the cubic’s.',
        reveal: { settings: showing('error', 'hermite', 'own') },
      },
    },
    {
      title: 'When does it land?',
      text: 'A ball falls through the air from a height $y = 1$. We want the moment when $y = 0$: an [[event]]. No step ends just there, but $y$ is positive at one node and negative at the next.',
      scene: {
        problem: {
          equations:
            "y'' = -1 + y'^2\ny(0) = 1, y'(0) = 0\nt = 0..3\nexact y = y(0) - ln(cosh t - y'(0) sinh t)",
        },
        runs: [{ method, scheme: 'fixed', h: 0.5 }],
        panels: ['solution'],
        settings: { solution: { view: 'time', together: false } },
      },
      question: {
        kind: 'choice',
        ask: 'What is a cheap and accurate way to find the moment?',
        choices: [
          {
            text: 'Take the first node below the ground.',
            hint: 'That can be late by a whole step, however high the order.',
          },
          { text: 'Find the zero of the dense output.' },
          {
            text: 'Start again with tiny steps.',
            hint: 'That works, at great cost. We already have a curve across the step.',
          },
        ],
        explain:
          'A change of sign sets off a search along the polynomial, with no new steps. The run now stops at the ground, partway through a step.',
        reveal: { problem: 'fall-with-drag' },
      },
    },
    {
      title: 'An event can hide',
      text: 'This solution is a cubic, so RK4 and its interpolant follow it exactly. Its two steps end at $t = -1$ and $t = 4$. Stagecraft searches the whole curve, and marks {{events}} crossings of zero. Most solvers only compare the signs of $y$ at the nodes.',
      scene: {
        problem: 'cubic',
        runs: [{ method: 'rk4', scheme: 'fixed', h: 7 }],
        settings: { solution: { field: false } },
      },
      values: { events: { of: 'marks', name: 'event' } },
      question: {
        kind: 'choice',
        ask: 'How many of the crossings would such a solver report?',
        choices: [
          {
            text: 'None.',
            hint: 'Look at the second step: $y$ is negative at its start, and positive at its end.',
          },
          { text: 'One.' },
          { text: 'All three.', hint: 'Look at the first step: $y$ is negative at both its ends.' },
        ],
        explain:
          'Two crossings in one step cancel out. Error control would not help, as there is no error to see. With such a solver, limit the step as here, so that each crossing has a step to itself.',
        reveal: { runs: [{ method: 'rk4', scheme: 'fixed', h: 2.5 }] },
      },
    },
  ],
};
