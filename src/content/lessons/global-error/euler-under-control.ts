import type { LessonInput } from '../../../lessons/lesson.ts';
import { euler } from '../../examples/taylor-lagrange.ts';

export const eulerUnderControl: LessonInput = {
  version: 1,
  id: 'euler-under-control',
  title: 'Euler under global control',
  summary: 'The mean value theorem tells Euler’s method its own error. Who does the real work?',
  steps: [
    {
      title: 'One perfect step',
      text: "Take $y' = f(y)$, starting from $y_0$ at $x = 0$. By the mean value theorem, any chord of the solution is parallel to a tangent somewhere between its ends. Call that point $(\\xi, \\mu)$. Then $y(x) = y_0 + f(\\mu)\\,x$ exactly: one Euler step, with the perfect slope.",
      task: 'Point along the curve, and watch the chord and its tangent move together.',
      scene: {
        problem: 'doubled-exponential',
        runs: [euler(1e-2)],
        panels: ['mean-value'],
        cursor: { attempt: 60 },
      },
      values: { origin: { of: 'start' }, finish: { of: 't' }, truth: { of: 'trueY' } },
    },
    {
      title: 'Find μ',
      text: 'Here $f(y) = y$ and $y_0 = {{origin}}$. By $x = {{finish}}$ the solution has reached {{truth:4}}.',
      scene: { panels: ['solution'] },
      question: {
        kind: 'number',
        ask: 'What is $\\mu$ at $x = {{finish}}$?',
        answer: '(truth - origin)/finish',
        within: 0.004,
        mistakes: [
          {
            answer: '(truth + origin)/2',
            hint: 'That is half-way up. You want the height at which the slope equals the chord’s.',
          },
          { answer: 'truth/finish', hint: 'Nearly. The chord starts at $y_0$, not at 0.' },
          {
            answer: 'ln((truth - origin)/finish/origin)',
            hint: 'That is the $x$ where the tangent touches. $\\mu$ is the height there.',
          },
        ],
        hint: 'Work out the slope of the chord. That is $f(\\mu)$, and here $f(\\mu) = \\mu$.',
        explain:
          'Yes. You found $\\mu$ from $y$. The method goes the other way: whoever knows $\\mu$ knows $y$.',
        reveal: { panels: ['mean-value'], cursor: { attempt: 70 } },
      },
    },
    {
      title: 'Euler learns its error',
      text: 'Differentiating $y = y_0 + f(\\mu)\\,x$ gives a differential equation for $\\mu$, and DOP853, of order 8, solves it alongside Euler. The result, $y_0 + f(\\mu)\\,x$, is called the Taylor value. It shows Euler’s [[global error]] growing to {{100*worst:2}}%, where we wanted {{100*tol}}%.',
      scene: { runs: [euler(1e-2, { quench: false })], panels: ['error-estimate'], cursor: {} },
      values: { worst: { of: 'largestScaledError' }, tol: { of: 'tolerance' } },
      question: {
        kind: 'choice',
        ask: 'Now [[quench]]: whenever the error nears the line, replace Euler’s value by the Taylor value. What shape will the error have?',
        choices: [
          {
            text: 'It rises to the line and stays along it.',
            hint: 'A quench does not trim the error. It removes nearly all of it.',
          },
          {
            text: 'It drops once and stays low.',
            hint: 'After a quench, the steps are Euler’s again, and err as before.',
          },
          { text: 'It climbs and drops, again and again.' },
        ],
        explain: 'A sawtooth. Each drop ends at the Taylor value’s own tiny error.',
        reveal: { runs: [euler(1e-2)] },
      },
    },
    {
      title: 'Ask for more',
      text: 'At a tolerance of {{tol}}, {{quenches}} of the {{count}} steps end in a quench. The steps are chosen to suit the equation for $\\mu$, not to suit Euler.',
      scene: { runs: [euler(1e-2)] },
      values: {
        quenches: { of: 'marks', name: 'quench' },
        count: { of: 'steps' },
        cost: { of: 'evaluations' },
      },
      question: {
        kind: 'scene',
        ask: 'Drag rtol until more than nine steps in ten are quenched.',
        goal: 'quenches > 0.9*count',
        mistakes: [
          {
            when: 'quenches < 1',
            hint: 'Nothing is quenched now. Keep Quench ticked, and make rtol smaller.',
          },
        ],
        hint: 'So far {{quenches}} of {{count}}. Make the tolerance smaller than the error of a single Euler step.',
        explain: 'Now {{quenches}} of {{count}}. Hardly any of the values that you see are Euler’s.',
        solution: { runs: [euler(1e-6)] },
      },
    },
    {
      title: 'Who does the work?',
      text: 'The first run holds Euler under a tolerance of {{tol}}, for {{cost}} evaluations. The second gives the equation for $y$ straight to DOP853, with ordinary step control.',
      scene: { runs: [euler(1e-6), { scheme: 'adaptive', method: 'dop853', rtol: 1e-7 }] },
      values: { direct: { of: 'evaluations', run: 1 }, directMiss: { of: 'error', run: 1 } },
      question: {
        kind: 'choice',
        ask: 'DOP853 alone ends within the same tolerance, after {{direct}} evaluations. What do the first run’s extra evaluations buy?',
        choices: [
          {
            text: 'A higher order for Euler’s method.',
            hint: 'Between quenches it is the same old method, of order 1. The accuracy is DOP853’s.',
          },
          {
            text: 'A guarantee that the error is under the line.',
            hint: 'The Taylor value is computed too, and its own error is only estimated.',
          },
          { text: 'An estimate of the global error at every node.' },
        ],
        explain:
          'Yes, and digits that nobody asked for, at {{cost/direct:3}} times the cost. This is a way to understand global error, not a fast solver.',
      },
    },
    {
      title: 'Where the idea ends',
      text: "Try a system: a point going once round a circle, with $u' = v$ and $v' = -u$. It ends where it began, so the chord is zero.",
      scene: {
        problem: { equations: "u' = v, v' = -u\nu(0) = 0, v(0) = 1\nt = 0..2 pi" },
        runs: [{ scheme: 'quench', method: 'ralston-3', rtol: 1e-4 }],
        panels: ['solution'],
        settings: { solution: { view: 'phase' } },
      },
      question: {
        kind: 'choice',
        ask: 'Which point $\\mu$ of the circle has a velocity $f(\\mu)$ that matches this chord?',
        choices: [
          {
            text: 'The point half-way round.',
            hint: 'It moves as fast there as anywhere. A zero chord needs $f(\\mu) = 0$.',
          },
          {
            text: 'The top, where $v$ stops changing.',
            hint: 'But $u$ is changing fastest there. One point must serve both components.',
          },
          { text: 'None of them.' },
        ],
        explain:
          'The point never stops, so the mean value theorem fails for systems. This method is for a single equation. For systems, quench against a reference, as in the last lesson.',
      },
    },
  ],
};
