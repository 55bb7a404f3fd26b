import type { LessonInput } from '../../../lessons/lesson.ts';
import { growth } from '../../ingredients.ts';

const heunEuler = (embedding: string) => ({ method: 'heun-euler-2-1', scheme: 'fixed', h: 0.5, embedding });
const fehlberg = (embedding: string, options: object) => ({ method: 'fehlberg-4-5', embedding, ...options });
const MODES = ['embedded', 'plain'];
const EQUAL_STEPS = { scheme: 'fixed', steps: 40 };
const CONTROLLED = { scheme: 'adaptive', rules: 'bu', rtol: 1e-7 };

export const errorEmbedding: LessonInput = {
  version: 1,
  id: 'error-embedding',
  title: 'Error embedding',
  summary:
    'If you know the error of a step, why not add it back? It gains an order, and turns out to be an old friend.',
  steps: [
    {
      title: 'Add the error back',
      text: 'An [[embedded pair]] gives a low-order result $\\varphi$, and an estimate $e$ of what that result lacks. With Heun–Euler, $\\varphi = y_0 + h\\,k_1$ and $e = h\\,(k_2 - k_1)/2$. Here $y_0 = {{origin}}$, $h = {{h}}$, $k_1 = {{early}}$ and $k_2 = {{late}}$.',
      scene: {
        problem: growth(2),
        runs: [heunEuler('embedded')],
        panels: ['stages'],
        cursor: { frame: 1 },
      },
      values: {
        origin: { of: 'start' },
        h: { of: 'h' },
        early: { of: 'slope' },
        late: { of: 'slope', stage: 2 },
      },
      question: {
        kind: 'number',
        ask: 'Work out the corrected value $\\varphi + e$.',
        answer: 'origin + h*(early + late)/2',
        mistakes: [
          { answer: 'origin + h*early', hint: 'That is $\\varphi$. Now add $e$.' },
          { answer: 'h*(late - early)/2', hint: 'That is $e$. Add it to $\\varphi$.' },
          { answer: 'origin + h*late', hint: 'Remember to halve the difference of the slopes.' },
        ],
        hint: 'Find $\\varphi$ and $e$ separately, then add them.',
        explain: 'Yes. The arrow $e$ lifts $\\varphi$ most of the way to the true solution.',
        reveal: { cursor: { frame: 3 } },
      },
    },
    {
      title: 'From the tip or the foot',
      text: 'Where should the next step start? The embedded run leaves from the tip of each arrow, $\\varphi + e$. The plain run leaves from its foot, $\\varphi$, and adds only the last $e$, at the end. They finish {{miss}} and {{plainMiss}} from the truth.',
      task: 'Drag the first run’s $h$ to make longer and shorter steps. How long can they be before it does worse than the plain run?',
      scene: { runs: MODES.map(heunEuler), panels: ['stages', 'solution'], cursor: { frame: 3 } },
      values: { miss: { of: 'error' }, plainMiss: { of: 'error', run: 1 } },
    },
    {
      title: 'An old friend',
      text: 'Starting each step from $\\varphi + e$ is called error embedding. It sounds like a new method. But write out the sum: $\\varphi + e = y_0 + h\\,k_1 + h\\,(k_2 - k_1)/2$.',
      scene: { runs: [heunEuler('embedded')], panels: ['solution'], cursor: {} },
      question: {
        kind: 'choice',
        ask: 'Which method is this?',
        choices: [
          {
            text: 'Euler’s, with half the step.',
            hint: 'That would measure a slope half-way. Here $k_2$ is measured at the end of the step.',
          },
          { text: 'Heun’s: the pair’s own higher-order row.' },
          {
            text: 'A new one, of order 3.',
            hint: 'Two explicit stages cannot reach order 3. Collect the terms in $k_1$.',
          },
        ],
        explain:
          'The sum is $y_0 + h\\,(k_1 + k_2)/2$, and a run of Heun’s method lands on every tip. For any pair, error embedding is [[local extrapolation]].',
        reveal: { runs: [heunEuler('embedded'), { method: 'heun', scheme: 'fixed', h: 0.5 }] },
      },
    },
    {
      title: 'Once is not enough',
      text: 'Fehlberg’s pair has rows of [[order]] 4 and 5. Embedded, it has order 5. This run is plain: it carries the order-4 value for {{count}} steps, and adds $e$ once, at the end.',
      scene: {
        problem: 'growth',
        runs: [fehlberg('plain', EQUAL_STEPS)],
        panels: ['solution'],
        settings: { convergence: { measure: 'end' } },
      },
      values: { count: { of: 'steps' } },
      question: {
        kind: 'number',
        ask: 'With twice as many steps, by roughly what factor does its final error shrink?',
        answer: '2^4',
        within: 0.2,
        mistakes: [
          { answer: '2^5', hint: 'That is order 5. But the last $e$ repairs only the last step.' },
          { answer: '4', hint: 'That is the order, $p$. Halving the step divides the error by $2^p$.' },
        ],
        hint: 'Find the order $p$ of the value that is carried. The factor is $2^p$.',
        explain:
          'The plain run’s slope stays 4, and the embedded run’s is 5. So $e$ estimates a [[local error]]: it knows nothing of the steps before.',
        reveal: {
          runs: [fehlberg('plain', EQUAL_STEPS), fehlberg('embedded', EQUAL_STEPS)],
          panels: ['convergence'],
        },
      },
    },
    {
      title: 'Same cost, smaller error',
      text: 'Under step control the two ways cost nearly the same: here {{cost}} evaluations embedded, and {{plainCost}} plain. On this oscillator the embedded run ends {{plainMiss/miss:1}} times closer. The plot repeats both at many tolerances, and the rings mark these two runs.',
      task: 'Follow the two lines towards more work, and watch the gap between them widen.',
      scene: {
        problem: 'van-der-pol-5',
        runs: MODES.map((mode) => fehlberg(mode, CONTROLLED)),
        panels: ['work-precision'],
        settings: { 'work-precision': { measure: 'end' } },
      },
      values: { cost: { of: 'evaluations' }, plainCost: { of: 'evaluations', run: 1 } },
    },
    {
      title: 'What it does not do',
      text: 'Here is the sine with the widely opening fan again. The run adds its estimate $e$ back in every step, and every $e$ meets a tolerance of {{tol}}.',
      scene: {
        problem: 'unstable-sine',
        runs: [fehlberg('embedded', { scheme: 'adaptive', rtol: 1e-7 })],
        panels: ['step-size'],
        settings: { 'step-size': { view: 'err' } },
      },
      values: { tol: { of: 'tolerance' } },
      question: {
        kind: 'choice',
        ask: 'Is the [[global error]] now under control?',
        choices: [
          {
            text: 'Yes: each error is removed as it is made.',
            hint: 'Only the estimated part is. The order-5 result still errs a little.',
          },
          {
            text: 'Yes: the last $e$ tells us how large it is.',
            hint: 'Each $e$ is made from the slopes of one step, whichever curve of the fan that step is on.',
          },
          { text: 'No: what is left over can still grow.' },
        ],
        explain:
          'The run ends {{miss}} from the truth. Embedding feeds smaller errors into the fan, but neither measures nor limits what comes out.',
        reveal: { panels: ['solution'] },
      },
    },
  ],
};
