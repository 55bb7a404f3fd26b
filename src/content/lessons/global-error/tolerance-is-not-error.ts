import type { LessonInput } from '../../../lessons/lesson.ts';
import { dormandPrince } from '../../ingredients.ts';

const growth = (rate: number) => ({
  equations: `y' = a y\ny(0) = 1\na = ${rate} in -1.5..1.5\nt = 0..2.5\nexact y = y(0) exp(a t)`,
});
const KNIFE_EDGE = {
  equations: "y' = y - sin(t) + cos(t)\ny(0) = 0\nt = 0..16\nexact y = sin(t) + y(0) exp(t)",
};

export const toleranceIsNotError: LessonInput = {
  version: 1,
  id: 'tolerance-is-not-error',
  title: 'A tolerance is not an error',
  summary:
    'Every step can pass its test while the answer goes wrong. See why, and what a tolerance does give you.',
  steps: [
    {
      title: 'Every step passes',
      text: "The equation $y' = y - \\sin t + \\cos t$ with $y(0) = 0$ has the gentle solution $y = \\sin t$. Dormand–Prince crosses it in {{count}} steps, and each of them meets a [[tolerance]] of {{tol}}. The plot shows each estimated error over the tolerance: every step kept is under 1.",
      scene: {
        problem: KNIFE_EDGE,
        runs: [dormandPrince(1e-6)],
        panels: ['step-size'],
        settings: { 'step-size': { view: 'err' } },
      },
      values: { count: { of: 'steps' }, tol: { of: 'tolerance' }, miss: { of: 'error' } },
      question: {
        kind: 'choice',
        ask: 'How far from $\\sin t$ can such a run end?',
        choices: [
          {
            text: 'No further than the tolerance.',
            hint: 'The test looks at one step at a time. It knows nothing of the errors made before.',
          },
          {
            text: 'No further than {{count}} times the tolerance.',
            hint: 'That would hold if old errors kept their size. Does anything make them?',
          },
          { text: 'Much further than either.' },
        ],
        explain:
          'It ends {{miss}} away. The tolerance limits each [[local error]], and says nothing of what becomes of that error afterwards.',
        reveal: { panels: ['solution'] },
      },
    },
    {
      title: 'An error is carried along',
      text: "Take something simpler: Euler’s method on $y' = ay$, with $a = {{rate}}$. The first step ends at $t = {{h}}$, too low by {{exp(rate*h) - first}}. It has landed on a neighbouring solution, and every solution here is a multiple of $e^{at}$.",
      scene: {
        problem: growth(1),
        runs: [{ method: 'euler', scheme: 'fixed', h: 0.5 }],
        panels: ['solution'],
      },
      values: {
        rate: { of: 'parameter', name: 'a' },
        h: { of: 'h' },
        first: { of: 'result' },
        finish: { of: 't' },
      },
      question: {
        kind: 'number',
        ask: 'Suppose that every later step were perfect. How far too low would the run be at $t = {{finish}}$?',
        answer: '(exp(rate*h) - first)*exp(rate*(finish - h))',
        within: 0.03,
        mistakes: [
          {
            answer: 'miss',
            hint: 'That is the error of all the steps together. Follow the first one alone.',
          },
          {
            answer: 'exp(rate*h) - first',
            hint: 'The gap does not keep its size. Both solutions grow, and so does their difference.',
          },
          {
            answer: '(exp(rate*h) - first)*exp(rate*finish)',
            hint: 'The error was made at $t = {{h}}$, so it has only {{finish - h}} units of time to grow.',
          },
        ],
        hint: 'The gap between two solutions is also a multiple of $e^{at}$. By what factor does that grow in the time that is left?',
        explain:
          'Yes. Each step hops to a new curve of this fan, which carries its error to the end. There the carried errors add up to the [[global error]].',
        reveal: { panels: ['error-fan'] },
      },
    },
    {
      title: 'The fan can close',
      text: 'The equation, not the method, decides whether neighbouring solutions spread or draw together. They spread where the slope $f(t, y)$ rises with $y$. Here $\\partial f/\\partial y = a$.',
      scene: { panels: ['error-fan'] },
      question: {
        kind: 'scene',
        ask: 'Drag $a$ until the error at the end is smaller than the error of the first step alone.',
        goal: 'miss < abs(exp(rate*h) - first)',
        mistakes: [
          { when: 'rate >= 0', hint: 'With $a = {{rate}}$ no old error can shrink. Make the fan close.' },
        ],
        hint: 'The fan closes, but too slowly: the run ends {{miss}} off. Go further.',
        explain:
          'The first step errs by {{abs(exp(rate*h) - first)}}, yet the run ends only {{miss}} off. A closing fan forgets old errors.',
        solution: { problem: growth(-1.2) },
      },
    },
    {
      title: 'What a tolerance does give you',
      text: 'Back to the sine. There $\\partial f/\\partial y = 1$, so the fan opens by a factor $e^{{{finish}}}$, or {{exp(finish):2}}. At a tolerance of {{tol}} the run ends {{miss}} off.',
      scene: { problem: KNIFE_EDGE, runs: [dormandPrince(1e-6)], panels: ['error-estimate'] },
      question: {
        kind: 'number',
        ask: 'Roughly what error do you expect at the end, with a tolerance 100 times smaller?',
        answer: 'miss/100',
        within: 0.5,
        mistakes: [
          {
            answer: 'tol/100',
            hint: 'That is the new tolerance. The fan magnifies errors as much as before.',
          },
          { answer: 'miss', hint: 'The fan is the same, but the errors that are fed into it are smaller.' },
        ],
        hint: 'The global error follows the size of the local errors. The fan that carries them has not changed.',
        explain:
          'Yes: the whole curve drops by about two powers of ten. A good solver’s error is roughly proportional to its tolerance.',
        reveal: { runs: [dormandPrince(1e-6), dormandPrince(1e-8)] },
      },
    },
    {
      title: 'Proportional is not small',
      text: 'This is called tolerance proportionality. To test it, divide the error by the tolerance, for three tolerances. If it holds, the curves lie close together, and closer as the tolerance shrinks. Their height depends on the problem, and the solver does not know it.',
      task: 'Read off where the three curves end. How many tolerances large is the error?',
      scene: { runs: [dormandPrince(1e-6)], panels: ['proportionality'] },
    },
    {
      title: 'Ask for what you need',
      text: 'Proportionality gives you a recipe. Run twice, with very different tolerances: the gap between the answers is about the error of the looser run. Then tighten the tolerance by the factor that you are short of.',
      scene: { panels: ['solution', 'error-estimate'] },
      question: {
        kind: 'scene',
        ask: 'Drag rtol until the error at the end is under 0.001.',
        goal: 'miss < 0.001',
        hint: 'At {{tol}} the error is {{miss}}: about {{miss/0.001:2}} times too large.',
        explain:
          'You asked for {{tol}} and got {{miss}}. The next lesson measures the error during the run itself.',
        solution: { runs: [dormandPrince(1e-10)] },
      },
    },
  ],
};
