import { iGains, piGains } from '../../../core/stability/step-control.ts';
import type { LessonInput } from '../../../lessons/lesson.ts';
import { controlled, framed } from '../../examples/step-control.ts';

const DOPRI = 'dormand-prince-5-4';
const [PLAIN, WITH_MEMORY] = [iGains(5), piGains(5)];

// A run that does not settle is chaotic, so the goals leave room in its counts.
export const piControl: LessonInput = {
  version: 1,
  id: 'pi-control',
  title: 'PI control and restless steps',
  summary: 'The rule that chooses the step can itself be unstable. A little memory calms it.',
  steps: [
    {
      title: 'Pressed against the edge',
      text: "The solution of $y' = -{{k}}\\,y$ is gone in an instant, so accuracy would allow huge steps. But once $h\\lambda$ leaves the [[stability region]], errors grow and the step is cut back. For Dormand–Prince, the region reaches $-{{reach}}$ on the real axis.",
      scene: {
        problem: 'fast-decay',
        runs: [controlled(DOPRI, PLAIN)],
        panels: ['stability'],
        settings: { ...framed([0, 0.6], [0.0025, 0.005]), stability: { trail: false, limits: false } },
      },
      values: {
        k: { of: 'parameter', name: 'k' },
        reach: { of: 'realInterval' },
        rejected: { of: 'rejected' },
        count: { of: 'steps' },
      },
      question: {
        kind: 'number',
        ask: 'Near what length $h$ will the steps end up?',
        answer: 'reach/k',
        within: 0.02,
        mistakes: [
          { answer: 'reach', hint: 'That is the size of $h\\lambda$. Divide by the size of $\\lambda$.' },
          { answer: '2/k', hint: 'That is Euler’s limit. This region reaches further.' },
        ],
        hint: 'Solve $h\\lambda = -{{reach}}$, with $\\lambda = -{{k}}$.',
        explain:
          'The steps find the edge without being told of it. But they swing about it and never settle. Each cross is a rejected attempt, and there are {{rejected}}.',
        reveal: { panels: ['step-size'] },
      },
    },
    {
      title: 'A loop that overshoots',
      text: 'The usual rule, called I control, multiplies $h$ by $0.9\\,\\text{err}^{-\\alpha}$, where err is the estimate over the tolerance and $\\alpha = {{alpha}}$. So $h$ changes the error, which changes $h$. Each step multiplies a small swing in this loop by some factor $\\rho$, and here $\\rho$ is just above 1.',
      scene: { panels: ['step-size'], cursor: { attempt: 100 } },
      values: { alpha: { of: 'option', name: 'alpha' } },
      question: {
        kind: 'choice',
        ask: 'Will a tolerance 100 times tighter calm the steps?',
        choices: [
          {
            text: 'Yes: they become much shorter, and safe.',
            hint: 'The solution soon falls below any tolerance, and then the steps grow to the edge again.',
          },
          { text: 'No: they swing about the same edge.' },
          {
            text: 'No: they swing 100 times as far.',
            hint: 'The rule sees only the estimate over the tolerance. Scale both, and it cannot tell.',
          },
        ],
        explain:
          'The swinging comes from the method and its rule, so the tolerance cannot cure it. We must change one of those two.',
        reveal: { runs: [1e-3, 1e-5].map((atol) => ({ ...controlled(DOPRI, PLAIN), atol })) },
      },
    },
    {
      title: 'Give the rule a memory',
      text: '[[PI control]] also looks at the step before: it multiplies $h$ by $0.9\\,\\text{err}^{-\\alpha}\\,\\text{err}_\\text{before}^{\\beta}$. A rising error now brakes the step early. The plot of $\\rho$ covers each angle $\\varphi$ of $\\lambda$ in the complex plane. Our negative $\\lambda$ is at $180^\\circ$.',
      scene: { panels: ['step-control', 'step-size'] },
      values: { cost: { of: 'evaluations' } },
      question: {
        kind: 'scene',
        ask: 'Slide $\\beta$ up, or press “PI”, until at most 5 attempts are rejected.',
        goal: 'rejected <= 5',
        hint: 'There are still {{rejected}} rejections. Bring $\\rho$ well under 1 at $180^\\circ$, with $\\beta$ smaller than $\\alpha$.',
        explain:
          'With $\\rho < 1$ a swing dies away. The run has {{rejected}} rejections, and costs {{cost}} evaluations.',
        solution: { runs: [controlled(DOPRI, WITH_MEMORY)] },
      },
    },
    {
      title: 'Or change the pair',
      text: 'Higham and Hall kept plain I control, and designed a new pair of the same orders to suit it. Its edge is at $-{{reach}}$, and there $\\rho$ is below 1.',
      scene: { runs: [controlled('higham-hall-5-4', PLAIN)], panels: ['stability'] },
      question: {
        kind: 'choice',
        ask: 'What will its steps do?',
        choices: [
          {
            text: 'Keep swinging, as the rule has no memory.',
            hint: 'Memory was only one way to bring $\\rho$ under 1. It is $\\rho$ that decides.',
          },
          {
            text: 'Shrink towards zero.',
            hint: 'It is the swing that shrinks by $\\rho$, not the step itself.',
          },
          { text: 'Swing at first, then rest on the edge.' },
        ],
        explain:
          'They come to rest at $h = {{reach/k}}$. Only {{rejected}} attempts are rejected on the way.',
        reveal: { panels: ['step-control', 'step-size'] },
      },
    },
    {
      title: 'A tour of the edge',
      text: 'In this system the [[eigenvalues|eigenvalue]] turn from $180^\\circ$ to $90^\\circ$ as time passes, so $h\\lambda$ travels along the edge. The edge is drawn thick where $\\rho < 1$. Dormand–Prince with I control has {{rejected}} attempts rejected, crowded where it is thin.',
      task: 'Press “PI”. The whole curve sinks below $\\rho = 1$, and the crosses vanish.',
      scene: {
        problem: 'turning-eigenvalues',
        runs: [controlled(DOPRI, PLAIN)],
        panels: ['step-control', 'step-size'],
        cursor: { attempt: 700 },
        settings: framed([-0.03, 1.6], [0.0008, 0.003]),
      },
    },
  ],
};
