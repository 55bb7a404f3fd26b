import type { LessonInput } from '../../../lessons/lesson.ts';
import { FIRST_ESTIMATE } from '../../../core/schemes/three-grids/estimates.ts';
import { growth } from '../../ingredients.ts';
import { corrected } from '../../examples/correction.ts';
import { STIFF_RUN } from '../../examples/three-grids.ts';

const scheme = 'three-grids';
const DOPRI = 'dormand-prince-5-4';
const MADE_FOR_ERRORS = 'vieira-estimator-3-s5';

const RIVALS = [DOPRI, MADE_FOR_ERRORS].map((integrator) => corrected(DOPRI, integrator, { steps: 20 }));

export const estimatingTheError: LessonInput = {
  version: 1,
  id: 'estimating-the-error',
  title: 'Estimating the error, and trusting the estimate',
  summary: 'Measure the global error without knowing the answer, and learn when to doubt the measurement.',
  steps: [
    {
      title: 'Three grids',
      text: 'Can a run know its [[global error]] without the true solution? Here Euler’s method crosses one stretch whole, in halves and in thirds, and gets $y^{[1]}$, $y^{[2]}$ and $y^{[3]}$. Its [[order]] is 1, so their errors are roughly $C$, $C/2$ and $C/3$, for some unknown $C$.',
      scene: {
        problem: growth(1),
        runs: [{ scheme, method: 'euler', steps: 1 }],
        panels: ['stages'],
        cursor: { frame: 3 },
      },
      values: {
        halves: { of: 'column', name: 'halfSteps' },
        reached: { of: 'y' },
        truth: { of: 'trueY' },
        best: { of: 'estimate' },
        rough: { of: 'column', name: FIRST_ESTIMATE },
      },
      question: {
        kind: 'number',
        ask: 'From $y^{[2]} = {{halves}}$ and $y^{[3]} = {{reached:4}}$ alone, estimate the error of $y^{[3]}$: computed minus true.',
        answer: 'rough',
        within: 0.02,
        mistakes: [
          { answer: 'halves - reached', hint: 'That is the gap, $C/2 - C/3 = C/6$. You want $C/3$.' },
          {
            answer: '-rough',
            hint: 'The right size. But finer grids give higher values, so $y^{[3]}$ is still too low.',
          },
          { answer: '3*rough', hint: 'That is $C$. The finest grid has a third of it.' },
          {
            answer: 'reached - truth',
            hint: 'That is the true error, which a solver cannot see. Use only the two values.',
          },
        ],
        hint: 'The true solution cancels in $y^{[2]} - y^{[3]} = C/2 - C/3$.',
        explain:
          'That is $\\text{est}_1$. Using $y^{[1]}$ as well gives a sharper $\\text{est}_2 = {{best}}$. The true error is {{reached - truth}}.',
        reveal: { cursor: { frame: 4 } },
      },
    },
    {
      title: 'A run that knows it is wrong',
      text: 'The same idea works at any order. Here Fehlberg’s pair meets a widely opening fan, and ends at {{reached:2}} when the truth is {{truth}}. The error is {{reached - truth:4}}, and $\\text{est}_2$, which never saw the truth, says {{best:4}}.',
      task: 'Press Ratio to see each estimate divided by the true error. Which stays closer to 1?',
      scene: {
        problem: 'unstable-parabola',
        runs: [{ scheme, rtol: 1e-4, atol: 0 }],
        panels: ['error-estimate', 'solution'],
        cursor: {},
      },
    },
    {
      title: 'Two estimates make an alarm',
      text: 'Both estimates assume that the error shrinks smoothly with the step. This problem is [[stiff]], and the steps hover at the limit of stability. Their ratio, $r_\\text{est} = \\text{est}_2/\\text{est}_1$, should be near 1. In this run it swings past 10.',
      scene: {
        problem: 'stiff-approach',
        runs: [STIFF_RUN],
        panels: ['step-size', 'stability'],
        cursor: { attempt: 56 },
      },
      question: {
        kind: 'choice',
        ask: 'What can you conclude from that ratio alone?',
        choices: [
          {
            text: 'The solution is badly wrong.',
            hint: 'A ratio has no size in it. Both estimates could be tiny.',
          },
          { text: 'At least one estimate is wrong.' },
          {
            text: 'The sharper $\\text{est}_2$ is the one to believe.',
            hint: 'It is sharper only while the assumption holds, and it leans on the coarsest grid.',
          },
        ],
        explain:
          'Here it is $\\text{est}_2$: the coarse grid zigzags and spoils it. Its ratio to the true error, $r_\\text{true}$, swings just as $r_\\text{est}$ does, so the alarm is right.',
        reveal: { panels: ['trust'] },
      },
    },
    {
      title: 'Winning back trust',
      text: 'We trust the estimate while $r_\\text{est}$ is between 0.6 and 1.3, the shaded band. We call it good if $r_\\text{true}$ is within a factor $\\sqrt{2}$ of 1. The map sorts the nodes by both tests, and region I passes both.',
      scene: { panels: ['trust'] },
      question: {
        kind: 'choice',
        ask: 'What would bring this run into region I?',
        choices: [
          {
            text: 'A looser tolerance.',
            hint: 'Stability holds these steps back, not the tolerance. They would stay at the limit.',
          },
          { text: 'A cap on the step, well inside the stability limit.' },
          {
            text: 'Waiting until the solution is flatter.',
            hint: 'However flat the solution, the controller lengthens the step until it meets the limit again.',
          },
        ],
        explain:
          'With shorter steps the zigzag is gone, and the two estimates agree with each other and with the truth.',
        reveal: { runs: [{ ...STIFF_RUN, maxStep: 0.02 }] },
      },
    },
    {
      title: 'An equation for the error',
      text: "There is another way. Let $P(t)$ be the run’s [[dense output]], and $\\varepsilon = P - y$ its error. Since $y' = f(t, y)$, the error obeys $\\varepsilon' = P' - f(t, P - \\varepsilon)$, starting from 0. The unknown $y$ has gone, so a second method can solve for $\\varepsilon$.",
      task: 'Press Stage a few times, and watch five more stages work out the error of this RK4 step’s result.',
      scene: {
        problem: 'cosine-growth',
        runs: [corrected('rk4', MADE_FOR_ERRORS, { steps: 10 })],
        panels: ['stages', 'error-estimate'],
        cursor: { attempt: 3, frame: 4 },
      },
    },
    {
      title: 'Who should solve it?',
      text: 'This is called solving for the correction. Here Dormand–Prince, of order 5, takes {{count}} steps along a smooth curve. We need a method for the equation of its error.',
      scene: {
        problem: { equations: "y' = v\nv' = sqrt(1 + v^2)/(25 - t)\ny(0) = 0, v(0) = 0\nt = 0..10" },
        runs: [{ method: DOPRI, scheme: 'fixed', steps: 20 }],
        panels: ['solution'],
        cursor: {},
      },
      values: { count: { of: 'steps' } },
      question: {
        kind: 'choice',
        ask: 'Which finds the error better?',
        choices: [
          {
            text: 'Dormand–Prince again, for its higher order.',
            hint: 'The error is tiny, but it wiggles inside every step. Would a method see the very terms that it has just missed?',
          },
          { text: 'A method of order 3 that was designed for those error curves.' },
          {
            text: 'Both do well, since the error is so small.',
            hint: 'To measure a small error, the second method’s own error must be smaller still.',
          },
        ],
        explain:
          'The special method follows the broad curve of the true error. Dormand–Prince’s estimate of itself stays near zero.',
        reveal: { runs: RIVALS, panels: ['error-estimate'] },
      },
    },
    {
      title: 'Check the checker',
      text: 'Dormand–Prince finds only {{100*best/(reached - truth):1}}% of its own error, while the special method finds {{100*special/(reached - truth)}}%. A small estimate need not mean a small error. An estimate is a computed number too, and earns trust by agreeing with another.',
      task: 'Get a second opinion: set the first run’s Technique to Richardson. That compares two grids, much as you did at the start.',
      scene: { runs: RIVALS, panels: ['error-estimate'] },
      values: { special: { of: 'estimate', run: 1 } },
    },
  ],
};
